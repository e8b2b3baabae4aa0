using Srgrand.Lab.Channels;

namespace Srgrand.Lab.Comparison;

/// <summary>
/// Successive-cancellation list decoding of x = u·F^⊗m without bit reversal (Tal and Vardy), on log-likelihood ratios with
/// the min-sum rule. A subtree with no frozen bit is decoded in one step by forking at its weakest positions, which
/// gives the same list (Hashemi, Condo and Gross).
/// </summary>
internal sealed class PolarListDecoder
{
    private readonly int listSize;
    private readonly int[] freeBefore;
    private readonly Stage[] stages;
    private readonly int[][] weakest;
    private readonly Path[] paths;
    private readonly Path[] branches;
    private int count;

    /// <param name="isFree">For each index of u, whether it carries data. The others are frozen to zero.</param>
    /// <param name="listSize">At most 64.</param>
    public PolarListDecoder(bool[] isFree, int listSize)
    {
        this.listSize = listSize;
        freeBefore = new int[isFree.Length + 1];
        for (int index = 0; index < isFree.Length; index++)
        {
            freeBefore[index + 1] = freeBefore[index] + (isFree[index] ? 1 : 0);
        }

        stages = [.. Enumerable.Range(0, int.Log2(isFree.Length) + 1).Select(level => new Stage(1 << level, listSize))];
        weakest = Rows<int>(listSize, listSize);
        paths = new Path[listSize];
        branches = new Path[2 * listSize];
    }

    /// <summary>Builds the list, and returns its length.</summary>
    public int Decode(ReadOnlySpan<short> soft)
    {
        int[] ratios = stages[^1].Ratios[0];
        for (int position = 0; position < ratios.Length; position++)
        {
            ratios[position] = soft[position];
        }

        count = 1;
        paths[0] = default;
        DecodeNode(stages.Length - 1, 0);
        return count;
    }

    /// <summary>Writes a word of the list as a frame, and returns the sum of the magnitudes that it contradicts.</summary>
    public long Candidate(int index, Span<byte> frame)
    {
        frame.Clear();
        byte[] bits = stages[^1].Bits[index];
        for (int position = 0; position < bits.Length; position++)
        {
            if (bits[position] != 0)
            {
                PackedBits.Flip(frame, position);
            }
        }

        return paths[index].Metric;
    }

    // Takes each path's Ratios at this level. Leaves each survivor's Bits there, and in its Origin the path that it came in as.
    private void DecodeNode(int level, int first)
    {
        Stage stage = stages[level];
        int free = freeBefore[first + (1 << level)] - freeBefore[first];
        if (free == 0)
        {
            DecodeFrozen(stage);
        }
        else if (free == 1 << level)
        {
            DecodeFree(stage);
        }
        else
        {
            DecodeHalves(level, first);
        }
    }

    private void DecodeHalves(int level, int first)
    {
        (Stage stage, Stage below, int half) = (stages[level], stages[level - 1], 1 << (level - 1));
        for (int path = 0; path < count; path++)
        {
            (int[] from, int[] to) = (stage.Ratios[path], below.Ratios[path]);
            for (int index = 0; index < to.Length; index++)
            {
                int opposite = (from[index] ^ from[half + index]) >> 31;
                to[index] = (Math.Min(Math.Abs(from[index]), Math.Abs(from[half + index])) ^ opposite) - opposite;
            }
        }

        DecodeNode(level - 1, first);
        for (int path = 0; path < count; path++)
        {
            stage.LeftOrigins[path] = paths[path].Origin;
            (stage.LeftBits[path], below.Bits[path]) = (below.Bits[path], stage.LeftBits[path]);
            (int[] from, int[] to, byte[] left) = (stage.Ratios[paths[path].Origin], below.Ratios[path], stage.LeftBits[path]);
            for (int index = 0; index < to.Length; index++)
            {
                to[index] = from[half + index] + (from[index] ^ -left[index]) + left[index];
            }
        }

        DecodeNode(level - 1, first + half);
        for (int path = 0; path < count; path++)
        {
            int middle = paths[path].Origin;
            (byte[] left, byte[] right, byte[] bits) = (stage.LeftBits[middle], below.Bits[path], stage.Bits[path]);
            for (int index = 0; index < right.Length; index++)
            {
                bits[index] = (byte)(left[index] ^ right[index]);
            }

            right.CopyTo(bits, half);
            paths[path].Origin = stage.LeftOrigins[middle];
        }
    }

    private void DecodeFrozen(Stage stage)
    {
        for (int path = 0; path < count; path++)
        {
            Array.Clear(stage.Bits[path]);
            paths[path].Origin = path;
            foreach (int ratio in stage.Ratios[path])
            {
                paths[path].Metric -= Math.Min(ratio, 0);
            }
        }
    }

    private void DecodeFree(Stage stage)
    {
        int forks = Math.Min(listSize - 1, stage.Bits[0].Length);
        for (int path = 0; path < count; path++)
        {
            paths[path] = paths[path] with { Origin = path, Flips = 0 };
            FindWeakest(stage.Ratios[path], weakest[path].AsSpan(0, forks));
        }

        for (int fork = 0; fork < forks; fork++)
        {
            Fork(stage, fork);
        }

        for (int path = 0; path < count; path++)
        {
            (int[] ratios, byte[] bits) = (stage.Ratios[paths[path].Origin], stage.Bits[path]);
            for (int index = 0; index < bits.Length; index++)
            {
                bits[index] = (byte)(ratios[index] >>> 31);
            }

            for (int fork = 0; fork < forks; fork++)
            {
                bits[weakest[paths[path].Origin][fork]] ^= (byte)((paths[path].Flips >> fork) & 1);
            }
        }
    }

    // Each path may also flip its next weakest position. The best survive, in order.
    private void Fork(Stage stage, int fork)
    {
        for (int index = 0; index < 2 * count; index++)
        {
            Path path = paths[index % count];
            if (index >= count)
            {
                path.Metric += Math.Abs(stage.Ratios[path.Origin][weakest[path.Origin][fork]]);
                path.Flips |= 1UL << fork;
            }

            int slot = index;
            for (; slot > 0 && branches[slot - 1].Metric > path.Metric; slot--)
            {
                branches[slot] = branches[slot - 1];
            }

            branches[slot] = path;
        }

        count = Math.Min(2 * count, listSize);
        Array.Copy(branches, paths, count);
    }

    private static void FindWeakest(int[] ratios, Span<int> found)
    {
        for (int index = 0; index < ratios.Length; index++)
        {
            int slot = Math.Min(index, found.Length);
            for (; slot > 0 && Math.Abs(ratios[found[slot - 1]]) > Math.Abs(ratios[index]); slot--)
            {
                if (slot < found.Length)
                {
                    found[slot] = found[slot - 1];
                }
            }

            if (slot < found.Length)
            {
                found[slot] = index;
            }
        }
    }

    private static T[][] Rows<T>(int count, int length) => [.. Enumerable.Range(0, count).Select(_ => new T[length])];

    private record struct Path(long Metric, int Origin, ulong Flips);

    private sealed class Stage(int size, int listSize)
    {
        public int[][] Ratios { get; } = Rows<int>(listSize, size);

        public byte[][] Bits { get; } = Rows<byte>(listSize, size);

        public byte[][] LeftBits { get; } = Rows<byte>(listSize, size / 2);

        public int[] LeftOrigins { get; } = new int[listSize];
    }
}
