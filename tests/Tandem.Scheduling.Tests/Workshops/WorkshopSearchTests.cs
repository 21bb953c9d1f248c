namespace Tandem.Scheduling.Tests;

public class WorkshopSearchTests
{
    private const int Any = SolveOptions.OvertakeAny;
    private static readonly Tuning WorkshopOnly = new() { TwoMachineEngines = false };

    [Theory]
    [InlineData(0, 4, 200)]
    [InlineData(0, 30, 400)]
    [InlineData(0, 100_000, 80)]
    [InlineData(0, 1_000_000_000_000, 80)]
    [InlineData(1, 30, 120)]
    [InlineData(2, 30, 120)]
    [InlineData(3, 30, 80)]
    [InlineData(2, 1_000_000_000_000, 40)]
    [InlineData(Any, 30, 80)]
    public void Agrees_with_enumeration_and_every_bound_on_the_way_is_true(int overtake, long longest, int seeds) =>
        Check.Seeds(seeds, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, longest).Enumerable(overtake);
            var truth = new WorkshopTruth(orders, options);
            Rational? optimum = truth.Optimum();
            Tuning[] tunings =
            [
                Tuning.Default,
                WorkshopOnly with
                {
                    FirstWorkshopBeam = 1,
                    WorkBeforeDetours = random.Next(4) == 0 ? 0 : long.MaxValue / 8,
                },
                WorkshopOnly with
                {
                    Beam = false,
                    Dominance = random.Next(2) == 0,
                    Bounds = random.Next(2) == 0,
                },
            ];
            foreach (Tuning tuning in tunings)
            {
                Solution solution = Check.Solve(orders, options, tuning);
                Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
                Assert.Equal(optimum, solution.Value);
                truth.Confirms(solution, optimum);
            }

            for (long checks = 0; checks < 20_000; checks += 1 + random.NextInt64(1 + (2 * checks)))
                truth.Confirms(Check.Solve(orders, options, tunings[1], checks), optimum);
            truth.Confirms(Check.Solve(orders, options with { Algorithm = Algorithm.Greedy }, WorkshopOnly), optimum);
            truth.Confirms(
                Check.Solve(orders, options with { MemoryLimit = 1 + random.Next(40_000) }, WorkshopOnly),
                optimum
            );
        });

    [Fact]
    public void Agrees_with_the_two_machine_engines_on_books_too_long_to_enumerate() => Check.Seeds(200, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, 40, 30, deadlineShare: 0.05);
            Rational? optimum = Check.Solve(orders, options, Tuning.Default).Value;
            Check.IsOptimum(optimum, Check.Solve(orders, options, WorkshopOnly), orders, options);
        });

    [Theory]
    [InlineData(1, 1, 16, 0)]
    [InlineData(2, 1, 11, 0)]
    [InlineData(2, 2, 7, 0)]
    [InlineData(1, 1, 10, 2)]
    public void Bounds_change_no_optimum_of_longer_books(int roughers, int finishers, int count, int overtake) =>
        Check.Seeds(60, random =>
        {
            (Order[] orders, SolveOptions options) = new RandomWorkshops(random, 30).Of(
                count,
                roughers,
                finishers,
                overtake
            );
            Rational? optimum = Check.Solve(orders, options, WorkshopOnly with { Beam = false, Bounds = false }).Value;
            Solution solution = Check.Solve(
                orders,
                options,
                WorkshopOnly with
                {
                    FirstWorkshopBeam = 1,
                    WorkBeforeDetours = random.Next(4) == 0 ? 0 : long.MaxValue / 8,
                }
            );
            Assert.Equal(optimum, solution.Value);
            new WorkshopTruth(orders, options).Confirms(solution, optimum);
        });
}
