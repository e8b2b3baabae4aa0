namespace Srgrand.Core;

/// <summary>
/// Symbols of several bits. Patterns go by the number of wrong symbols, then by which they are in lexicographic order,
/// then by their error values as one number, first symbol highest. The list holds all the bits of each masked symbol.
/// </summary>
internal static unsafe class SymbolOrder
{
    public static SearchEnd Run(ref Search search, ref Elimination elimination, ref Pins pins)
    {
        int symbolBits = search.Code.SymbolBits;
        int symbols = search.List.Count / symbolBits;
        Ints subset = search.Slots;
        ulong values = 1;
        search.Queries = 1;
        search.List.Gathered = false;
        for (int weight = 1; weight <= symbols && weight <= search.MaxWeight && weight <= search.CostLimit; weight++)
        {
            values *= (uint)((1 << symbolBits) - 1);
            search.FoundCost = weight;
            for (int slot = 0, next = 0; slot >= 0;)
            {
                for (; slot < weight; slot++)
                {
                    subset[slot] = next++;
                }

                SearchEnd end = search.BudgetIsSpent() ? SearchEnd.NotFound : TrySubset(ref search, ref elimination, ref pins, weight);
                if (end != SearchEnd.NotFound || search.BudgetIsSpent())
                {
                    return end;
                }

                search.Queries = Counting.Add(search.Queries, values);
                do
                {
                    slot--;
                }
                while (slot >= 0 && subset[slot] == symbols - weight + slot);
                next = slot < 0 ? 0 : subset[slot] + 1;
            }
        }

        return SearchEnd.NotFound;
    }

    // Solves for the error values. With the lowest bit of the number as the first column, each free column outranks
    // the pivots that it depends on, so counting through the free bits meets the solutions in ascending order.
    private static SearchEnd TrySubset(ref Search search, ref Elimination elimination, ref Pins pins, int weight)
    {
        int bitCount = weight * search.Code.SymbolBits;
        if (!search.Spend(Elimination.Steps(bitCount, search.Code.Checks)))
        {
            return SearchEnd.Capped;
        }

        Words columns = search.List.Columns;
        for (int bit = 0; bit < bitCount; bit++)
        {
            columns[bit] = search.Code.Table[search.Code.FirstColumn + search.List.Positions[ListIndex(ref search, weight, bit)]];
        }

        if (!elimination.Solve(columns, bitCount, search.Syndrome))
        {
            return SearchEnd.NotFound;
        }

        ulong errors = Spread(ref elimination, elimination.Solution);
        for (ulong free = 0; search.Spend(bitCount); free++)
        {
            ulong number = NumberInSubset(errors, weight, search.Code.SymbolBits, out bool allWrong);
            if (Counting.Add(search.Queries, number) > search.Budget)
            {
                return SearchEnd.NotFound;
            }

            if (allWrong && Offer(ref search, ref pins, weight, errors))
            {
                search.Queries = Counting.Add(search.Queries, number);
                return SearchEnd.Found;
            }

            if (free == Bits.LowOnes(elimination.Nullity))
            {
                return SearchEnd.NotFound;
            }

            for (int changed = Kernels.LowestBit(free + 1); changed >= 0; changed--)
            {
                errors ^= Spread(ref elimination, columns[changed]) | (1UL << elimination.Free[changed]);
            }
        }

        return SearchEnd.Capped;
    }

    private static int ListIndex(ref Search search, int weight, int bit)
    {
        int symbolBits = search.Code.SymbolBits;
        int fromLast = bit / symbolBits;
        return ((search.Slots[weight - 1 - fromLast] + 1 + fromLast) * symbolBits) - 1 - bit;
    }

    private static ulong Spread(ref Elimination elimination, ulong pivotRows)
    {
        ulong errors = 0;
        for (; pivotRows != 0; pivotRows &= pivotRows - 1)
        {
            errors |= 1UL << elimination.Pivots[Kernels.LowestBit(pivotRows)];
        }

        return errors;
    }

    // The number, from 1, of the first pattern of this subset whose errors are these or greater.
    private static ulong NumberInSubset(ulong errors, int weight, int symbolBits, out bool allWrong)
    {
        uint wrongValues = (uint)((1 << symbolBits) - 1);
        ulong earlier = 0;
        allWrong = true;
        for (int slot = weight - 1; slot >= 0; slot--)
        {
            uint value = (uint)(errors >> (slot * symbolBits)) & wrongValues;
            allWrong &= value != 0;
            earlier = (earlier * wrongValues) + (allWrong ? value - 1 : 0);
        }

        return earlier + 1;
    }

    private static bool Offer(ref Search search, ref Pins pins, int weight, ulong errors)
    {
        int flips = 0;
        for (; errors != 0; errors &= errors - 1)
        {
            int index = ListIndex(ref search, weight, Kernels.LowestBit(errors));
            if (pins.Holds(search.List.Positions[index]))
            {
                return false;
            }

            Patterns.Insert(search.Trial, flips++, index);
        }

        return search.Offer(flips);
    }
}
