using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>
/// Works out how the table changes when the start becomes the present, if the shop has followed its plan. The table then
/// says all by itself, so it can be corrected, downloaded and undone like any other edit.
/// </summary>
internal sealed class MoveToNow
{
    private readonly Sheet sheet;
    private readonly HashSet<int> reported;
    private readonly Dictionary<string, Dictionary<int, string>> cells = [];
    private readonly List<RunningTask> running = [];

    private MoveToNow(PageQuestion question)
    {
        sheet = question.Sent.Sheet;
        reported = [.. question.Sent.Reported ?? []];
        PlanningRequest before = question.Request(sheet);
        ShopClock clock = before.Book.Clock
            ?? throw InputException.BadSetting(Setting.Start, "the plan has no start, so it cannot be moved.");
        Rational now = clock.TimeOf(question.Now);
        Start = CellText.StartOf(now, clock);

        // The plan knows how far it has come from the statuses that it began with.
        Sheet unreported = WithoutOldProgress(before.Book);
        DateTimesAfterStart(before.Book, question.Read(unreported, Start), now);
        LoadedBook book = question.Read(unreported.With(cells), Start);
        ProposedOrder[] previous = ShownPlan.Restore(question.Sent.Previous, book) ?? throw PageQuestion.Malformed();
        PlanningRequest after = (
            new PlanningRequest(book)
            {
                Ready =
                [
                    .. ReadyTimes(before.ToSolveOptions(), before.Book).Select(ready => $"{ready.Key}={ready.Value}"),
                ],
                Previous = new LoadedPrevious("the plan", previous) { IsDated = true },
                AsPlanned = true,
            }
        ).Resumed();

        int done = NoteProgress(book, after.Book);
        Ready = ReadyTimes(after.ToSolveOptions(), after.Book);
        IEnumerable<KeptSetup> untouched = (question.Sent.Setups ?? [])
            .OfType<KeptSetup>()
            .Where(setup => !HasWorked(setup.Machine, previous));
        Setups = [.. KeptSetup.Of(after.Resumption!).UnionBy(untouched, setup => setup.Machine)];
        Summary =
            $"The plan now starts at {Start.Replace('T', ' ')}, with {NumberText.Count(done, "more order")} done as planned. Correct any status that differs.";
    }

    public string Start { get; }

    /// <summary>The new texts, by role and row.</summary>
    public IReadOnlyDictionary<string, Dictionary<int, string>> Cells => cells;

    public IReadOnlyList<RunningTask> Running => running;

    public Dictionary<string, string> Ready { get; }

    public KeptSetup[] Setups { get; }

    public string Summary { get; }

    public static MoveToNow Of(PageQuestion question) => new(question);

    private static Dictionary<string, string> ReadyTimes(SolveOptions options, LoadedBook book)
    {
        IEnumerable<(Machine Id, Rational Ready)> machines =
        [
            (Machine.M1, options.M1Ready),
            (Machine.M2, options.M2Ready),
            .. (options.MoreMachines ?? []).Select(machine => (machine.Id, machine.Ready)),
        ];
        return machines
            .Where(machine => machine.Ready > 0)
            .ToDictionary(
                machine => machine.Id.ToString(),
                machine => CellText.Of(machine.Ready, ColumnFacts.Release, book)
            );
    }

    private static bool HasWorked(Machine machine, ProposedOrder[] previous) =>
        previous.Any(line =>
            (line.Machine == machine && (line.RoughingSetupStart ?? line.RoughingStart) < 0)
            || (line.FinishingMachine == machine && (line.FinishingSetupStart ?? line.FinishingStart) < 0)
        );

    private static int RowOf(LoadedBook book, int order) => book.RowOf(order) - 1;

    private Sheet WithoutOldProgress(LoadedBook book)
    {
        Dictionary<int, string> blanks = Enumerable
            .Range(0, book.Book.Count)
            .Select(order => RowOf(book, order))
            .Except(reported)
            .ToDictionary(row => row, _ => "");
        return sheet.With(new() { [ColumnFacts.Status.Name] = blanks, [ColumnFacts.Remaining.Name] = blanks });
    }

    /// <summary>A time that counts from the start would move with it, so it becomes a date.</summary>
    private void DateTimesAfterStart(LoadedBook before, LoadedBook after, Rational now)
    {
        foreach (KnownColumn column in BookColumns.All.Where(column => column is { IsTime: true, IsDuration: false }))
        {
            for (int order = 0; sheet.Roles.Contains(column.Name) && order < before.Book.Count; order++)
            {
                int row = RowOf(before, order);
                bool isFilled = sheet.Cell(row, column.Name).Trim() != "";
                Rational? time = column.NumberOf(before.Book[order]);
                if (isFilled && time is not null && time - now != column.NumberOf(after.Book[order]))
                    Set(row, column, CellText.Of(time.Value, column, before));
            }
        }
    }

    /// <returns>How many orders became done.</returns>
    private int NoteProgress(LoadedBook all, LoadedBook left)
    {
        Dictionary<int, Order> byRow = Enumerable
            .Range(0, left.Book.Count)
            .ToDictionary(order => RowOf(left, order), order => left.Book[order]);
        foreach (int row in Enumerable.Range(0, all.Book.Count).Select(order => RowOf(all, order)))
        {
            Order? order = byRow.GetValueOrDefault(row);
            OrderStatus status = order is null ? OrderStatus.Done : order.Status ?? OrderStatus.Open;
            bool hasNotMoved =
                status == OrderStatus.Open
                || (reported.Contains(row) && sheet.Cell(row, ColumnFacts.Status.Name).Trim() != "");
            if (hasNotMoved)
                continue;

            Set(row, ColumnFacts.Status, Spelling.Of(status));
            string remaining = order?.Remaining is { } time ? CellText.Of(time, ColumnFacts.Remaining, left) : "";
            if (remaining != sheet.Cell(row, ColumnFacts.Remaining.Name))
                Set(row, ColumnFacts.Remaining, remaining);
            if (order is { Status: OrderStatus.Roughing, Machine: { } rougher })
                running.Add(new RunningTask(row, Spelling.Of(status), rougher.ToString()));
            if (order is { Status: OrderStatus.Finishing, FinishingMachines: { } finishers })
                running.Add(new RunningTask(row, Spelling.Of(status), finishers.First().ToString()));
        }

        return all.Book.Count - left.Book.Count;
    }

    private void Set(int row, KnownColumn column, string text)
    {
        cells.TryAdd(column.Name, []);
        cells[column.Name][row] = text;
    }

    internal sealed record RunningTask(int Row, string Task, string Machine);
}
