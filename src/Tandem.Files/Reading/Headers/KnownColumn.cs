namespace Tandem.Files;

/// <summary>A column as one reading looks for it: its definition, with what the shop and the user add to that.</summary>
internal sealed record KnownColumn(Column Definition)
{
    public string Name => Definition.Name;

    public string Meaning => Definition.Meaning;

    public ColumnKind Kind => Definition.Kind;

    /// <summary>The name as a header key (see <see cref="HeaderText"/>).</summary>
    public string Key { get; } = Definition.Name.Replace("_", "", StringComparison.Ordinal);

    /// <summary>Further header keys, between spaces.</summary>
    public string Synonyms { get; init; } = Definition.Synonyms;

    public bool IsRequired { get; init; } = Definition.IsRequired;

    /// <summary>The header that a column mapping gives it; empty if it is not to be read.</summary>
    public string? Mapped { get; init; }

    /// <summary>The column whose header is taken for this one in a file that has none of its own.</summary>
    public string? StandIn { get; init; }

    /// <summary>
    /// Whether files from before Tandem knew this column may use its header for something else. It is then left unused
    /// if none of its cells fit, where any other column is refused.
    /// </summary>
    public bool IsAddition { get; init; }

    /// <summary>Whether it is an addition that the user has not asked for by a mapping.</summary>
    public bool IsTentative => IsAddition && Mapped is null;

    /// <summary>The value that the user gives it for every order, in place of any column of the file.</summary>
    public string? Constant { get; init; }

    /// <summary>Whether only the reader knows it, and works an order's own columns out of it (see <see cref="ShapeColumns"/>).</summary>
    public bool IsOnlyRead { get; init; }

    /// <summary>For a duration: the name of the column that gives it per piece.</summary>
    public string? Each { get; init; }

    /// <summary>Whether it is such a time per piece.</summary>
    public bool IsEach { get; init; }

    public bool IsTime => Definition.IsTime;

    public bool IsDuration => Kind == ColumnKind.Duration;

    public bool IsLabel => Kind == ColumnKind.Label;

    public bool HoldsMachines => Kind == ColumnKind.Machines;

    /// <summary>Whether its cells are names, which are never read as numbers or dates.</summary>
    public bool HoldsText => Kind is ColumnKind.Label or ColumnKind.Group or ColumnKind.Machines or ColumnKind.Status;

    /// <summary>For a duration on one machine: that machine.</summary>
    public Machine? Machine => Definition.Machine;

    /// <summary>For a duration on one machine: the name of the column that a blank cell falls back on.</summary>
    public string? General => Definition.General?.Name;

    /// <summary>How strongly a header key claims this column, the lower the stronger; -1 if it does not.</summary>
    public int Rank(string key)
    {
        if (key.Length == 0)
            return -1;
        int synonym = $" {Synonyms} ".IndexOf($" {key} ", StringComparison.Ordinal);

        // Files often have several headers that could label an order, and the choice cannot change the plan.
        // An ERP's export has several quantities and durations too, and there the list says which to prefer.
        if (synonym >= 0 && (IsOnlyRead || IsLabel))
            return 1 + synonym;
        if (key == Key || key == Definition.Alias)
            return 0;
        return synonym < 0 ? -1 : 1;
    }

    /// <summary>The same for a whole header, which may also say how its cells are measured.</summary>
    public int Rank(HeaderText header)
    {
        if (IsEach)
            return header.Key == Key ? 0 : Rank(header.IsEach ? header.Stem : "");
        if (header.IsEach)
            return -1;
        if (header.IsOfOperation)
        {
            return IsOnlyRead
                ? Rank(Definition == ShapeColumns.OperationStatus ? "operation" + header.Stem : header.Stem)
                : -1;
        }
        int rank = Rank(header.Key);
        return rank < 0 && (IsTime || (Kind == ColumnKind.Sequence && header.Unit is null)) ? Rank(header.Stem) : rank;
    }
}
