namespace Tandem.Files;

/// <summary>Where in its file each order of a book is.</summary>
/// <param name="Source">The file's name.</param>
/// <param name="Header">The file's header.</param>
/// <param name="RowNumbers">Each order's row number, in the file's sequence.</param>
/// <param name="Sequence">For each position in the book, the order's position in the file, if they differ. Orders that are left out are not in it.</param>
internal sealed record BookPlaces(string Source, Header Header, int[] RowNumbers, int[]? Sequence = null)
{
    public int RowOf(int order) => RowNumbers[Sequence?[order] ?? order];

    public InputProblem Locate(OrderBookException fault)
    {
        Field? field = fault.Column is null ? null : Header[fault.Column];

        int? order = PositionInFile(fault.OrderIndex);
        int? row = order is null ? null : RowNumbers[order.Value];
        string reason = fault.Reason;
        if (order is not null && PositionInFile(fault.OtherOrderIndex) is { } other)
        {
            reason +=
                $" The two orders are in rows {RowNumbers[Math.Min(other, order.Value)]} and {RowNumbers[Math.Max(other, order.Value)]}.";
        }

        // The library blames the due column as a whole only when the objective needs due dates.
        bool lacksDueDates = fault.Column == Columns.Due.Name && fault.OrderIndex is null;
        var problem = new InputProblem(lacksDueDates ? ProblemCode.NoDueDates : ProblemCode.BadBook, reason);
        return problem.At(Source, row, field?.Header ?? fault.Column) with
        {
            OrderIndex = order,
            ColumnIndex = field?.Index,
        };
    }

    // A quote adds an order that is in no row.
    private int? PositionInFile(int? order) =>
        order is { } index && index < (Sequence ?? RowNumbers).Length ? Sequence?[index] ?? index : null;
}
