namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>One thing that chunks say about their file, and which chunks say what.</summary>
/// <param name="subject">Its name in a message.</param>
internal sealed class FileClaim(string subject)
{
    private readonly Dictionary<object, List<int>> _claims = [];

    /// <summary>What most chunks say, or null if none says anything.</summary>
    public object? Value => _claims.OrderByDescending(claim => claim.Value.Count).FirstOrDefault().Key;

    public void Add(object? value, int index)
    {
        if (value is not null)
        {
            (_claims.TryGetValue(value, out List<int>? indices) ? indices : _claims[value] = []).Add(index);
        }
    }

    public void RequireAgreement()
    {
        if (_claims.Count > 1)
        {
            object? usual = Value;
            throw ChunkErrors.Foreign(IndexList.Of(_claims.Where(claim => !claim.Key.Equals(usual)).SelectMany(claim => claim.Value)), $"has another {subject} than the rest");
        }
    }
}
