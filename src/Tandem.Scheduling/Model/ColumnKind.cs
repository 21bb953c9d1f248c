namespace Tandem.Scheduling;

/// <summary>What a column's cells hold.</summary>
internal enum ColumnKind
{
    /// <summary>The order's name.</summary>
    Label,

    /// <summary>A name that orders share.</summary>
    Group,

    /// <summary>The machines that may do a task.</summary>
    Machines,

    /// <summary>An <see cref="OrderStatus"/>.</summary>
    Status,

    /// <summary>A number of 0 or more, without a unit.</summary>
    Amount,

    Duration,

    /// <summary>A point in time, where a date alone means the day's beginning.</summary>
    Earliest,

    /// <summary>A point in time, where a date alone means the day's end.</summary>
    Latest,

    /// <summary>A number or date that only sorts the rows of a file.</summary>
    Sequence,
}
