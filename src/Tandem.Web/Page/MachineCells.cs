using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Reads the table's machine cells one at a time, also where the book as a whole cannot be read.</summary>
internal static class MachineCells
{
    /// <summary>The machines that a cell names; none if it is blank, or names something that the shop lacks.</summary>
    public static IReadOnlyList<Machine> Read(string text, MachineList machines)
    {
        try
        {
            // Every machine can rough, so this column takes any of them.
            return machines.Parse(Setting.Shop, text.Trim(), ColumnFacts.MachinesFor(MachineRole.Roughing));
        }
        catch (InputException)
        {
            return [];
        }
    }

    /// <summary>The table's texts that name exactly one machine, with its id.</summary>
    public static Dictionary<string, string> Pins(Sheet sheet, MachineList machines)
    {
        IEnumerable<string> texts = sheet
            .MachineColumns()
            .SelectMany(column => sheet.Rows.Select(row => row[column].Trim()));
        Dictionary<string, string> pins = [];
        foreach (string text in texts.Distinct())
        {
            if (Read(text, machines) is [Machine only])
                pins[text] = only.ToString();
        }

        return pins;
    }
}
