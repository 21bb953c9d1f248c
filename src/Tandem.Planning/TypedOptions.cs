using System.Globalization;
using System.Numerics;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>Turns options as users type them into a request, noting every bad one rather than stopping at the first.</summary>
internal sealed class TypedOptions
{
    private readonly Func<string, string?> textOf;
    private readonly List<InputProblem> problems = [];
    private readonly Func<PlanningRequest, PlanningRequest> applySearch;
    private readonly Machine? machine;

    /// <param name="textOf">The value of a flag such as <c>--time-limit</c>, or null if it was not given.</param>
    public TypedOptions(Func<string, string?> textOf)
    {
        this.textOf = textOf;
        Reading = new ReadOptions
        {
            Unit = Choice<TimeUnit>("--unit"),
            Start = textOf("--start"),
            TimeZone = textOf("--time-zone"),
            Sheet = textOf("--sheet"),
            Encoding = textOf("--encoding"),
            DateOrder = Choice<DateOrder>("--date-order"),
            DecimalSeparator = Parsed("--decimal-separator", Separator),
            LastRow = Choice<LastRow>("--last-row"),
        };
        (TimeLimit, MemoryLimit) = (
            Parsed("--time-limit", LimitText.TimeLimit),
            Parsed("--memory-limit", LimitText.MemoryLimit)
        );
        applySearch = Search();
        machine = Choice<Machine>("--machine");
    }

    /// <summary>The flags that <c>solve</c>, <c>quote</c> and <c>verify</c> share, apart from <c>--shop</c> and <c>--column</c>.</summary>
    public static IReadOnlyList<string> Common { get; } =
    [
        "--objective",
        "--algorithm",
        "--time-limit",
        "--gap",
        "--memory-limit",
        "--m1-ready",
        "--m2-ready",
        "--unit",
        "--start",
        "--time-zone",
        "--sheet",
        "--encoding",
        "--date-order",
        "--decimal-separator",
        "--last-row",
        "--seed",
        "--harmony-memory",
        "--consideration-rate",
        "--pitch-adjustment-rate",
        "--improvisations",
    ];

    public static IReadOnlyList<string> OfNewOrder { get; } =
    ["--order", "--roughing", "--finishing", "--roughing-m2", "--release", "--machine"];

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
        InputProblem[] missing =
        [
            .. OfNewOrder
                .Where(flag => flag is "--roughing" or "--finishing" && textOf(flag) is null)
                .Select(flag => new InputProblem(
                    flag,
                    null,
                    null,
                    "it is missing; expected the new order's duration, such as 90 or 1:30."
                )
                {
                    Option = flag,
                }),
        ];
        return missing.Length > 0
            ? throw new InputException(missing)
            : new NewOrder(textOf("--roughing")!, textOf("--finishing")!)
            {
                Label = textOf("--order"),
                RoughingM2 = textOf("--roughing-m2"),
                Release = textOf("--release"),
                Machine = machine,
            };
    }

    private static char Separator(string text) =>
        text switch
        {
            "." or "point" => '.',
            "," or "comma" => ',',
            _ => throw new InputException(
                "--decimal-separator",
                $"found \"{text}\"; expected . or , (a point or a comma)."
            ),
        };

    private Func<PlanningRequest, PlanningRequest> Search()
    {
        Objective? objective = Choice<Objective>("--objective");
        PlanningAlgorithm? algorithm = Choice<PlanningAlgorithm>("--algorithm");
        double? gap = Parsed("--gap", LimitText.Gap);
        long? seed = Number<long>("--seed", "a whole number");
        int? memory = Number<int>("--harmony-memory", "a whole number"),
            improvisations = Number<int>("--improvisations", "a whole number");
        double? consideration = Number<double>("--consideration-rate", "a number from 0 to 1"),
            pitch = Number<double>("--pitch-adjustment-rate", "a number from 0 to 1");
        return defaults =>
            defaults with
            {
                Objective = objective ?? defaults.Objective,
                Algorithm = algorithm ?? defaults.Algorithm,
                TimeLimit = TimeLimit ?? defaults.TimeLimit,
                MemoryLimit = MemoryLimit ?? defaults.MemoryLimit,
                Gap = gap ?? defaults.Gap,
                M1Ready = textOf("--m1-ready"),
                M2Ready = textOf("--m2-ready"),
                Seed = seed,
                HarmonyMemory = memory,
                ConsiderationRate = consideration,
                PitchAdjustmentRate = pitch,
                Improvisations = improvisations,
            };
    }

    private T? Choice<T>(string flag)
        where T : struct, Enum => Parsed(flag, text => Spelling.Parse<T>(flag, text));

    private T? Number<T>(string flag, string expected)
        where T : struct, INumber<T> =>
        Parsed(flag, text =>
            T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T number)
                ? number
                : throw new InputException(flag, $"found \"{text}\"; expected {expected}.")
        );

    private T? Parsed<T>(string flag, Func<string, T> parse)
        where T : struct
    {
        try
        {
            return textOf(flag) is { } text ? parse(text) : null;
        }
        catch (InputException bad)
        {
            problems.AddRange(bad.Problems);
            return null;
        }
    }
}
