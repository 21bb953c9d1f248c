namespace Tandem.Files;

/// <summary>An order book, with what else its file held.</summary>
internal sealed record LoadedBook
{
    public required OrderBook Book { get; init; }

    public required ReadOptions Options { get; init; }

    /// <summary>The shop's machines, from the shop file or the counts.</summary>
    public required MachineList Machines { get; init; }

    public required BookPlaces Places { get; init; }

    /// <summary>How the book's values were read, which is how values that go with it are read too.</summary>
    public required ValueReader Values { get; init; }

    /// <summary>What the user should know about how the file was read.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }

    /// <summary>The file's other columns, to be carried through to the plan.</summary>
    public required IReadOnlyList<OtherColumn> OtherColumns { get; init; }

    /// <summary>The file's orders that are done, cancelled or on hold.</summary>
    public IReadOnlyList<LeftOutOrder> LeftOut { get; init; } = [];

    public string Source => Places.Source;

    /// <summary>The unit of every time: the one that was set, else the one that the file states. Null if neither says.</summary>
    public TimeUnit? Unit => Values.Unit;

    /// <summary>Set when there is a start.</summary>
    public ShopClock? Clock => Values.Clock;

    /// <summary>The file's row for the order at a position in the book.</summary>
    public int RowOf(int order) => Places.RowOf(order);

    /// <summary>The same file, with a book whose orders were at the positions <paramref name="kept"/> in this one.</summary>
    public LoadedBook Keeping(OrderBook book, IReadOnlyList<int> kept) =>
        this with
        {
            Book = book,
            Places = Places with { Sequence = [.. kept.Select(order => Places.Sequence?[order] ?? order)] },
            OtherColumns = [.. OtherColumns.Select(column => column.Keeping(kept))],
        };

    /// <summary>Restates a fault that the library found in terms of the file's rows and headers.</summary>
    public InputException Locate(OrderBookException fault) => new(Places.Locate(fault));

    /// <summary>
    /// Reads a setting's value as a cell of an order book's column (see <see cref="Columns"/>), in this book's unit.
    /// A machine's ready time reads like <see cref="Columns.Release"/>.
    /// </summary>
    /// <exception cref="InputException">It is no such value. The problem is in <paramref name="setting"/>.</exception>
    public Rational ParseSetting(Setting setting, string text, string column)
    {
        var field = new Field(BookColumns.Named(column) with { IsRequired = true }, 0, setting.Name);
        var notation = new Notation();
        notation.Observe(text, CellKind.Text, field, 1);
        notation.FallBackOn(Values.Notation);
        CellValue value = (Values with { Notation = notation, FavoursPoint = true }).Read(text, CellKind.Text, field);
        return value.Number ?? throw new InputException(value.Fault! with { InSetting = setting });
    }
}
