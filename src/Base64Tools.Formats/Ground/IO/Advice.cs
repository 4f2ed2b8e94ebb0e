namespace Base64Tools.Formats.Ground.IO;

/// <summary>A monitor that can tell advice, which is worth giving once, from a warning about one value.</summary>
internal interface IAdvisor
{
    /// <summary>Warns, unless the same words were said before. Numbers in them do not count.</summary>
    void Advise(string message);
}

internal static class Advice
{
    /// <summary>
    /// Gives advice that holds for all items like this one, so that a long pipeline draws it once.
    /// Damage to one value is for <see cref="IWorkMonitor.Warn"/>, which is never held back.
    /// </summary>
    public static void Advise(this IWorkMonitor monitor, string message)
    {
        if (monitor is IAdvisor advisor)
        {
            advisor.Advise(message);
        }
        else
        {
            monitor.Warn(message);
        }
    }
}
