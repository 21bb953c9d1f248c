namespace Tandem.Files;

/// <summary>The vocabulary of an order book: <see cref="Columns"/>, with a shop's names and the user's mappings.</summary>
internal static class BookColumns
{
    public const string Received = "received";

    // Every release has read these. Any other column is an addition, so this set never grows.
    private static readonly ColumnSet Original = ColumnSet.Of(
        Columns.Order,
        Columns.Roughing,
        Columns.Finishing,
        Columns.Weight,
        Columns.RoughingM2,
        Columns.Release,
        Columns.Due,
        Columns.Deadline,
        Columns.Machine,
        Columns.Received
    );

    private static readonly KnownColumn[] Known =
    [
        .. Columns.All.Select(Describe),
        .. ShapeColumns.OfPieces.Concat(ShapeColumns.OfOperations).Select(DescribeShape),
    ];

    public static IReadOnlyList<KnownColumn> All => Known;

    public static KnownColumn Named(string name) => Array.Find(Known, column => column.Name == name)!;

    /// <summary>The columns, with a machine's name standing for its id and each mapping <c>name=header</c> applied.</summary>
    public static Vocabulary With(IReadOnlyList<string> mappings, MachineList? machines = null) =>
        For(new ReadOptions { Columns = mappings }, machines);

    /// <summary>The same, with all that the settings say about columns.</summary>
    public static Vocabulary For(ReadOptions options, MachineList? machines)
    {
        KnownColumn[] columns = Array.ConvertAll(Known, column => WithMachineName(column, machines));
        foreach (string mapping in options.Columns)
            Apply(mapping, columns);
        foreach (string constant in options.Constants)
            Set(constant, columns);
        KnownColumn[] perOrder = Array.FindAll(columns, column =>
            !ShapeColumns.OfOperations.Contains(column.Definition)
        );
        return new Vocabulary(perOrder, IsPlan: false)
        {
            ByOperation = new(() => new Vocabulary(ShapeColumns.ForOperations(columns), IsPlan: false)),
            InsistsOnOperations = Array.Exists(columns, column =>
                column.Definition == ShapeColumns.Operation && column.Mapped is { Length: > 0 }
            ),
        };
    }

    private static KnownColumn Describe(Column column)
    {
        // Without a general duration, the one on the task's first machine serves for all.
        Column? standIn = null;
        if (column is { IsRequired: true, Task: { } task })
            standIn = Columns.DurationOn(task, task == TaskKind.Roughing ? Machine.M1 : Machine.M2);
        return new KnownColumn(column)
        {
            IsAddition = !Original.Contains(column),
            StandIn = standIn?.Name,
            Each = ShapeColumns.EachFor(column)?.Name,
        };
    }

    private static KnownColumn DescribeShape(Column column) =>
        new(column)
        {
            IsAddition = true,
            IsOnlyRead = true,
            IsEach = column.Name.EndsWith("_each", StringComparison.Ordinal),
            Each = ShapeColumns.EachFor(column)?.Name,
        };

    private static KnownColumn WithMachineName(KnownColumn column, MachineList? machines)
    {
        if (column.Machine is not { } id || machines?.Find(id)?.Name is not { } written)
            return column;

        // A machine called "H" must not take over roughing_h, nor one called "Setup" roughing_setup.
        string name = HeaderText.KeyOf(written);
        if (name == "" || UnitNames.Find(name) is not null)
            return column;
        string task = column.General!;
        string[] keys = [task + name, $"{task}on{name}", $"{task}time{name}", name + task];
        string[] free = Array.FindAll(keys, key => Array.TrueForAll(Known, other => other.Rank(key) < 0));
        return column with { Synonyms = string.Join(' ', [column.Synonyms, .. free]) };
    }

    private static void Apply(string mapping, KnownColumn[] columns)
    {
        (int index, string header) = Split(Setting.Column, mapping, "NAME=HEADER, as in roughing=Drehen", columns);
        KnownColumn mapped = columns[index];
        if (mapped.Mapped is { } earlier && earlier != header)
            throw Bad(Setting.Column, mapping, $"expected only one header for {mapped.Name}");
        columns[index] = mapped with { Mapped = header };
    }

    private static void Set(string constant, KnownColumn[] columns)
    {
        (int index, string value) = Split(Setting.Set, constant, "NAME=VALUE, as in finishing=0", columns);
        KnownColumn column = columns[index];
        if (value == "")
            throw Bad(Setting.Set, constant, $"expected a value for {column.Name}");
        if (column.Mapped is { Length: > 0 } || (column.Constant is { } earlier && earlier != value))
            throw Bad(Setting.Set, constant, $"expected only one value or header for {column.Name}");
        columns[index] = column with { Mapped = "", Constant = value };
    }

    private static (int Index, string Value) Split(Setting setting, string typed, string form, KnownColumn[] columns)
    {
        string[] parts = typed.Split('=', 2, StringSplitOptions.TrimEntries);
        string key = HeaderText.KeyOf(parts[0]);
        int index = Array.FindIndex(columns, column =>
            column.Key == key || (column.Machine is not null && column.Rank(key) > 0)
        );
        if (parts.Length == 2 && index >= 0)
            return (index, parts[1]);
        string names = string.Join(", ", Known.Where(known => known.Machine is null).Select(known => known.Name));
        throw Bad(
            setting,
            typed,
            $"expected {form}, where NAME is one of {names}, or a duration on one machine such as roughing_m2"
        );
    }

    private static InputException Bad(Setting setting, string typed, string expected) =>
        InputException.BadSetting(setting, $"found {Findings.Quote(typed)}; {expected}.");
}
