namespace Tandem.Files;

/// <summary>Reads a previous plan's machines. One that the shop no longer has is no fault: its orders must change machine.</summary>
internal sealed class FormerMachines(RowReader reader, MachineList shop)
{
    private readonly Dictionary<string, Machine?> byText = [];
    private readonly Findings findings = reader.Findings;

    public Machine At(int place, Field field)
    {
        string text = reader.Cells.Text(reader.Rows[place], field.Index);
        if (!byText.TryGetValue(text, out Machine? machine))
        {
            machine = shop.Named(text) ?? Former(text);
            byText[text] = machine;
        }

        // The reader words what is wrong with the cell.
        return machine ?? reader.ReadMachine(place, field);
    }

    private Machine? Former(string text) => MachineText.MeansAny(text) ? null : ById(text) ?? StandInFor(text);

    /// <summary>The id in "M3" or "Old lathe (M3)".</summary>
    private Machine? ById(string text)
    {
        int? number = text.Split('(', ')').Select(MachineText.NumberInId).FirstOrDefault(found => found is not null);
        if (number is not (>= 1 and <= MachineList.Most))
            return null;
        var machine = (Machine)(number - 1);
        if (shop.Find(machine) is null && findings.IsFirst($"former {machine}"))
            findings.Note($"{findings.Source} uses {machine}, which the shop no longer has.");
        return machine;
    }

    /// <summary>A name alone does not say which machine it was, so it gets an id that is not in use.</summary>
    private Machine? StandInFor(string name)
    {
        Machine[] free = [.. Enum.GetValues<Machine>().Where(id => shop.Find(id) is null && !byText.ContainsValue(id))];
        if (free is not [.., var last])
            return null;
        findings.Note(
            $"{findings.Source} uses {Findings.Quote(name)}, which the shop no longer has. It is called {last} in the changes."
        );
        return last;
    }
}
