using Base64Tools.Formats.Jobs.Chunks.Storing;

namespace Base64Tools.Formats.Jobs.Chunks.Joining;

/// <summary>A verified file: the stretches of the store that make it up, in order.</summary>
internal sealed record JoinedFile(IEnumerable<Extent> Pieces, long Length, string? FileName)
{
    /// <summary>The content, where a short cut decoded it whole and the store is empty.</summary>
    public byte[]? Bytes { get; init; }
}

/// <summary>Checks, once all chunks have arrived, that they are one whole file.</summary>
internal sealed class ChunkAudit(ChunkLedger ledger, FileClaims claims, ChunkStore store)
{
    private readonly FileClaim _file = claims.Combined;

    public required bool HasIndices { get; init; }

    public required bool HasOffsets { get; init; }

    /// <summary>The first input that could not be read as chunks.</summary>
    public required Base64ToolsException? Fault { get; init; }

    /// <summary>What was wrong with the first chunk whose text did not decode.</summary>
    public required string? Damage { get; init; }

    /// <param name="adviceOnWrongHash">What else to try if the whole is not what was declared.</param>
    public JoinedFile Verify(string? adviceOnWrongHash)
    {
        RequireOneFile();
        RequireAllChunks();
        RequireOffsets();

        // Chunks that came in order are one stretch, which is worth keeping.
        Extent[] few = [.. ledger.Extents().Take(100)];
        IEnumerable<Extent> extents = few.Length < 100 ? few : ledger.Extents();
        if (_file.Hash is { } hash && hash != store.HashOfFile(extents))
        {
            throw ChunkErrors.WrongFileHash(adviceOnWrongHash);
        }

        long length = extents.Sum(extent => extent.Length);
        return (_file.Size ?? length) == length
            ? new JoinedFile(extents, length, _file.Name)
            : throw ChunkErrors.WrongFileSize(length, _file.Size!.Value, adviceOnWrongHash);
    }

    private static void Refuse(IEnumerable<Arrival> foreign, string reason)
    {
        if (IndexList.Of(foreign.Select(arrival => arrival.Index)) is { Count: > 0 } indices)
        {
            throw ChunkErrors.Foreign(indices, reason);
        }
    }

    private void RequireOneFile()
    {
        RequireAgreement("file name", claim => claim.Name);
        RequireAgreement("file size", claim => claim.Size);
        RequireAgreement("number of chunks", claim => claim.TotalChunks);
        RequireAgreement("file hash", claim => claim.Hash);
        Refuse(ledger.Copies().Where(Differ).Select(pair => pair.Copy), "came twice with different data");
        if (HasIndices && _file.TotalChunks is { } total && ledger.HighestIndex > total)
        {
            Refuse(
                ledger.All.Where(arrival => arrival.IsSound && arrival.Index > total),
                "lies past the number of chunks");
        }
    }

    private void RequireAgreement(string name, Func<FileClaim, object?> subject)
    {
        if (claims.FindDisputed(subject) is { } usual)
        {
            Refuse(
                ledger.All.Where(arrival => subject(claims[arrival.Claim]) is { } said && !said.Equals(usual)),
                $"has another {name} than the rest");
        }
    }

    private bool Differ((Arrival First, Arrival Copy) pair)
    {
        (Arrival first, Arrival copy) = pair;
        bool bothHaveOffsets = first.Offset != Arrival.NoOffset && copy.Offset != Arrival.NoOffset;
        return (bothHaveOffsets && first.Offset != copy.Offset)
            || store.HashOf(first.Bytes) != store.HashOf(copy.Bytes);
    }

    private void RequireAllChunks()
    {
        int highest = ledger.HighestIndex;
        bool lacksEnd = LacksEnd();
        int last = _file.TotalChunks ?? (lacksEnd ? highest + 1 : highest);
        IndexList resend = HasIndices
            ? IndexList.Gaps(ledger.Usable().Select(arrival => arrival.Index), last)
            : IndexList.Of([]);
        if (Fault is not null)
        {
            throw ChunkErrors.Unreadable(Fault, resend);
        }

        if (IndexList.Of(ledger.Damaged) is { Count: > 0 } damaged)
        {
            throw ChunkErrors.Damaged(damaged, resend.Count > 0 ? resend : damaged, Damage);
        }

        if (highest == 0)
        {
            throw ChunkErrors.NoChunks();
        }

        if (resend.Count > 0)
        {
            throw ChunkErrors.Missing(resend, isEndKnown: !lacksEnd);
        }

        if (last != highest)
        {
            throw ChunkErrors.WrongCount(highest, last);
        }
    }

    // Chunks of a stream give the total on the last one only. Bare indices and data never had one.
    private bool LacksEnd()
    {
        if (_file.TotalChunks is not null || !HasIndices || ledger.HighestIndex == int.MaxValue)
        {
            return false;
        }

        return _file.Size is { } size
            ? ledger.Usable().Sum(arrival => arrival.Bytes.Length) < size
            : HasOffsets && _file.Hash is null;
    }

    private void RequireOffsets()
    {
        if (HasOffsets)
        {
            Refuse(Misplaced(), "claims another offset than the chunks before it give");
        }
    }

    private IEnumerable<Arrival> Misplaced()
    {
        long offset = 0;
        foreach (Arrival arrival in ledger.Usable())
        {
            if (arrival.Offset != Arrival.NoOffset && arrival.Offset != offset)
            {
                yield return arrival;
            }

            offset += arrival.Bytes.Length;
        }
    }
}
