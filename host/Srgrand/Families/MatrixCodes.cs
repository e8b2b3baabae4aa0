using Srgrand.Core.Arithmetic;
using Srgrand.Core.Codes;
using Srgrand.Matrices;
using Srgrand.Specs;

namespace Srgrand.Families;

/// <summary>Codes from matrix files.</summary>
internal static class MatrixCodes
{
    private const string GeneratorOption = ",matrix=G";
    private const string ChecksOption = ",matrix=H";

    public static BlockCode Create(CodeSpec spec)
    {
        // A path may hold commas, so only this one ending is an option.
        bool generator = spec.Rest.EndsWith(GeneratorOption, StringComparison.OrdinalIgnoreCase);
        bool isStated = generator || spec.Rest.EndsWith(ChecksOption, StringComparison.OrdinalIgnoreCase);
        string path = isStated ? spec.Rest[..^GeneratorOption.Length] : spec.Rest;
        BitMatrix matrix = MatrixFile.Read(path.Length > 0 ? path : throw spec.Error("expected a path, as in file:h.alist"), out bool isCalledGenerator);
        if (isCalledGenerator && !isStated)
        {
            throw spec.Error($"the file calls its matrix a generator, but H is the default; add {GeneratorOption}, or {ChecksOption} if it does hold checks");
        }

        if (matrix.Columns > CodeTable.MaxLength)
        {
            throw spec.Error($"{matrix.Columns} columns, but a frame has at most {CodeTable.MaxLength} bits");
        }

        return new BlockCode(spec.Text, generator ? FromGenerator(spec, matrix) : FromChecks(spec, matrix));
    }

    private static ulong[] FromChecks(CodeSpec spec, BitMatrix matrix)
    {
        RowBasis basis = new(matrix, CodeTable.MaxChecks + 1);
        if (basis.Rank > CodeTable.MaxChecks)
        {
            throw spec.Error(
                $"its {matrix.Rows} rows hold more than the limit of {CodeTable.MaxChecks} independent checks; "
                + $"use a code of higher rate or, if the file holds a generator, add {GeneratorOption}");
        }

        RequireRank(spec, matrix, basis.Rank);
        return ParityChecks.ToTable([.. Enumerable.Range(0, matrix.Columns).Select(column =>
            Enumerable.Range(0, basis.Rank).Aggregate(0UL, (word, i) => matrix[basis.SourceRows[i], column] ? word | (1UL << i) : word))]);
    }

    private static ulong[] FromGenerator(CodeSpec spec, BitMatrix matrix)
    {
        int length = matrix.Columns;
        RowBasis? basis = length - matrix.Rows <= CodeTable.MaxChecks ? new(matrix, length) : null;
        if (basis is null || length - basis.Rank > CodeTable.MaxChecks)
        {
            throw spec.Error(
                $"this generator leaves at least {length - (basis?.Rank ?? matrix.Rows)} check bits, more than the limit of {CodeTable.MaxChecks}; "
                + $"use a code of higher rate or, if the file holds H, remove {GeneratorOption}");
        }

        RequireRank(spec, matrix, basis.Rank);
        int checks = length - basis.Rank;
        ulong[] table = ParityChecks.NewTable(length, checks, 1, basis.IsSystematic ? 0 : CodeTable.OwnGenerator);
        ulong check = 1;
        foreach (int position in Enumerable.Range(0, length).Except(basis.Pivots))
        {
            CodeBuilder.MarkCheckPosition(table, length, position);
            table[CodeTable.ColumnsAt + position] = check;
            for (int i = 0; i < basis.Rank; i++)
            {
                table[CodeTable.ColumnsAt + basis.Pivots[i]] |= basis.Reduced[i, position] ? check : 0;
            }

            check <<= 1;
        }

        for (int i = 0; i < basis.Rank && !basis.IsSystematic; i++)
        {
            WriteRow(table, CodeTable.GeneratorAt(length, checks) + (i * Bits.WordsFor(length)), matrix, basis.SourceRows[i], length);
            WriteRow(table, CodeTable.InverseAt(length, checks) + (basis.Pivots[i] * Bits.WordsFor(basis.Rank)), basis.Recipes, i, basis.Rank);
        }

        CodeBuilder.Finish(table);
        return table;
    }

    private static void RequireRank(CodeSpec spec, BitMatrix matrix, int rank)
    {
        if (rank == 0 || rank == matrix.Columns)
        {
            throw spec.Error($"a matrix of {matrix.Rows} rows, {matrix.Columns} columns and rank {rank} gives no code; there must be one column for each bit of a frame");
        }
    }

    private static void WriteRow(ulong[] table, int at, BitMatrix matrix, int row, int length)
    {
        for (int position = 0; position < length; position++)
        {
            table[at + (position >> 6)] |= matrix[row, position] ? 1UL << ((position & 63) ^ 7) : 0;
        }
    }
}
