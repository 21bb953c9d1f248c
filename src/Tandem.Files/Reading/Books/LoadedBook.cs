namespace Tandem.Files;

/// <summary>An order book, with what else its file held.</summary>
internal sealed class LoadedBook
{
    public required OrderBook Book { get; init; }

    public required ReadOptions Options { get; init; }

    public required BookPlaces Places { get; init; }

    /// <summary>How the book's values were read, which is how values that go with it are read too.</summary>
    public required ValueReader Values { get; init; }

    /// <summary>Whole sentences for the user. They may hold any character that the file did.</summary>
    public required IReadOnlyList<string> Notices { get; init; }

    /// <summary>The file's other columns, to be carried through to the plan.</summary>
    public required IReadOnlyList<OtherColumn> OtherColumns { get; init; }

    public string Source => Places.Source;

    /// <summary>The unit of every time: <c>--unit</c>, else the one that the file states. Null if neither says.</summary>
    public TimeUnit? Unit => Values.Unit;

    /// <summary>Set when there is a <c>--start</c>.</summary>
    public ShopClock? Clock => Values.Clock;

    /// <summary>The file's row for the order at a position in the book.</summary>
    public int RowOf(int order) => Places.RowOf(order);

    /// <summary>Restates a fault that the library found in terms of the file's rows and headers.</summary>
    public InputException Locate(OrderBookException fault) => new(Places.Locate(fault));

    /// <summary>
    /// Reads an option's value as a cell of an order book's column (see <see cref="Columns"/>), in this book's unit.
    /// A machine's ready time reads like <see cref="Columns.Release"/>.
    /// </summary>
    /// <exception cref="InputException">It is no such value. The problem's source is <paramref name="option"/>.</exception>
    public Rational ParseOption(string option, string text, string column)
    {
        var field = new Field(BookColumns.Named(column) with { IsRequired = true }, 0, option);
        var notation = new Notation();
        notation.Observe(text, CellKind.Text, field, 1);
        notation.FallBackOn(Values.Notation);
        CellValue value = (Values with { Notation = notation, FavoursPoint = true }).Read(text, CellKind.Text, field);
        return value.Number ?? throw new InputException(option, value.Fault!, value.Option);
    }
}
