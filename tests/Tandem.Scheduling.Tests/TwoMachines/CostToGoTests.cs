namespace Tandem.Scheduling.Tests;

public class CostToGoTests
{
    [Theory]
    [InlineData(16)]
    [InlineData(1024)]
    public void No_bound_is_above_what_the_rest_of_any_plan_costs(int width) => Check.Seeds(400, random =>
        {
            (Order[] orders, SolveOptions options) = RandomBooks.Shop(
                random,
                8,
                random.Next(2) == 0 ? 6 : 30,
                deadlineShare: 0
            );
            options = options with
            {
                Objective = random.Next(2) == 0 ? Objective.WeightedCompletion : Objective.WeightedTardiness,
                M1Closed = random.Next(4) == 0 ? null : Shifts(random),
                M2Closed = random.Next(4) == 0 ? null : Shifts(random),
            };
            Search search = Search.Begin(new OrderBook(orders), options, CancellationToken.None);
            var shop = new TwoMachineShop(search.Instance);
            var model = new LabellingModel(shop);
            search.Offer(TwoMachineGreedy.Choose(shop));
            var costToGo = new CostToGo(model, Tuning.Default);
            costToGo.Prepare(search, width, otherBytes: 0);

            foreach (Machine[] plan in Enumeration.Choices(orders))
            {
                Rational[] ends = Enumeration.Completions(orders, plan, options);
                (long m1Free, long m2Free) = (shop.M1Ready, shop.M2Ready);
                for (int stage = 0; stage < orders.Length; stage++)
                {
                    double rest = (double)Enumeration.Value(orders[stage..], ends[stage..], options.Objective);
                    double bound = costToGo.Bound(stage, model.Relaxation.OpenTimesAt(m1Free, m2Free));
                    Assert.True(
                        bound * model.Relaxation.CostShrink <= rest,
                        $"Before order {stage}: {bound} > {rest}."
                    );
                    (m1Free, m2Free) = shop.Advance(stage, plan[stage], m1Free, m2Free);
                }
            }
        });

    [Fact]
    public void Under_shifts_the_lag_table_closes_a_good_part_of_the_gap()
    {
        var random = new Random(1);
        Order[] orders =
        [
            .. Enumerable
                .Range(1, 300)
                .Select(number => new Order($"J{number}", random.Next(1, 49), random.Next(1, 25))),
        ];
        orders = Array.ConvertAll(orders, order => order with { RoughingM2 = random.Next(1, 49) });
        Period[] nights = [.. Enumerable.Range(0, 400).Select(day => new Period((144 * day) + 96, 144 * (day + 1)))];
        var options = new SolveOptions
        {
            Objective = Objective.WeightedCompletion,
            M1Closed = nights,
            M2Closed = nights,
        };
        var book = new OrderBook(orders);
        double optimum = (double)
            Solver
                .Solve(
                    book,
                    options with
                    {
                        TimeLimit = Timeout.InfiniteTimeSpan,
                    },
                    TestContext.Current.CancellationToken
                )
                .Value!.Value;

        Assert.InRange(
            optimum - FirstBound(Tuning.Default),
            0,
            0.7 * (optimum - FirstBound(new Tuning { LagTable = false }))
        );

        double FirstBound(Tuning tuning)
        {
            Search search = Search.Begin(book, options, CancellationToken.None);
            var shop = new TwoMachineShop(search.Instance);
            search.Offer(TwoMachineGreedy.Choose(shop));
            new CostToGo(new LabellingModel(shop), tuning).Prepare(search, width: 128, otherBytes: 0);
            return (double)search.Bound;
        }
    }

    /// <summary>Without end, and with a longer rest every few shifts. The two machines' hours may differ tenfold.</summary>
    private static IEnumerable<Period> Shifts(Random random)
    {
        int first = random.Next(30);
        int open = random.Next(3, 40);
        int closed = random.Next(1, 40);
        int weekend = random.Next(100);
        return Periods();

        IEnumerable<Period> Periods()
        {
            long start = first;
            for (int day = 1; ; day++)
            {
                long end = start + closed + (day % 3 == 0 ? weekend : 0);
                yield return new Period(start, end);
                start = end + open;
            }
        }
    }
}
