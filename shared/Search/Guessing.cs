namespace Srgrand.Core;

/// <summary>Goes through the patterns of one weight in lexicographic order, finding the last one or two flips by their columns.</summary>
internal static unsafe class Guessing
{
    /// <summary>Covers at least the first <paramref name="patterns"/> patterns, and may find one a little past them.</summary>
    public static SearchEnd Run(ref Search search, int weight, ulong patterns, Strategy strategy)
    {
        search.List.Gather(ref search.Code);
        Indices trial = search.Trial;
        Words columns = search.List.Columns;
        int count = search.List.Count;
        int guessed = strategy == Strategy.LookUpLastTwo ? weight - 2 : weight - 1;
        ulong rest = search.Syndrome;
        for (int slot = 0; slot < guessed; slot++)
        {
            trial[slot] = (ushort)slot;
            rest ^= columns[slot];
        }

        int from = guessed;
        while (true)
        {
            int span = count - from;
            if (!search.Spend(strategy == Strategy.Scan ? span : Search.LookupSteps))
            {
                return SearchEnd.Capped;
            }

            if (strategy == Strategy.Scan ? Scan(ref search, weight, from, count, rest)
                : strategy == Strategy.LookUpLast ? LookUpLast(ref search, weight, from, rest)
                : LookUpLastTwo(ref search, weight, from, rest))
            {
                return SearchEnd.Found;
            }

            uint covered = (uint)(strategy == Strategy.LookUpLastTwo ? (span * (span - 1)) >> 1 : span);
            int moved = guessed - 1;
            while (moved >= 0 && trial[moved] == count - weight + moved)
            {
                moved--;
            }

            if (covered >= patterns || moved < 0)
            {
                return SearchEnd.NotFound;
            }

            patterns -= covered;
            for (from = trial[moved] + 1; moved < guessed; moved++, from++)
            {
                rest ^= columns[trial[moved]] ^ columns[from];
                trial[moved] = (ushort)from;
            }
        }
    }

    /// <summary>Completes the trial pattern with the first index in [from, to) whose column is <paramref name="rest"/>.</summary>
    public static bool Scan(ref Search search, int weight, int from, int to, ulong rest)
    {
        while ((from = Kernels.Find(search.List.Columns, from, to, rest)) < to)
        {
            search.Trial[weight - 1] = (ushort)from++;
            if (search.Offer(weight))
            {
                return true;
            }
        }

        return false;
    }

    // A chain is not in list order, so all of it is read and the earliest completion kept.
    private static bool LookUpLast(ref Search search, int weight, int from, ulong rest)
    {
        int best = int.MaxValue;
        for (int entry = search.ByColumn.Heads[search.ByColumn.Bucket(rest)]; entry != HashChains.End; entry = search.ByColumn.Next[entry])
        {
            if (search.Code.Table[entry] == rest)
            {
                search.List.Map();
                int index = search.List.IndexOf(entry - search.Code.FirstColumn);
                if (index >= from && index < best)
                {
                    search.Trial[weight - 1] = (ushort)index;
                    best = search.Offer(weight) ? index : best;
                }
            }
        }

        return best != int.MaxValue;
    }

    private static bool LookUpLastTwo(ref Search search, int weight, int from, ulong rest)
    {
        int best = int.MaxValue;
        for (int entry = search.ByPair.Heads[search.ByPair.Bucket(rest)]; entry != HashChains.End; entry = search.ByPair.Next[entry])
        {
            if (PairIndex.Sum(search.Code.Table, entry) == rest)
            {
                search.List.Map();
                int one = search.List.IndexOf(CodeTable.ColumnsAt + (entry >> 8) - search.Code.FirstColumn);
                int other = search.List.IndexOf(CodeTable.ColumnsAt + (entry & 0xFF) - search.Code.FirstColumn);
                int first = one < other ? one : other;
                int second = one < other ? other : one;
                int pair = (first << 8) + second;
                if (first >= from && pair < best)
                {
                    search.Trial[weight - 2] = (ushort)first;
                    search.Trial[weight - 1] = (ushort)second;
                    best = search.Offer(weight) ? pair : best;
                }
            }
        }

        return best != int.MaxValue;
    }
}
