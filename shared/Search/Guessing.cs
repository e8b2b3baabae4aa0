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
            if (Kernels.SpendsSpace && strategy != Strategy.Scan && guessed > 0)
            {
                from = SkipMisses(ref search, strategy == Strategy.LookUpLastTwo, from, ref rest, ref patterns);
                trial[guessed - 1] = (ushort)(from - 1);
            }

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

    // Moves the last guessed flip on past lookups that match nothing, as the loop above would and at the same steps.
    // It stops short of the last place, the budget and the cap, and returns the index after that flip.
    private static int SkipMisses(ref Search search, bool pairs, int from, ref ulong rest, ref ulong patterns)
    {
        ref HashChains index = ref pairs ? ref search.ByPair : ref search.ByColumn;
        Words table = search.Code.Table;
        Words columns = search.List.Columns;
        int count = search.List.Count;
        int start = from;
        int last = (int)Counting.Min((uint)(count - (pairs ? 2 : 1)), (uint)from + (search.StepsLeft / Search.LookupSteps));
        ulong others = rest ^ columns[from - 1];
        ulong left = patterns;
        for (; from < last; from++)
        {
            uint covered = (uint)(pairs ? ((count - from) * (count - from - 1)) >> 1 : count - from);
            ulong key = others ^ columns[from - 1];

            // An empty bucket is read like a chain of one, so that only a likely match costs a mispredicted branch.
            int entry = index.Heads[index.Bucket(key)];
            if (covered >= left || (pairs ? PairIndex.Sum(table, entry) : table[entry]) == key || index.Next[entry] != HashChains.End)
            {
                break;
            }

            left -= covered;
        }

        search.StepsLeft -= (uint)((from - start) * Search.LookupSteps);
        rest = others ^ columns[from - 1];
        patterns = left;
        return from;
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
