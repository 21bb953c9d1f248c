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
    private readonly Machine? machine;

    /// <param name="textOf">A setting's value as typed, or null if it was not given.</param>
    public TypedOptions(Func<Setting, string?> textOf)
    {
        this.textOf = textOf;
        Reading = new ReadOptions
        {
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
        applySearch = Search();
        machine = Choice<Machine>(Setting.OfColumn(Columns.Machine.Name));
    }

    /// <summary>The settings that <c>solve</c>, <c>quote</c> and <c>verify</c> share, apart from the shop and the column mappings.</summary>
    public static IReadOnlyList<Setting> Common { get; } =
    [
        Setting.Objective,
        Setting.Algorithm,
        Setting.TimeLimit,
        Setting.Gap,
        Setting.MemoryLimit,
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
        Setting.Seed,
        Setting.HarmonyMemory,
        Setting.ConsiderationRate,
        Setting.PitchAdjustmentRate,
        Setting.Improvisations,
    ];

    public static IReadOnlyList<Setting> OfNewOrder { get; } =
    [
        Setting.OfColumn(Columns.Order.Name),
        Setting.OfColumn(Columns.Roughing.Name),
        Setting.OfColumn(Columns.Finishing.Name),
        Setting.OfColumn(Columns.RoughingM2.Name),
        Setting.OfColumn(Columns.Release.Name),
        Setting.OfColumn(Columns.Machine.Name),
    ];

    /// <summary>What is wrong with the values. Each bad one counts as not given.</summary>
    public IReadOnlyList<InputProblem> Problems => problems;

    /// <summary>Without the shop and the column mappings, which are not single texts.</summary>
    public ReadOptions Reading { get; }

    public TimeSpan? TimeLimit { get; }

    public long? MemoryLimit { get; }

    public PlanningRequest Request(LoadedBook book) => applySearch(new PlanningRequest(book));

    /// <exception cref="InputException">A duration is missing.</exception>
    public NewOrder NewOrder()
    {
        Setting[] needed = [Setting.OfColumn(Columns.Roughing.Name), Setting.OfColumn(Columns.Finishing.Name)];
        Sentence sentence = "it is missing; expected the new order's duration, such as 90 or 1:30.";
        InputProblem[] missing =
        [
            .. needed
                .Where(setting => textOf(setting) is null)
                .Select(setting => new InputProblem(ProblemCode.Missing, sentence, setting) { InSetting = setting }),
        ];
        return missing.Length > 0
            ? throw new InputException(missing)
            : new NewOrder(
                textOf(Setting.OfColumn(Columns.Roughing.Name))!,
                textOf(Setting.OfColumn(Columns.Finishing.Name))!
            )
            {
                Label = textOf(Setting.OfColumn(Columns.Order.Name)),
                RoughingM2 = textOf(Setting.OfColumn(Columns.RoughingM2.Name)),
                Release = textOf(Setting.OfColumn(Columns.Release.Name)),
                Machine = machine,
            };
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

    private Func<PlanningRequest, PlanningRequest> Search()
    {
        Objective? objective = Choice<Objective>(Setting.Objective);
        PlanningAlgorithm? algorithm = Choice<PlanningAlgorithm>(Setting.Algorithm);
        double? gap = Parsed(Setting.Gap, LimitText.Gap);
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
                Gap = gap ?? defaults.Gap,
                M1Ready = textOf(Setting.M1Ready),
                M2Ready = textOf(Setting.M2Ready),
                Seed = seed,
                HarmonyMemory = memory,
                ConsiderationRate = consideration,
                PitchAdjustmentRate = pitch,
                Improvisations = improvisations,
            };
    }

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
