using System.Globalization;

namespace Tandem.Files;

/// <summary>An order book, with what else its file held.</summary>
internal sealed class LoadedBook
{
    public required OrderBook Book { get; init; }

    public required string Source { get; init; }

    public required ReadOptions Options { get; init; }

    /// <summary>The unit of every time: <c>--unit</c>, else the one that the file states. Null if neither says.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>Set when there is a <c>--start</c>.</summary>
    public ShopClock? Clock { get; init; }

    /// <summary>Whole sentences for the user. They may hold any character that the file did.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The file's other columns, to be carried through to the plan.</summary>
    public IReadOnlyList<OtherColumn> OtherColumns { get; init; } = [];

    /// <summary>The file's row for the order at a position in the book.</summary>
    public int RowOf(int order) => order + (Source.Length > 0 ? 2 : 1);

    /// <summary>Restates a fault that the library found in terms of the file's rows and headers.</summary>
    public InputException Locate(OrderBookException fault) =>
        new(new InputProblem(Source, fault.OrderIndex is { } order ? RowOf(order) : null, fault.Column, fault.Reason) { OrderIndex = fault.OrderIndex });

    /// <summary>
    /// Reads an option's value as a cell of an order book's column (see <see cref="Columns"/>), in this book's unit.
    /// A machine's ready time reads like <see cref="Columns.Release"/>.
    /// </summary>
    /// <exception cref="InputException">It is no such value. The problem's source is <paramref name="option"/>.</exception>
    public Rational ParseOption(string option, string text, string column) =>
        decimal.TryParse(text, CultureInfo.InvariantCulture, out decimal number) ? number : throw new InputException(option, $"found \"{text}\"; expected a {column} like those in {Source}.");
}
