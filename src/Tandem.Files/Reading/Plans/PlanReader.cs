namespace Tandem.Files;

/// <summary>A plan to be verified, in its file's sequence.</summary>
/// <param name="Orders">The plan's lines.</param>
/// <param name="Rows">The file's row for each line.</param>
/// <param name="Notices">Whole sentences for the user.</param>
internal sealed record LoadedPlan(IReadOnlyList<ProposedOrder> Orders, IReadOnlyList<int> Rows, IReadOnlyList<string> Notices);

/// <summary>Reads a plan from anywhere, in the unit and on the clock of its order book.</summary>
internal static class PlanReader
{
    /// <exception cref="InputException">The file is not a readable plan.</exception>
    public static LoadedPlan Read(ReadOnlyMemory<byte> bytes, string source, LoadedBook book)
    {
        ProposedOrder[] orders = [.. BookReader.Rows(bytes).Select(row => new ProposedOrder(Enum.Parse<Machine>(row["machine"]))
        {
            Label = row.GetValueOrDefault("order"),
            RoughingStart = BookReader.Number(row, "roughingstart"),
            RoughingEnd = BookReader.Number(row, "roughingend"),
            FinishingStart = BookReader.Number(row, "finishingstart"),
            FinishingEnd = BookReader.Number(row, "finishingend"),
        })];
        return new LoadedPlan(orders, [.. Enumerable.Range(2, orders.Length)], orders.Length == book.Book.Count ? [] : [$"{source} and {book.Source} differ in length."]);
    }
}
