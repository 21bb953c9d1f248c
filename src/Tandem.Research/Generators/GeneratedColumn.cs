namespace Tandem.Research;

/// <summary>One column of a generated book, for writing it without an object for each order. No cell is blank.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Steps">Its numbers, if it has no text.</param>
/// <param name="StepsPerUnit">How many steps make 1.</param>
/// <param name="Text">An order's cell, if the column holds text.</param>
internal sealed record GeneratedColumn(string Name, long[] Steps, long StepsPerUnit, Func<int, string>? Text = null)
{
    /// <summary>The labels, then the columns in use, with the durations by machine last.</summary>
    public static List<GeneratedColumn> AllOf(OrderBook book)
    {
        OrderSteps orders = book.Steps;
        List<Column> used = [.. orders.Used];
        List<GeneratedColumn> columns = [new(Columns.Order.Name, [], 1, book.LabelOf)];
        foreach (Column column in used.OrderBy(column => column.Machine is not null))
        {
            long stepsPerUnit = column.IsTime ? orders.StepsPerUnit : orders.WeightStepsPerUnit;
            Func<int, string>? text = column == Columns.Family ? order => book.FamilyOf(order)! : null;
            columns.Add(new GeneratedColumn(column.Name, orders[column]!, stepsPerUnit, text));
        }

        return columns;
    }
}
