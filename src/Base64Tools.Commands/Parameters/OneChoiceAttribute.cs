using System.Collections;
using Base64Tools.Commands.Input;

namespace Base64Tools.Commands.Parameters;

/// <summary>
/// Refuses a list for an enum parameter. PowerShell would OR its values together, and so pick one that was never named.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneChoiceAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData) =>
        IsList(inputData)
            ? throw new ArgumentTransformationMetadataException("It takes one value, not a list.")
            : inputData;

    private static bool IsList(object? input) => TextInput.Unwrap(input) switch
    {
        string text => text.Contains(","),
        IEnumerable items =>
            items.Cast<object?>()
                .Select((item, index) => index > 0 || (TextInput.Unwrap(item) is string && IsList(item)))
                .Contains(true),
        _ => false,
    };
}
