using System.Reflection;
using System.Text;
using System.Text.RegularExpressions;

namespace Base64Tools.Commands.Shell;

/// <summary>
/// Takes out of a message the advice that its reader cannot follow: an option that the command lacks, or that was
/// given already. Most messages are made where neither is known. The first clause is the cause, and always stays.
/// </summary>
internal sealed class AdviceFilter
{
    // An option and, if one follows, its value: -Join, -Mode Lenient, -Encoding utf8.
    private const string Option = @"(?<![\w-])-(?<name>[A-Z]\w+)(?: (?<value>[A-Z]\w+|[a-z-]+\d[\w-]*|unicode|hex)\b)?";

    private static readonly HashSet<string> OurOptions =
    [
        .. typeof(AdviceFilter).Assembly.GetExportedTypes()
            .Where(type => type.IsDefined(typeof(CmdletAttribute)))
            .SelectMany(type => type.GetProperties())
            .Where(property => property.IsDefined(typeof(ParameterAttribute)))
            .Select(property => property.Name),
    ];

    private readonly PSCmdlet _cmdlet;
    private readonly bool _keepsGiven;

    private AdviceFilter(PSCmdlet cmdlet, bool keepsGiven) => (_cmdlet, _keepsGiven) = (cmdlet, keepsGiven);

    public static string Fit(string message, PSCmdlet cmdlet, bool keepsGiven = false)
    {
        if (!message.Contains(" -"))
        {
            return message;
        }

        var filter = new AdviceFilter(cmdlet, keepsGiven);
        string[] sentences = Regex.Split(message, @"(?<=\.) (?=[A-Z-])");
        IEnumerable<string> fitted =
            sentences.Select((sentence, index) => filter.FitSentence(sentence, holdsCause: index == 0));
        return string.Join(" ", fitted.Where(sentence => sentence.Length > 0));
    }

    // "If x, use -A, or -B" without -A is "If x, use -B", and "If x, use -A, or do y" is "If x, do y".
    private static string StandAlone(string clause, string dropped)
    {
        string lead = Regex.Match(dropped, clause is ['-', ..] ? "^.*? (?=-[A-Z])" : "^(If|For|To) [^,]*, ").Value;
        return lead + clause;
    }

    private string FitSentence(string sentence, bool holdsCause)
    {
        bool hasFullStop = sentence is [.., '.'];

        // Clauses stand at the even places, and what joins them at the odd ones.
        string[] parts = Regex.Split(hasFullStop ? sentence[..^1] : sentence, "(; |, or | and (?=use -))");
        var kept = new StringBuilder(holdsCause ? parts[0] : "");
        for (int i = holdsCause ? 2 : 0; i < parts.Length; i += 2)
        {
            if (FitClause(parts[i]) is not { } clause)
            {
                continue;
            }

            if (kept.Length > 0)
            {
                kept.Append(parts[i - 1]).Append(clause);
                continue;
            }

            clause = i > 0 && parts[i - 1] == ", or " ? StandAlone(clause, parts[0]) : clause;
            kept.Append(clause.Length > 0 && i > 0 ? char.ToUpperInvariant(clause[0]) + clause[1..] : clause);
        }

        return kept.Length > 0 && hasFullStop ? kept + "." : kept.ToString();
    }

    /// <summary>
    /// The clause with only its usable alternatives, or null if it needs an option that cannot be used.
    /// </summary>
    private string? FitClause(string clause)
    {
        foreach (Match option in Regex.Matches(clause, Option))
        {
            string before = clause[..option.Index];
            string after = clause[(option.Index + option.Length)..];
            if (IsUsable(option, before))
            {
                continue;
            }

            if (after.StartsWith(" or -", StringComparison.Ordinal))
            {
                return FitClause(before + after[" or ".Length..]);
            }

            return Regex.IsMatch(before, Option + " or $") ? FitClause(before[..^" or ".Length] + after) : null;
        }

        return clause;
    }

    private bool IsUsable(Match option, string before)
    {
        string name = option.Groups["name"].Value;
        bool isOfAnotherCommand = Regex.IsMatch(before, @"\b[A-Z]\w+-[A-Z]\w+\b[^,]*$");
        if (isOfAnotherCommand || !OurOptions.Contains(name))
        {
            return true;
        }

        if (_cmdlet.GetType().GetProperty(name) is not { } parameter)
        {
            return false;
        }

        bool isRecommended = Regex.IsMatch(before, @"(^|\b(use|add|try|with|or|its|to) )$", RegexOptions.IgnoreCase)
            && !Regex.IsMatch(before, @"\b(without -|leave out|raise the limit with $)", RegexOptions.IgnoreCase);
        return _keepsGiven || !isRecommended || !IsGiven(parameter, option.Groups["value"]);
    }

    private bool IsGiven(PropertyInfo parameter, Group value)
    {
        object? current = parameter.GetValue(_cmdlet);
        if (current is SwitchParameter flag)
        {
            return flag;
        }

        if (value.Success)
        {
            return value.Value.Equals(current?.ToString(), StringComparison.OrdinalIgnoreCase);
        }

        Dictionary<string, object> given = _cmdlet.MyInvocation.BoundParameters;
        return given.ContainsKey(parameter.Name) || (parameter.Name == "Path" && given.ContainsKey("LiteralPath"));
    }
}
