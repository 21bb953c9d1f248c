namespace Tandem.Scheduling;

/// <summary>The ways in which options can take an instance beyond the paper's model.</summary>
[Flags]
internal enum ShopFeatures
{
    None = 0,
    DueDateObjective = 1,
    ReadyTimes = 2,
    M1ReadyAfterM2 = 4,
    Calendars = 8,
    MoreMachines = 16,
    Overtaking = 32,
    SetUpMachines = 64,
}

/// <summary>
/// What an instance uses, or what an engine supports. An engine lists what it heeds and never what it rejects, so a new
/// column or feature is refused until someone declares it.
/// </summary>
internal readonly record struct Features(ColumnSet Columns, ShopFeatures Shop = ShopFeatures.None)
{
    /// <summary>The paper's model. A family changes nothing in a book without setups.</summary>
    public static readonly Features Paper = new(
        ColumnSet.Of(
            Scheduling.Columns.Roughing,
            Scheduling.Columns.Finishing,
            Scheduling.Columns.Weight,
            Scheduling.Columns.Family
        )
    );

    public bool IsEmpty => Columns.IsEmpty && Shop == ShopFeatures.None;

    public Features With(params ReadOnlySpan<Column> columns) => With(ColumnSet.Of(columns));

    public Features With(ColumnSet columns) => this with { Columns = Columns.Union(columns) };

    public Features With(ShopFeatures shop) => this with { Shop = Shop | shop };

    public Features Except(Features other) => new(Columns.Except(other.Columns), Shop & ~other.Shop);

    /// <summary>The columns' names and the shop's features, apart by commas.</summary>
    public string InWords()
    {
        List<string> names = [];
        foreach (Column column in Columns)
            names.Add(column.Name);
        if (Shop != ShopFeatures.None)
            names.Add(Shop.ToString());
        return string.Join(", ", names);
    }

    public bool Covers(Features used) => used.Except(this).IsEmpty;
}
