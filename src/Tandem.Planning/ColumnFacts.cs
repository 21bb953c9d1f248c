using Tandem.Files;

namespace Tandem.Planning;

/// <summary>What the page and the API's description need to know of a column. It all follows from the library's table.</summary>
internal static class ColumnFacts
{
    public static KnownColumn Label { get; } = BookColumns.Named(Columns.Order.Name);

    public static KnownColumn Deadline { get; } = BookColumns.Named(Columns.Deadline.Name);

    public static KnownColumn Release { get; } = BookColumns.Named(Columns.Release.Name);

    public static KnownColumn Status { get; } = BookColumns.Named(Columns.Status.Name);

    public static KnownColumn Remaining { get; } = BookColumns.Named(Columns.Remaining.Name);

    /// <summary>Null if there is no such column.</summary>
    public static KnownColumn? Named(string? name) => name is null ? null : BookColumns.Named(name);

    /// <summary>The column that lists the machines allowed for a task.</summary>
    public static KnownColumn MachinesFor(MachineRole task) =>
        BookColumns.All.First(column => column.HoldsMachines && column.Task() == task);

    /// <summary>"Roughing setup" or "Finishing on M4". As a header, it is read as this column.</summary>
    public static string Title(this KnownColumn column)
    {
        string words = column.General is { } general ? $"{general} on {column.Machine}" : column.Name;
        return char.ToUpperInvariant(words[0]) + words[1..].Replace('_', ' ');
    }

    /// <summary>Whether only a book with a row per operation has it.</summary>
    public static bool IsOfOperations(this KnownColumn column) => ShapeColumns.OfOperations.Contains(column.Definition);

    /// <summary>What its cells hold, such as <c>duration</c>.</summary>
    public static string KindName(this KnownColumn column) => Spelling.Of(column.Kind);

    /// <summary>What a blank cell stands for, if it stands for a number.</summary>
    public static int? Default(this KnownColumn column) => column.Definition.Default;

    /// <summary>The task that the column is about, named by the role of the machines that are made for it.</summary>
    public static MachineRole? Task(this KnownColumn column) =>
        column.Definition.Task switch
        {
            TaskKind.Roughing => MachineRole.Roughing,
            TaskKind.Finishing => MachineRole.Finishing,
            _ => null,
        };

    /// <summary>An order's number in this column; null if it is blank, or the column holds no numbers.</summary>
    public static Rational? NumberOf(this KnownColumn column, Order order) => column.Definition.Get?.Invoke(order);
}
