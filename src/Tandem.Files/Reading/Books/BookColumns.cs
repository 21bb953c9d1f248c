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

    private static readonly KnownColumn[] Known = [.. Columns.All.Select(Describe)];

    public static IReadOnlyList<KnownColumn> All => Known;

    public static KnownColumn Named(string name) => Array.Find(Known, column => column.Name == name)!;

    /// <summary>The columns, with a machine's name standing for its id and each mapping <c>name=header</c> applied.</summary>
    public static Vocabulary With(IReadOnlyList<string> mappings, MachineList? machines = null)
    {
        KnownColumn[] columns = Array.ConvertAll(Known, column => WithMachineName(column, machines));
        foreach (string mapping in mappings)
            Apply(mapping, columns);
        return new Vocabulary(columns, IsPlan: false);
    }

    private static KnownColumn Describe(Column column)
    {
        // Without a general duration, the one on the task's first machine serves for all.
        Column? standIn = null;
        if (column is { IsRequired: true, Task: { } task })
            standIn = Columns.DurationOn(task, task == TaskKind.Roughing ? Machine.M1 : Machine.M2);
        return new KnownColumn(column) { IsAddition = !Original.Contains(column), StandIn = standIn?.Name };
    }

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
        string[] parts = mapping.Split('=', 2, StringSplitOptions.TrimEntries);
        string key = HeaderText.KeyOf(parts[0]);
        int index = Array.FindIndex(columns, column =>
            column.Key == key || (column.Machine is not null && column.Rank(key) > 0)
        );
        if (parts.Length < 2 || index < 0)
        {
            string names = string.Join(", ", Known.Where(known => known.Machine is null).Select(known => known.Name));
            throw Bad(
                mapping,
                $"expected NAME=HEADER, as in roughing=Drehen, where NAME is one of {names}, or a duration on one machine such as roughing_m2"
            );
        }

        KnownColumn mapped = columns[index];
        string header = parts[1];
        if (mapped.Mapped is { } earlier && earlier != header)
            throw Bad(mapping, $"expected only one header for {mapped.Name}");
        if (mapped.IsRequired && header == "")
            throw Bad(mapping, $"expected a header, since every book needs {mapped.Name}");
        columns[index] = mapped with { Mapped = header };
    }

    private static InputException Bad(string mapping, string expected) =>
        InputException.BadSetting(Setting.Column, $"found {Findings.Quote(mapping)}; {expected}.");
}
