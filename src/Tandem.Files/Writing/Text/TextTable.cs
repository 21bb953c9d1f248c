namespace Tandem.Files;

internal enum TableCell
{
    Text,
    Number,
    Moment,

    /// <summary>The user's own text, or a sentence, either of which may be long.</summary>
    Note,
}

/// <summary>The columns of a table for people, each of which words its cell of a row.</summary>
internal sealed class TextTable<TRow>(PlanDocument document)
{
    private const int MostUserColumns = 12;

    private readonly StepText steps = new(document.Plan.Instance.Orders.StepsPerUnit);
    private readonly List<string> headers = [];
    private readonly List<TableCell> kinds = [];
    private readonly List<Func<TRow, string>> cells = [];

    public IReadOnlyList<string> Headers => headers;

    /// <summary>What the header of a time ends in: the unit, unless the cells are on the clock.</summary>
    public string Unit => document.Clock is null ? document.UnitInHeader() : "";

    /// <summary>How many of the user's columns there was no room for.</summary>
    public int UserColumnsLeftOut { get; private set; }

    public TableCell KindOf(int column) => kinds[column];

    public string[] Row(TRow row) => [.. cells.Select(cellOf => cellOf(row))];

    public void Add(string header, TableCell kind, Func<TRow, string> textOf)
    {
        headers.Add(header);
        kinds.Add(kind);
        cells.Add(textOf);
    }

    /// <summary>A moment in steps. It leaves out the date as far as the moment that it comes <paramref name="after"/> tells it.</summary>
    public void AddTime(string header, Func<TRow, long> timeOf, Func<TRow, long>? after = null) =>
        AddMoments(header, timeOf, (row, time) =>
            after?.Invoke(row) is { } earlier and not OrderSteps.Blank
                ? document.TimeAfter(document.Plan.Instance.Time(earlier), time)
                : document.ShortTime(time)
        );

    /// <summary>The due dates and the deadlines, where the book has them.</summary>
    public void AddLimits(Func<TRow, int> orderOf)
    {
        OrderSteps orders = document.Plan.Instance.Orders;
        AddLimit("Due", orders.Due);
        AddLimit("Deadline", orders.Deadline);

        void AddLimit(string header, long[]? limits)
        {
            if (limits is not null)
            {
                AddMoments(
                    header + Unit,
                    row => limits[orderOf(row)],
                    (_, time) => document.ShortTime(time, isLimit: true)
                );
            }
        }
    }

    /// <summary>A length in steps, blank if it is 0. With a clock, <paramref name="spell"/> gives it its own units.</summary>
    public void AddLength(string header, Func<TRow, long> lengthOf, Func<Rational, string> spell) =>
        Add(header, TableCell.Number, row => lengthOf(row) switch
            {
                0 => "",
                long length when document.Clock is null => steps.Of(length),
                long length => spell(document.Plan.Instance.Time(length)),
            });

    public void AddUserColumns(Func<TRow, int> orderOf)
    {
        OtherColumn[] columns = [.. document.Source.OtherColumns.Where(column => !document.IsSuperseded(column))];
        foreach (OtherColumn column in columns.Take(MostUserColumns))
            Add(column.Header, TableCell.Note, row => document.TextOf(column, orderOf(row)));
        UserColumnsLeftOut = Math.Max(columns.Length - MostUserColumns, 0);
    }

    private void AddMoments(string header, Func<TRow, long> timeOf, Func<TRow, Rational, string> onClock) =>
        Add(header, document.Clock is null ? TableCell.Number : TableCell.Moment, row => timeOf(row) switch
            {
                OrderSteps.Blank => "",
                long time when document.Clock is null => steps.Of(time),
                long time => onClock(row, document.Plan.Instance.Time(time)),
            });
}
