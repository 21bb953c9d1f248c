using System.Globalization;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>A quote as the page shows it.</summary>
/// <param name="Completion">The promise, in words; null if none can be given.</param>
/// <param name="Proven">Whether no earlier one is possible.</param>
/// <param name="Explanation">Which orders change machine, or why there is no promise.</param>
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

    public static QuoteView Of(PageQuestion question)
    {
        NewOrder order = question.Options.NewOrder();
        QuoteAnswer answer = Planner.Quote(question.Request(question.Sent.Sheet), order, question.Cancellation);
        PlanDocument document = answer.Document;
        if (answer.Quote.Completion is not { } completion)
            return new QuoteView(null, false, [$"{document.Headline()}.", .. document.Explanation()], null);

        // An option and a cell can read differently (1.500 beside decimal commas), so the cells are spelled afresh.
        LoadedBook book = document.Source;
        Order quoted = document.Quoted!;
        var cells = new Dictionary<string, string>
        {
            [Columns.Order.Name] = quoted.Label,
            [Columns.Roughing.Name] = CellFor(quoted.Roughing, Columns.Roughing.Name, book),
            [Columns.Finishing.Name] = CellFor(quoted.Finishing, Columns.Finishing.Name, book),
            [Columns.RoughingM2.Name] = quoted.RoughingM2 is { } onM2
                ? CellFor(onM2, Columns.RoughingM2.Name, book)
                : "",
            [Columns.Release.Name] = quoted.Release > 0 ? CellFor(quoted.Release, Columns.Release.Name, book) : "",
            [Columns.Deadline.Name] = CellFor(completion, Columns.Deadline.Name, book),

            // Ties keep their row order, so this puts the order last.
            [BookColumns.Received] = question.Sent.Sheet.Cell(
                book.RowOf(book.Book.Count - 1) - 1,
                BookColumns.Received
            ),
        };
        return new QuoteView(
            document.Time(completion),
            document.Solution.Status == SolveStatus.Optimal,
            [Moves(answer)],
            cells
        )
        {
            Promises = Enumerable
                .Range(0, book.Book.Count)
                .Where(index => book.Book[index].Deadline is null)
                .ToDictionary(
                    index => book.RowOf(index) - 1,
                    index => CellFor(answer.Quote.Before.Plan![index].FinishingEnd, Columns.Deadline.Name, book)
                ),
        };
    }

    private static string Moves(QuoteAnswer answer)
    {
        PlanDocument document = answer.Document;
        IReadOnlyList<int> moved = answer.Quote.MovedOrders;
        string where = $"Roughed on {document.NameOf(document.Plan.Machines[^1])}.";
        if (moved.Count == 0)
            return $"{where} No other order changes machine.";
        string[] names =
        [
            .. moved.Take(MostNamed).Select(document.LabelOf),
            .. moved.Count > MostNamed ? [$"{moved.Count - MostNamed:N0} more"] : Array.Empty<string>(),
        ];
        return $"{where} To make room, {Spelling.List(names, "and")} {(moved.Count == 1 ? "changes" : "change")} machine.";
    }

    /// <summary>The plainest text that reads back as exactly this time: a promise rounded down could not be kept.</summary>
    private static string CellFor(Rational time, string column, LoadedBook book)
    {
        if (
            book.Clock is { } clock
            && (column == Columns.Release.Name || column == Columns.Deadline.Name)
            && clock.Shows(time)
        )
        {
            DateTime local = clock.Local(time);
            if (local.Ticks % TimeSpan.TicksPerSecond == 0 && clock.TimeOf(local) == time)
            {
                return clock.Occurrences(local) > 1
                    ? clock.Iso(time)
                    : local.ToString(
                        local.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
                        CultureInfo.InvariantCulture
                    );
            }
        }

        // A number is safe without its unit only if every column's bare numbers are in the book's.
        bool isBareSafe =
            book.Unit is null
            || (
                book.Options.Unit is not null
                && book.Places.Header.Fields.TrueForAll(field => field.Unit is null || field.Unit == book.Unit)
            );
        if (time.ExactDecimals() <= 6)
            return Decimal(time) + (isBareSafe ? "" : $" {book.Unit!.Value.Name()}");
        Rational seconds = time * book.Unit!.Value.Seconds();
        return seconds.Denominator == 1 && seconds.Numerator % 60 == 0
            ? $"{seconds / 60} min"
            : $"{Decimal(seconds)} s";

        // A fourth decimal keeps 1.125 from being taken for thousands.
        string Decimal(Rational number) =>
            $"{number}{(number.ExactDecimals() == 3 ? "0" : "")}".Replace('.', book.Values.Notation.Separator ?? '.');
    }
}
