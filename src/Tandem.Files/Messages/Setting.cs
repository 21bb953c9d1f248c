namespace Tandem.Files;

/// <summary>
/// Something that a user can set, by its hyphenated name. Each front end spells it in its own way: <c>date-order</c> is
/// a flag on the command line, <c>dateOrder</c> in the API and “Date order” on the page.
/// </summary>
internal sealed record Setting(string Name)
{
    public static readonly Setting Unit = new("unit");
    public static readonly Setting Start = new("start");
    public static readonly Setting TimeZone = new("time-zone");
    public static readonly Setting Shop = new("shop");
    public static readonly Setting Roughers = new("roughers");
    public static readonly Setting Finishers = new("finishers");
    public static readonly Setting Sheet = new("sheet");
    public static readonly Setting Encoding = new("encoding");
    public static readonly Setting DateOrder = new("date-order");
    public static readonly Setting DecimalSeparator = new("decimal-separator");
    public static readonly Setting LastRow = new("last-row");
    public static readonly Setting Column = new("column");
    public static readonly Setting Operation = new("operation");
    public static readonly Setting Set = new("set");
    public static readonly Setting Format = new("format");

    public static readonly Setting Objective = new("objective");
    public static readonly Setting Algorithm = new("algorithm");
    public static readonly Setting TimeLimit = new("time-limit");
    public static readonly Setting Gap = new("gap");
    public static readonly Setting MemoryLimit = new("memory-limit");
    public static readonly Setting Threads = new("threads");
    public static readonly Setting M1Ready = new("m1-ready");
    public static readonly Setting M2Ready = new("m2-ready");
    public static readonly Setting Ready = new("ready");
    public static readonly Setting Overtake = new("overtake");
    public static readonly Setting Previous = new("previous");
    public static readonly Setting AsPlanned = new("as-planned");

    public static readonly Setting Seed = new("seed");
    public static readonly Setting HarmonyMemory = new("harmony-memory");
    public static readonly Setting ConsiderationRate = new("consideration-rate");
    public static readonly Setting PitchAdjustmentRate = new("pitch-adjustment-rate");
    public static readonly Setting Improvisations = new("improvisations");

    /// <summary>The setting that gives a quoted order its value in one of the order book's columns.</summary>
    public static Setting OfColumn(string column) => new(column.Replace('_', '-'));

    public override string ToString() => Name;
}
