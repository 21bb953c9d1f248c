namespace Tandem.Research.Tests;

public class HarmonySearchTests
{
    private static readonly OrderBook Book = BookGenerator.Uniform(60, 1, new(1, 99), new(1, 30));
    private static readonly SolveOptions Weighted = SmallBooks.For(Objective.WeightedCompletion);

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void It_finds_the_optimum_of_small_books_but_claims_only_what_the_bound_proves(Objective objective)
    {
        int unproven = 0;
        foreach (OrderBook book in SmallBooks.Take(300))
        {
            Solution solution = HarmonySearch.Solve(
                book,
                SmallBooks.For(objective),
                new HarmonyOptions { Improvisations = 3000 }
            );
            Rational optimum = Enumeration.Optimum(book, objective);
            Enumeration.AssertTruthful(book, solution, optimum);
            Assert.Equal(optimum, solution.Value);
            unproven += solution.Status == SolveStatus.Feasible ? 1 : 0;
        }

        Assert.InRange(unproven, 1, 299);
    }

    [Fact]
    public void Improvising_brings_a_long_book_within_one_percent()
    {
        double optimum = (double)ContinuousModules.Solve(Book, Weighted).Solution.Value!.Value;
        double Excess(HarmonyOptions options) =>
            ((double)HarmonySearch.Solve(Book, Weighted, options).Value!.Value / optimum) - 1;
        Assert.InRange(Excess(new HarmonyOptions()), 0, 0.01);
        Assert.InRange(Excess(new HarmonyOptions { Improvisations = 0 }), 0.02, 1);
    }

    [Fact]
    public void The_same_parameters_give_the_same_plan_and_each_parameter_matters()
    {
        var brief = new HarmonyOptions { Improvisations = 200 };
        IReadOnlyList<Machine> Plan(HarmonyOptions options) =>
            HarmonySearch.Solve(Book, Weighted, options).Plan!.Machines;
        Assert.Equal(Plan(brief), Plan(brief));
        Assert.All(
            [
                brief with
                {
                    Seed = 2,
                },
                brief with
                {
                    MemorySize = 1,
                },
                brief with
                {
                    ConsiderationRate = 0.5,
                },
                brief with
                {
                    PitchAdjustmentRate = 1,
                },
            ],
            other => Assert.NotEqual(Plan(brief), Plan(other))
        );
    }

    [Fact]
    public void Parameters_out_of_range_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new HarmonyOptions { MemorySize = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new HarmonyOptions { ConsiderationRate = 1.1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new HarmonyOptions { PitchAdjustmentRate = double.NaN });
        Assert.Throws<ArgumentOutOfRangeException>(() => new HarmonyOptions { Improvisations = -1 });
    }
}
