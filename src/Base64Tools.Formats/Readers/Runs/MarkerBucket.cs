namespace Base64Tools.Formats.Readers.Runs;

/// <summary>
/// Markers that share one bit of a <see cref="MarkerScan"/>. At each place of a print it lets any byte pass whose two
/// halves each occur there in some marker, so it matters which markers share one.
/// </summary>
internal sealed class MarkerBucket
{
    public const int PrintLength = 5;

    private static readonly float[] Shares = EstimateShares();

    // For each place, a bit for each low half that passes, and above those a bit for each high half.
    private readonly uint[] _halves = new uint[PrintLength];

    /// <summary>Each marker in lower case, and where its print starts.</summary>
    public List<(byte[] Text, int Print)> Markers { get; } = [];

    /// <summary>The share of all places in ordinary text that it lets pass.</summary>
    public float Passing { get; private set; }

    /// <summary>Where the rarest five bytes of a marker start.</summary>
    public static int ChoosePrint(byte[] marker)
    {
        (int best, float least) = (0, 1);
        for (int start = 0; start + PrintLength <= marker.Length; start++)
        {
            float share = 1;
            for (int i = start; i < start + PrintLength; i++)
            {
                // Rules of dashes are common, though a dash is not.
                share *= i > start && marker[i] == marker[i - 1] ? 0.5f : Shares[marker[i]];
            }

            (best, least) = share < least ? (start, share) : (best, least);
        }

        return best;
    }

    public float PassingWith(byte[] marker, int print)
    {
        float passing = 1;
        for (int place = 0; place < PrintLength; place++)
        {
            uint halves = _halves[place] | HalvesOf(marker, print + place);
            float share = 0;
            for (int high = 2; high < 8; high++)
            {
                for (int low = 0; low < 16 && ((halves >> (16 + high)) & 1) != 0; low++)
                {
                    share += ((halves >> low) & 1) * Shares[(16 * high) + low];
                }
            }

            passing *= share;
        }

        return passing;
    }

    public void Add(byte[] marker, int print)
    {
        Passing = PassingWith(marker, print);
        Markers.Add((marker, print));
        Admit(marker, print);
    }

    /// <summary>Takes a marker out, if it is here.</summary>
    public void Remove(byte[] marker)
    {
        if (Markers.RemoveAll(entry => entry.Text == marker) == 0)
        {
            return;
        }

        _halves.AsSpan().Clear();
        foreach ((byte[] text, int print) in Markers)
        {
            Admit(text, print);
        }

        Passing = Markers.Count == 0 ? 0 : PassingWith(Markers[0].Text, Markers[0].Print);
    }

    /// <summary>Whether a low half (0 to 15) or a high half (16 to 31) passes at a place.</summary>
    public bool Passes(int place, int half) => ((_halves[place] >> half) & 1) != 0;

    private void Admit(byte[] marker, int print)
    {
        for (int place = 0; place < PrintLength; place++)
        {
            _halves[place] |= HalvesOf(marker, print + place);
        }
    }

    // A short marker has places where anything may stand.
    private static uint HalvesOf(byte[] marker, int index)
    {
        if (index >= marker.Length)
        {
            return uint.MaxValue;
        }

        int unit = marker[index];
        int capital = Letters.IsLower(unit) ? unit - 32 : unit;
        return (1u << (unit & 15)) | (1u << (16 + (unit >> 4))) | (1u << (16 + (capital >> 4)));
    }

    // Roughly, in logs and source code.
    private static float[] EstimateShares()
    {
        float[] shares = new float[128];
        for (int unit = ' '; unit < shares.Length; unit++)
        {
            shares[unit] = unit switch
            {
                >= 'a' and <= 'z' => 0.5f / (1 << (int)LetterOdds.Rarity(unit)),
                >= '0' and <= '9' => 0.02f,
                ' ' => 0.1f,
                ':' or '.' or '-' or '/' or '"' => 0.015f,
                _ => 0.002f,
            };
        }

        return shares;
    }
}
