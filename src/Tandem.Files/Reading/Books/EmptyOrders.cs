using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>Formulas that are filled down past the last order give rows of zeros, which look like orders without work.</summary>
internal static class EmptyOrders
{
    public static void Note(Table table, int[] rows, OrderProgress progress, Findings findings)
    {
        List<int> found = Find(table.Cells, rows, [.. table.Header.Work.Select(field => field.Index)], progress);
        if (found.Count > 0)
        {
            findings.Note(
                $"All durations are zero in {Findings.Rows(found)}. Such rows were planned as orders; delete any that are none."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<int> Find(CellTable cells, int[] rows, int[] work, OrderProgress progress)
    {
        List<int> found = [];
        for (int order = 0; order < rows.Length; order++)
        {
            int zeros = 0;
            while (zeros < work.Length && IsZero(cells[rows[order], work[zeros]]))
                zeros++;
            if (zeros == work.Length && !progress.IsLeftOut(order))
                found.Add(cells.NumberOf(rows[order]));
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(ReadOnlySpan<byte> cell) =>
        cell is [] or [(byte)'0', ..] && !cell.ContainsAnyInRange((byte)'1', (byte)'9');
}
