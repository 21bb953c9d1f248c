using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>A book of <c>tandem generate --family workshop</c>, and what is asked of it. Features are off unless set.</summary>
internal sealed record WorkshopCase(int Roughers, int Finishers, int Orders, Objective Objective)
{
    public int Seed { get; init; } = 1;

    /// <summary>Setups come with transfers.</summary>
    public bool HasSetups { get; init; }

    public bool IsUnequal { get; init; }

    public bool IsReleased { get; init; }

    public int Overtake { get; init; }

    /// <summary>As in <c>3+2, 100 orders, setups, K=2, makespan, seed 7</c>.</summary>
    public string Name
    {
        get
        {
            List<string> parts = [$"{Roughers}+{Finishers}", $"{Orders} orders"];
            if (HasSetups)
                parts.Add("setups");
            if (IsUnequal)
                parts.Add("unequal");
            if (IsReleased)
                parts.Add("released");
            if (Overtake > 0)
                parts.Add(Overtake == SolveOptions.OvertakeAny ? "any" : $"K={Overtake}");
            return string.Join(", ", [.. parts, Spelling.Of(Objective), $"seed {Seed}"]);
        }
    }

    private WorkshopRecipe Recipe
    {
        get
        {
            var usual = new WorkshopRecipe();
            GeneratedDates dueDates = Books.PaperObjectives.Contains(Objective)
                ? GeneratedDates.None
                : GeneratedDates.Due;
            return usual with
            {
                Roughers = Roughers,
                Finishers = Finishers,

                // The finishing machines have some time left for roughing, so that there is something to choose.
                Finishing = new WholeRange(1, 60 * Finishers / Roughers),
                Families = HasSetups ? usual.Families : 0,
                Transfer = HasSetups ? usual.Transfer : new WholeRange(0, 0),
                Spread = IsUnequal ? usual.Spread : 0,
                Dates = IsReleased ? GeneratedDates.ReleaseAndDue : dueDates,
            };
        }
    }

    public OrderBook MakeBook() => WorkshopGenerator.Generate(Orders, Seed, Recipe);

    public SolveOptions Options(Settings settings) =>
        new()
        {
            Objective = Objective,
            MoreMachines = Recipe.MoreMachines(),
            Overtake = Overtake,
            TimeLimit = settings.TimeLimit,
        };
}
