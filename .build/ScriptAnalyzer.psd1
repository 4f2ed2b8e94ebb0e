@{
    Severity     = 'Error', 'Warning'

    ExcludeRules = @(
        # These two cannot see into script blocks, where Pester and the benchmarks use their variables.
        'PSUseDeclaredVarsMoreThanAssignments'
        'PSReviewUnusedParameter'

        # The functions are private to the build and the tests, where -WhatIf has no meaning.
        'PSUseShouldProcessForStateChangingFunctions'
    )
}
