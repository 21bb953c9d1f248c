namespace Tandem.Scheduling.Tests;

public class DensePassTests
{
    private static readonly Tuning DenseAtOnce = new()
    {
        FirstBeam = 1,
        DenseFromWidth = 1,
        DenseWorkPerPart = 500,
        UseLagModel = false,
        BreakTies = false,
    };

    private static readonly Tuning ByDominanceAlone = new()
    {
        Bounds = false,
        Beam = false,
        DenseFromWidth = null,
        UseLagModel = false,
    };

    [Theory]
    [InlineData(3, 1)]
    [InlineData(20, 1)]
    [InlineData(20, 15)]
    [InlineData(480, 1)]
    public void From_a_poor_plan_it_bounds_the_optimum_and_finds_it(long longest, long stepsPerTick)
    {
        int improved = 0;
        Check.Seeds(600, random =>
        {
            (Order[] orders, SolveOptions options) = Summed(random, random.Next(2, 10), longest);
            orders = Array.ConvertAll(orders, order => Stretched(order, stepsPerTick, random));
            options = Stretched(options, stepsPerTick);
            if (Enumeration.Optimum(orders, options) is not { } optimum)
                return;

            var book = new OrderBook(orders);
            Search search = Search.Begin(book, options, CancellationToken.None);
            Assert.Contains(Enumeration.Choices(orders), plan => search.Offer(plan));
            Int128 first = search.Value;
            RunDensePass(search);

            Solution solution = search.ToSolution(book);
            Check.IsTrue(optimum, solution, orders, options);

            // Ticks are exact unless a task of no length falls in a closed period.
            bool hasIdleTask = orders.Any(order => order.Roughing == 0 || order.Finishing == 0);
            if (options.M1Closed is null || !hasIdleTask)
                Check.IsOptimum(optimum, solution, orders, options);
            improved += search.Value < first ? 1 : 0;
        });
        Assert.True(improved > 200, $"Only {improved} plans came from the pass.");
    }

    [Fact]
    public void Longer_books_get_the_optimum_of_a_search_without_bounds_and_one_plan_on_any_number_of_threads()
    {
        int byDensePass = 0;
        Check.Seeds(150, random =>
        {
            (Order[] orders, SolveOptions options) = Summed(random, random.Next(20, 50), random.Next(2) == 0 ? 24 : 60);
            Rational? optimum = Check.Solve(orders, options, ByDominanceAlone).Value;
            Solution alone = Check.Solve(orders, options with { Threads = 1 }, DenseAtOnce);
            Solution shared = Check.Solve(orders, options with { Threads = 4 }, DenseAtOnce);

            Check.IsOptimum(optimum, alone, orders, options);
            Assert.Equal(alone.Plan?.Machines, shared.Plan?.Machines);
            Assert.Equal(alone.Statistics.States, shared.Statistics.States);
            byDensePass += alone.Statistics.Methods.Contains("dense labelling") ? 1 : 0;
        });
        Assert.True(byDensePass > 50, $"Only {byDensePass} books needed the pass.");
    }

    [Fact]
    public void Stopped_by_time_or_memory_it_claims_only_what_is_true()
    {
        HashSet<StopReason> seen = [];
        Check.Seeds(40, random =>
        {
            (Order[] orders, SolveOptions options) = Summed(random, 40, 24);
            Rational? optimum = Check.Solve(orders, options, ByDominanceAlone).Value;
            foreach (long memory in (long[])[60_000, 100_000, 150_000, 250_000, 400_000])
                Note(Check.Solve(orders, options with { MemoryLimit = memory }, DenseAtOnce));
            for (long checks = 300; checks < 1500; checks += 41)
                Note(Check.Solve(orders, options, DenseAtOnce, checks));

            void Note(Solution solution)
            {
                Check.IsTrue(optimum, solution, orders, options);
                if (solution.Statistics.Methods.Contains("dense labelling"))
                    seen.Add(solution.StopReason);
            }
        });
        Assert.Equal([StopReason.Completed, StopReason.TimeLimit, StopReason.MemoryLimit], seen.Order());
    }

    [Fact]
    public void Costs_too_large_for_a_cell_are_left_to_the_other_passes() => Check.Seeds(200, random =>
        {
            (Order[] orders, SolveOptions options) = Summed(random, 9, 480);
            orders = Array.ConvertAll(orders, order => order with { Weight = random.Next(20_000_000) });
            Check.IsOptimum(
                Enumeration.Optimum(orders, options),
                Check.Solve(orders, options, DenseAtOnce),
                orders,
                options
            );
        });

    private static void RunDensePass(Search search)
    {
        var model = new LabellingModel(new TwoMachineShop(search.Instance));

        // The lag table would offer plans of its own.
        var costToGo = new CostToGo(model, DenseAtOnce with { LagTable = false });
        if (!costToGo.Prepare(search, width: 16, otherBytes: 0))
            return;
        DeadlineCuts? cuts = model.Shop.Orders.Deadline is { } deadlines ? new DeadlineCuts(model, deadlines) : null;
        var pass = new DensePass(model, search, cuts, costToGo, DenseAtOnce);

        // It has to wait, and then go on.
        pass.Continue(mostWork: 600);
        if (!search.IsOver)
            pass.Continue(mostWork: 1 << 30);
    }

    private static (Order[] Orders, SolveOptions Options) Summed(Random random, int count, long longest)
    {
        Objective[] summed = [Objective.WeightedCompletion, Objective.WeightedTardiness, Objective.WeightedLate];
        (Order[] orders, SolveOptions options) = RandomBooks.Shop(random, count, longest, deadlineShare: 2.0 / count);
        return (
            Array.ConvertAll(orders, order => order with { Weight = random.Next(7) }),
            options with
            {
                Objective = summed[random.Next(3)],
            }
        );
    }

    /// <summary>Due dates and deadlines need not fall on a tick.</summary>
    private static Order Stretched(Order order, long factor, Random random) =>
        order with
        {
            Roughing = order.Roughing * factor,
            RoughingM2 = order.RoughingM2 * factor,
            Finishing = order.Finishing * factor,
            Release = order.Release * factor,
            Due = (order.Due * factor) + random.NextInt64(factor),
            Deadline = (order.Deadline * factor) + random.NextInt64(factor),
        };

    private static SolveOptions Stretched(SolveOptions options, long factor)
    {
        return options with
        {
            M1Ready = options.M1Ready * factor,
            M2Ready = options.M2Ready * factor,
            M1Closed = options.M1Closed?.Select(Stretch),
            M2Closed = options.M2Closed?.Select(Stretch),
        };

        Period Stretch(Period period) => new(period.Start * factor, period.End * factor);
    }
}
