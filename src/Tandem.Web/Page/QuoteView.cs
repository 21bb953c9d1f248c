using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>A quote as the page shows it.</summary>
/// <param name="Completion">The promise, in words; null if none can be given.</param>
/// <param name="Proven">Whether no earlier one is possible.</param>
/// <param name="Explanation">Its machines, whom it overtakes and which orders change machine; or why there is no promise.</param>
/// <param name="Cells">The order's row by column, with the promise as its deadline.</param>
internal sealed record QuoteView(
    string? Completion,
    bool Proven,
    IReadOnlyList<string> Explanation,
    Dictionary<string, string>? Cells
)
{
    private const int MostNamed = 8;

    /// <summary>By row, what the quote held each order without a deadline to, as a deadline's cell.</summary>
    public Dictionary<int, string> Promises { get; private init; } = [];

    /// <summary>The quoted plan. Planning starts from it once the quote is accepted, so that the promise is sure to be kept.</summary>
    public string? Memo { get; private init; }

    /// <summary>Whether a longer search might give an earlier time.</summary>
    public bool OutOfTime { get; private init; }

    public static QuoteView Of(PageQuestion question)
    {
        NewOrder order = question.Options.NewOrder();
        PlanningRequest request = question.Request(question.Sent.Sheet);

        // The promises are those of the plan on screen, which another search might not find again.
        QuoteAnswer answer = Planner.Quote(request.Restoring(question.Sent.Memo), order, question.Cancellation);
        PlanDocument document = answer.Document;
        bool isProven = answer.Quote.Status == SolveStatus.Optimal;
        bool outOfTime = !isProven && answer.Quote.After.StopReason == StopReason.TimeLimit;
        if (answer.Quote.Completion is not { } completion)
        {
            string[] whyNot = [$"{document.Headline()}.", .. document.Explanation()];
            return new QuoteView(null, false, whyNot, null) { OutOfTime = outOfTime };
        }

        string?[] explanation = [Route(document), answer.Overtaking(), Moves(answer)];
        Dictionary<string, string> cells = CellsOf(order, question.Sent.Sheet, document, completion);
        return new QuoteView(document.Time(completion), isProven, [.. explanation.OfType<string>()], cells)
        {
            Promises = PromisesOf(document.Source, answer.Quote.Before.Plan!),
            Memo = SavedPlans.Save(document.Plan, request),
            OutOfTime = outOfTime,
        };
    }

    private static Dictionary<string, string> CellsOf(
        NewOrder order,
        Sheet sheet,
        PlanDocument document,
        Rational completion
    )
    {
        LoadedBook book = document.Source;
        Order quoted = document.Quoted!;
        Dictionary<string, string> cells = [];
        foreach ((string name, string typed) in order.Cells)
        {
            KnownColumn column = BookColumns.Named(name);

            // An option and a cell can read differently (1.500 beside decimal commas), so numbers are spelled afresh.
            if (column.HoldsText)
                cells[name] = typed.Trim();
            else if (column.NumberOf(quoted) is { } number)
                cells[name] = CellText.Of(number, column, book);
        }

        cells[ColumnFacts.Label.Name] = quoted.Label;
        cells[ColumnFacts.Deadline.Name] = CellText.Of(completion, ColumnFacts.Deadline, book);

        // Ties keep their row order, so this puts the order last in the book.
        int lastRow = book.RowOf(book.Book.Count - 1) - 1;
        cells[BookColumns.Received] = sheet.Cell(lastRow, BookColumns.Received);
        return cells;
    }

    private static Dictionary<int, string> PromisesOf(LoadedBook book, Plan promised) =>
        promised
            .Where(order => book.Book[order.Index].Deadline is null)
            .ToDictionary(
                order => book.RowOf(order.Index) - 1,
                order => CellText.Of(order.Completion, ColumnFacts.Deadline, book)
            );

    private static string Route(PlanDocument document)
    {
        Plan plan = document.Plan;
        PlannedOrder added = plan[plan.PlaceOf(plan.Count - 1)];
        string finished = document.Features.HasSeveralFinishers
            ? $", and finished on {document.NameOf(added.FinishingMachine)}"
            : "";
        return $"Roughed on {document.NameOf(added.Machine)}{finished}.";
    }

    private static string Moves(QuoteAnswer answer)
    {
        IReadOnlyList<int> moved = answer.Quote.MovedOrders;
        if (moved.Count == 0)
            return "No other order changes machine.";
        List<string> names = [.. moved.Take(MostNamed).Select(answer.Document.LabelOf)];
        if (moved.Count > MostNamed)
            names.Add($"{moved.Count - MostNamed:N0} more");
        return $"To make room, {Spelling.List(names, "and")} {(moved.Count == 1 ? "changes" : "change")} machine.";
    }
}
