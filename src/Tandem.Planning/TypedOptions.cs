using System.Globalization;
using System.Numerics;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>Turns options as users type them into a request, noting every bad one rather than stopping at the first.</summary>
internal sealed class TypedOptions
{
    private readonly Func<Setting, string?> textOf;
    private readonly List<InputProblem> problems = [];
    private readonly Func<PlanningRequest, PlanningRequest> applySearch;

    /// <param name="textOf">A setting's value as typed, or null if it was not given.</param>
    /// <param name="textsOf">The values of a <see cref="Repeatable"/> setting.</param>
    public TypedOptions(Func<Setting, string?> textOf, Func<Setting, IReadOnlyList<string>>? textsOf = null)
    {
        this.textOf = textOf;
        textsOf ??= setting => textOf(setting) is { } only ? [only] : [];
        Reading = new ReadOptions
        {
            Roughers = MachineCount(Setting.Roughers),
            Finishers = MachineCount(Setting.Finishers),
            Columns = textsOf(Setting.Column),
            Operations = textsOf(Setting.Operation),
            Constants = textsOf(Setting.Set),
            Unit = Choice<TimeUnit>(Setting.Unit),
            Start = textOf(Setting.Start),
            TimeZone = textOf(Setting.TimeZone),
            Sheet = textOf(Setting.Sheet),
            Encoding = textOf(Setting.Encoding),
            DateOrder = Choice<DateOrder>(Setting.DateOrder),
            DecimalSeparator = Parsed(Setting.DecimalSeparator, Separator),
            LastRow = Choice<LastRow>(Setting.LastRow),
        };
        TimeLimit = Parsed(Setting.TimeLimit, LimitText.TimeLimit);
        MemoryLimit = Parsed(Setting.MemoryLimit, LimitText.MemoryLimit);
        applySearch = Search(textsOf(Setting.Ready));
    }

    /// <summary>The settings that the planning commands share, apart from the shop and the column mappings.</summary>
    public static IReadOnlyList<Setting> Common { get; } =
    [
        Setting.Objective,
        Setting.Algorithm,
        Setting.TimeLimit,
        Setting.Gap,
        Setting.MemoryLimit,
        Setting.Threads,
        Setting.Overtake,
        Setting.Roughers,
        Setting.Finishers,
        Setting.Ready,
        Setting.M1Ready,
        Setting.M2Ready,
        Setting.Unit,
        Setting.Start,
        Setting.TimeZone,
        Setting.Sheet,
        Setting.Encoding,
        Setting.DateOrder,
        Setting.DecimalSeparator,
        Setting.LastRow,
        Setting.Operation,
        Setting.Set,
        Setting.Seed,
        Setting.HarmonyMemory,
        Setting.ConsiderationRate,
        Setting.PitchAdjustmentRate,
        Setting.Improvisations,
    ];

    /// <summary>The settings that may be given more than once.</summary>
    public static IReadOnlyList<Setting> Repeatable { get; } =
    [Setting.Column, Setting.Operation, Setting.Set, Setting.Ready];

    public static IReadOnlyList<Setting> OfNewOrder { get; } =
    [.. Planning.NewOrder.Described.Select(column => Setting.OfColumn(column.Name))];

    /// <summary>What is wrong with the values. Each bad one counts as not given.</summary>
    public IReadOnlyList<InputProblem> Problems => problems;

    /// <summary>Without the shop, which is a file.</summary>
    public ReadOptions Reading { get; }

    public TimeSpan? TimeLimit { get; }

    public long? MemoryLimit { get; }

    public PlanningRequest Request(LoadedBook book) => applySearch(new PlanningRequest(book));

    /// <exception cref="InputException">A duration is missing.</exception>
    public NewOrder NewOrder()
    {
        Dictionary<string, string> cells = [];
        List<InputProblem> missing = [];
        Sentence sentence = "it is missing; expected the new order's duration, such as 90 or 1:30.";
        foreach (KnownColumn column in Planning.NewOrder.Described)
        {
            var setting = Setting.OfColumn(column.Name);
            if (textOf(setting) is { } text)
                cells[column.Name] = text;
            else if (column.IsRequired)
                missing.Add(new InputProblem(ProblemCode.Missing, sentence, setting) { InSetting = setting });
        }

        return missing.Count > 0 ? throw new InputException(missing) : new NewOrder(cells);
    }

    private static char Separator(string text) =>
        text switch
        {
            "." or "point" => '.',
            "," or "comma" => ',',
            _ => throw new InputException(
                ProblemCode.BadValue,
                Setting.DecimalSeparator,
                $"found \"{text}\"; expected . or , (a point or a comma)."
            ),
        };

    private static bool Switch(Setting setting, string text) =>
        bool.TryParse(text, out bool isOn)
            ? isOn
            : throw InputException.BadSetting(setting, $"found {Findings.Quote(text)}; expected true or false.");

    private Func<PlanningRequest, PlanningRequest> Search(IReadOnlyList<string> ready)
    {
        Objective? objective = Choice<Objective>(Setting.Objective);
        PlanningAlgorithm? algorithm = Choice<PlanningAlgorithm>(Setting.Algorithm);
        double? gap = Parsed(Setting.Gap, LimitText.Gap);
        int? threads = Parsed(Setting.Threads, LimitText.Threads);
        int? overtake = Parsed(Setting.Overtake, LimitText.Overtake);
        bool? asPlanned = Parsed(Setting.AsPlanned, text => Switch(Setting.AsPlanned, text));
        long? seed = Number<long>(Setting.Seed, "a whole number");
        int? memory = Number<int>(Setting.HarmonyMemory, "a whole number"),
            improvisations = Number<int>(Setting.Improvisations, "a whole number");
        double? consideration = Number<double>(Setting.ConsiderationRate, "a number from 0 to 1"),
            pitch = Number<double>(Setting.PitchAdjustmentRate, "a number from 0 to 1");
        return defaults =>
            defaults with
            {
                Objective = objective ?? defaults.Objective,
                Algorithm = algorithm ?? defaults.Algorithm,
                TimeLimit = TimeLimit ?? defaults.TimeLimit,
                MemoryLimit = MemoryLimit ?? defaults.MemoryLimit,
                Threads = threads ?? defaults.Threads,
                Gap = gap ?? defaults.Gap,
                M1Ready = textOf(Setting.M1Ready),
                M2Ready = textOf(Setting.M2Ready),
                Ready = ready,
                Overtake = overtake,
                AsPlanned = asPlanned ?? false,
                Seed = seed,
                HarmonyMemory = memory,
                ConsiderationRate = consideration,
                PitchAdjustmentRate = pitch,
                Improvisations = improvisations,
            };
    }

    // The other role needs a machine too.
    private int? MachineCount(Setting setting) =>
        Parsed(setting, text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count is >= 1 and < MachineList.Most
                ? count
                : throw InputException.BadSetting(
                    setting,
                    $"found \"{text}\"; expected a whole number from 1 to {MachineList.Most - 1}, since a shop has at most {MachineList.Most} machines."
                )
        );

    private T? Choice<T>(Setting setting)
        where T : struct, Enum => Parsed(setting, text => Spelling.Parse<T>(setting, text));

    private T? Number<T>(Setting setting, string expected)
        where T : struct, INumber<T> =>
        Parsed(setting, text =>
            T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T number)
                ? number
                : throw new InputException(ProblemCode.BadValue, setting, $"found \"{text}\"; expected {expected}.")
        );

    private T? Parsed<T>(Setting setting, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return textOf(setting) is { } text ? parse(text) : null;
        }
        catch (InputException bad)
        {
            problems.AddRange(bad.Problems);
            return null;
        }
    }
}
