namespace Tandem.Scheduling;

/// <summary>Everything that is known of one column of an order book. <see cref="Columns"/> has them all.</summary>
/// <param name="name">As files and messages spell it.</param>
/// <param name="kind">What its cells hold.</param>
/// <param name="meaning">A sentence for help texts and the API's description.</param>
internal sealed class Column(string name, ColumnKind kind, string meaning)
{
    public string Name => name;

    public ColumnKind Kind => kind;

    public string Meaning => meaning;

    /// <summary>Its position in <see cref="Columns.All"/>.</summary>
    public int Ordinal { get; internal set; }

    /// <summary>The paper's symbol for it, which is as good a header as its name.</summary>
    public string Alias { get; init; } = "";

    /// <summary>What else planners call it: headers in lower case without spaces or punctuation, between spaces.</summary>
    public string Synonyms { get; init; } = "";

    public bool IsRequired { get; init; }

    /// <summary>What a blank cell stands for, if it stands for a number.</summary>
    public int? Default { get; init; }

    /// <summary>The task that the column is about, if it is about one.</summary>
    public TaskKind? Task { get; init; }

    /// <summary>For a duration on one machine: that machine.</summary>
    public Machine? Machine { get; init; }

    /// <summary>For a duration on one machine: the column that a blank cell falls back on.</summary>
    public Column? General { get; init; }

    /// <summary>For a column of numbers: an order's cell, or null if it is blank.</summary>
    public Func<Order, Rational?>? Get { get; init; }

    /// <summary>For a column of numbers: the order with this cell.</summary>
    public Func<Order, Rational, Order>? Set { get; init; }

    /// <summary>Whether its numbers are in the book's unit of time.</summary>
    public bool IsTime => kind is ColumnKind.Duration or ColumnKind.Earliest or ColumnKind.Latest;

    /// <summary>The most steps that a cell may hold.</summary>
    public long Limit =>
        kind switch
        {
            ColumnKind.Duration => Limits.DurationSteps,
            ColumnKind.Amount => Limits.WeightSteps,
            _ => Limits.TotalSteps,
        };

    public override string ToString() => name;
}
