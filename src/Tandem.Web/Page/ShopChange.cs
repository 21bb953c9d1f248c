using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>
/// Carries the table over to a changed shop. Each order keeps those of its machines that can still do its task, no cell
/// is emptied, and all that changes is put in words for the planner to agree to.
/// </summary>
internal sealed class ShopChange
{
    private const int MostNamed = 5;

    private readonly MachineList before;
    private readonly MachineList after;
    private readonly List<string> consequences = [];

    private ShopChange(Sheet sheet, MachineList before, Shop shop)
    {
        this.before = before;
        after = shop.Machines;
        Shop = ShopView.Of(shop);
        Sheet = sheet with { Rows = [.. sheet.Rows.Select(row => row.ToArray())] };
        foreach (int column in sheet.MachineColumns())
            CarryMachines(column);

        for (int column = 0; column < sheet.Headers.Length; column++)
        {
            if (HoldsTimesOfLostMachine(sheet.Roles[column]))
                consequences.Add($"The column {HeaderOf(column)} keeps its times, but they are no longer used.");
        }

        Sheet = Sheet.Without(HoldsTimesOfLostMachine);
        for (int column = 0; column < sheet.Headers.Length; column++)
        {
            if (sheet.Roles[column] is null)
                TakeUp(column);
        }
    }

    public JsonObject Shop { get; }

    public Sheet Sheet { get; }

    public IReadOnlyList<string> Consequences => consequences;

    public static ShopChange Of(PageQuestion question)
    {
        byte[] file = question.Sent.Shop is JsonElement sent ? JsonMarshal.GetRawUtf8Value(sent).ToArray() : [];
        return new ShopChange(question.Sent.Sheet, question.Machines, ShopView.Read(file));
    }

    private static bool CanDo(MachineList machines, Machine id, MachineRole? task) =>
        machines.Find(id) is { } machine && (task != MachineRole.Finishing || machine.Role == MachineRole.Finishing);

    private bool HoldsTimesOfLostMachine(string? role) =>
        ColumnFacts.Named(role) is { Machine: { } machine } column
        && CanDo(before, machine, column.Task())
        && !CanDo(after, machine, column.Task());

    /// <summary>A book that was opened before its machines were set has columns that only now mean something.</summary>
    private void TakeUp(int column)
    {
        KnownColumn? meaning = MeaningIn(after, column);
        if (meaning is null || MeaningIn(before, column) is not null || Sheet.Roles.Contains(meaning.Name))
            return;
        Sheet.Roles[column] = meaning.Name;
        consequences.Add($"The column {HeaderOf(column)} was not used, and is now read as {meaning.Title()}.");
    }

    /// <summary>The column about a shop's machines that a header and its cells fit, if any.</summary>
    private KnownColumn? MeaningIn(MachineList machines, int column)
    {
        var header = new Header([Sheet.Headers[column]], BookColumns.With([], machines));
        KnownColumn? meaning = header.Fields.FirstOrDefault()?.Column;
        bool fits = meaning switch
        {
            { Machine: { } machine } => CanDo(machines, machine, meaning.Task()),
            { HoldsMachines: true } => Sheet.Rows.Any(row => MachineCells.Read(row[column], machines).Count > 0),
            _ => false,
        };
        return fits ? meaning : null;
    }

    private void CarryMachines(int column)
    {
        MachineRole? task = ColumnFacts.Named(Sheet.Roles[column])!.Task();
        List<int> stranded = [];
        List<int> narrowed = [];
        List<int> respelled = [];
        for (int row = 0; row < Sheet.Rows.Length; row++)
        {
            string text = Sheet.Rows[row][column];
            Machine[] named = [.. MachineCells.Read(text, before)];
            if (named.Length == 0)
                continue;

            // An order that only a lost machine may do goes on naming it, so that it is marked and not set free.
            Machine[] left = Array.FindAll(named, machine => CanDo(after, machine, task));
            Machine[] meant = left.Length > 0 ? left : named;
            IReadOnlyList<Machine> readNow = MachineCells.Read(text, after);
            bool isFaultyAsItIs = left.Length == 0 && readNow.Count == 0;
            bool needsIds = !isFaultyAsItIs && !readNow.SequenceEqual(meant);
            if (needsIds)
                Sheet.Rows[row][column] = string.Join('|', meant);

            if (left.Length == 0)
                stranded.Add(row);
            else if (left.Length < named.Length)
                narrowed.Add(row);
            else if (needsIds)
                respelled.Add(row);
        }

        Note(
            stranded,
            $"No machine is left under {HeaderOf(column)} for",
            "There is no plan until you choose another."
        );
        Note(narrowed, $"Fewer machines are left under {HeaderOf(column)} for", "");
        Note(respelled, $"Under {HeaderOf(column)}, a machine's id replaces its old name for", "");
    }

    private void Note(List<int> rows, string opening, string sequel)
    {
        if (rows.Count == 0)
            return;
        List<string> labels = [.. rows.Take(MostNamed).Select(LabelOf)];
        if (rows.Count > MostNamed)
            labels.Add($"{rows.Count - MostNamed:N0} more");
        consequences.Add($"{opening} {Spelling.List(labels, "and")}. {sequel}".TrimEnd());
    }

    private string HeaderOf(int column) => $"“{Sheet.Headers[column]}”";

    private string LabelOf(int row)
    {
        string label = Sheet.Cell(row, ColumnFacts.Label.Name).Trim();
        return label == "" ? $"row {row + 1}" : label;
    }
}
