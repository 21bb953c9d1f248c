using System.Globalization;

namespace Tandem.Files;

/// <summary>What reading some machines gave: the machines, a fault without a place, or neither if any machine will do.</summary>
internal readonly record struct MachineChoice(MachineSet Machines, InputProblem? Fault = null);

/// <summary>Reads machines wherever users name them: in cells, in options and on the page.</summary>
internal static class MachineText
{
    private const char Separator = '|';

    /// <summary>The shop's machine for "M3", "machine 3", "3", its name, or "M3 (Lathe)"; null if it has no such machine.</summary>
    public static Machine? Named(this MachineList shop, string text)
    {
        string key = HeaderText.KeyOf(text);
        foreach (MachineEntry machine in shop)
        {
            if (IsNameOf(machine, text, key))
                return machine.Id;
        }

        int? number = NumberInId(text) ?? BareNumber(text);
        return number is >= 1 and <= MachineList.Most ? shop.Find((Machine)(number - 1))?.Id : null;
    }

    /// <summary>The machines that a cell or an option allows for a task, apart by <c>|</c>.</summary>
    /// <exception cref="InputException">One is unknown or cannot do the task. The problem is in <paramref name="setting"/>.</exception>
    public static IReadOnlyList<Machine> Parse(this MachineList shop, Setting setting, string text, KnownColumn column)
    {
        MachineChoice choice = shop.ReadAllowed(text, column.Definition.Task, "");
        return choice.Fault is { } fault
            ? throw new InputException(fault with { InSetting = setting, SettledBy = setting })
            : [.. choice.Machines];
    }

    /// <summary>The same for a cell. A fault's list of what is expected ends with <paramref name="orElse"/>.</summary>
    public static MachineChoice ReadAllowed(this MachineList shop, string text, TaskKind? task, Sentence orElse)
    {
        // A machine's own name may hold the separator, or be a word such as "Auto".
        bool isOne = !text.Contains(Separator, StringComparison.Ordinal) || shop.Any(machine => machine.Name == text);
        if (isOne && shop.Named(text) is null && MeansAny(text))
            return default;

        MachineSet able = shop.AbleTo(task);
        MachineSet allowed = default;
        foreach (string part in isOne ? [text] : Parts(text, Separator))
        {
            Machine? machine = shop.Named(part);
            if (machine is null || !able.Contains(machine.Value))
                return Bad($"{shop.Misnamed(part)}; expected {shop.InWords(able)}, or several apart by |{orElse}.");
            allowed = allowed.With(machine.Value);
        }

        return allowed.Count > 0
            ? new MachineChoice(allowed)
            : Bad($"found {Findings.Quote(text)}, so no machine may do this order; expected {shop.InWords(able)}.");
    }

    /// <summary>Exactly one of the shop's machines.</summary>
    public static MachineChoice ReadOne(this MachineList shop, string text)
    {
        if (shop.Named(text) is { } machine)
            return new MachineChoice(MachineSet.Of(machine));
        string expected = shop.InWords(shop.AbleTo(null));
        return text == ""
            ? new MachineChoice(default, new InputProblem(ProblemCode.Missing, $"it is blank; expected {expected}."))
            : Bad($"{shop.Misnamed(text)}; expected {expected}.");
    }

    /// <summary>Whether the text was surely meant to name machines, even if it names a wrong one or lists them wrongly.</summary>
    public static bool IsMentionedIn(this MachineList shop, string text) =>
        shop.Named(text) is not null
        || Parts(text, Separator).Length == 0
        || Array.Exists(Parts(text, Separator, ',', ';', '/', '+'), part =>
            NumberInId(part) is not null || shop.Named(part) is not null
        );

    public static bool MeansAny(string text) =>
        string.IsNullOrWhiteSpace(text)
        || CellValue.IsPlaceholder(WrittenNumber.Plain(text))
        || HeaderText.KeyOf(text) is "any" or "either" or "free" or "auto";

    /// <summary>The 3 of "M3", "m-3" or "Machine 3", whether or not a shop can have such a machine.</summary>
    public static int? NumberInId(string text)
    {
        string digits = HeaderText.Words(text) switch
        {
            ["m" or "machine", var number] => number,
            [var word] when word.StartsWith("machine", StringComparison.Ordinal) => word["machine".Length..],
            [['m', .. var number]] => number,
            _ => "",
        };
        return WholeNumber(digits);
    }

    /// <summary>"Lathe (M1), M2 or Grinder (M5)", so that a misspelt name can be put right.</summary>
    private static string InWords(this MachineList shop, MachineSet machines)
    {
        string[] names = [.. machines.Select(id => shop.Find(id)!.Name is { } name ? $"{name} ({id})" : $"{id}")];
        return Spelling.List(names, "or");
    }

    private static Sentence Misnamed(this MachineList shop, string text)
    {
        string found = $"found {Findings.Quote(text)}";
        if (shop.Named(text) is not null)
            return $"{found}, which only roughs";
        return NumberInId(text) is null ? found : $"{found}, which the shop does not have";
    }

    private static bool IsNameOf(MachineEntry machine, string text, string key)
    {
        if (machine.Name is not { } name)
            return false;
        string own = HeaderText.KeyOf(name);
        string id = HeaderText.KeyOf(machine.Id.ToString());
        return text == name || (own != "" && (key == own || key == id + own || key == own + id));
    }

    // A spreadsheet or a data frame may write 2 as 2.0.
    private static int? BareNumber(string text)
    {
        string plain = WrittenNumber.Plain(text);
        return WholeNumber(plain.EndsWith(".0", StringComparison.Ordinal) ? plain[..^2] : plain);
    }

    private static int? WholeNumber(string digits) =>
        int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string[] Parts(string text, params char[] separators) =>
        text.Split(separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static MachineChoice Bad(Sentence sentence) =>
        new(default, new InputProblem(ProblemCode.BadValue, sentence));
}
