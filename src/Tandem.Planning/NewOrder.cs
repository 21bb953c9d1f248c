using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The order to be quoted.</summary>
/// <param name="Cells">Its values as typed, by the name of their column. They are read like the cells of the book.</param>
internal sealed record NewOrder(IReadOnlyDictionary<string, string> Cells)
{
    /// <summary>The columns that describe a new order. Its weight, dates, place and progress do not: the quote finds the date.</summary>
    public static IReadOnlyList<KnownColumn> Described { get; } =
    [
        .. BookColumns.All.Where(column =>
            column.Kind is not (ColumnKind.Amount or ColumnKind.Latest or ColumnKind.Sequence or ColumnKind.Status)
            && column.Definition != Columns.Remaining
            && !column.IsOnlyRead
        ),
    ];

    /// <exception cref="InputException">A value cannot be read.</exception>
    public Order ToOrder(LoadedBook book)
    {
        var order = new Order("New order", 0, 0);
        foreach (KnownColumn column in Described)
        {
            if (Cells.TryGetValue(column.Name, out string? text))
                order = With(order, column, text.Trim(), book);
        }

        return order;
    }

    private static Order With(Order order, KnownColumn column, string text, LoadedBook book)
    {
        var setting = Setting.OfColumn(column.Name);
        return column.Kind switch
        {
            ColumnKind.Label => text == "" ? order : order with { Label = text },
            ColumnKind.Group => text == "" || CellValue.IsPlaceholder(text) ? order : order with { Family = text },
            ColumnKind.Machines => Allowing(order, column.Definition.Task, book.Machines.Parse(setting, text, column)),
            _ => column.Definition.Set!(order, book.ParseSetting(setting, text, column.Name)),
        };
    }

    private static Order Allowing(Order order, TaskKind? task, IReadOnlyList<Machine> machines)
    {
        if (machines.Count == 0)
            return order;
        if (task == TaskKind.Finishing)
            return order with { FinishingMachines = machines };
        return machines is [var pin] ? order with { Machine = pin } : order with { RoughingMachines = machines };
    }
}
