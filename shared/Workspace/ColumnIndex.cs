namespace Srgrand.Core;

/// <summary>Finds positions by their column. An entry is the column's place in the code table, and chains ascend.</summary>
internal static unsafe class ColumnIndex
{
    public static void Allocate(ref HashChains index, ref Arena arena, int maxLength, int tier) =>
        index.Allocate(ref arena, maxLength << tier, tier == Tier.Smallest ? 0 : CodeTable.ColumnsAt + maxLength);

    public static void Fill(ref HashChains index, ref Code code)
    {
        index.Clear();
        for (int entry = CodeTable.ColumnsAt + code.FullLength - 1; entry >= CodeTable.ColumnsAt && index.Usable; entry--)
        {
            index.Add(code.Table[entry], entry);
        }
    }
}
