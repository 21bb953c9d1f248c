namespace Tandem.Files;

/// <summary>What a column's cells hold.</summary>
internal enum FieldKind
{
    Label,
    Machine,

    /// <summary>A number of 0 or more, without a unit.</summary>
    Amount,
    Duration,

    /// <summary>A point in time, where a date alone means the day's beginning.</summary>
    Earliest,

    /// <summary>A point in time, where a date alone means the day's end.</summary>
    Latest,

    /// <summary>A number or date that only sorts the rows.</summary>
    Sequence,
}

/// <summary>A column that Tandem knows. The alias and the synonyms, between spaces, are header keys (see <see cref="HeaderText"/>).</summary>
internal sealed record KnownColumn(string Name, FieldKind Kind, string Alias = "", string Synonyms = "")
{
    public bool IsRequired { get; init; }

    /// <summary>The header that a column mapping gives it; empty if it is not to be read.</summary>
    public string? Mapped { get; init; }

    public string Key { get; } = Name.Replace("_", "", StringComparison.Ordinal);

    public bool IsTime => Kind is FieldKind.Duration or FieldKind.Earliest or FieldKind.Latest;

    /// <summary>How strongly a header key claims this column, the lower the stronger; -1 if it does not.</summary>
    public int Rank(string key)
    {
        if (key == Key)
            return 0;
        if (key.Length == 0)
            return -1;
        int synonym = $" {Synonyms} ".IndexOf($" {key} ", StringComparison.Ordinal);

        // Files often have several headers that could label an order, and the choice cannot change the plan.
        if (Kind == FieldKind.Label)
            return synonym < 0 ? -1 : 1 + synonym;
        return key == Alias ? 0
            : synonym >= 0 ? 1
            : -1;
    }
}

/// <summary>The columns to look for in an order book or in a plan.</summary>
internal sealed record Vocabulary(KnownColumn[] Columns, bool IsPlan)
{
    public string Expected =>
        IsPlan ? "a plan with the column machine" : "orders with the columns roughing and finishing";
}
