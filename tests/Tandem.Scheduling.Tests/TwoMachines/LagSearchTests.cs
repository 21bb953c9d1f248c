namespace Tandem.Scheduling.Tests;

public class LagSearchTests
{
    private static readonly Dictionary<string, Tuning> Paths = new()
    {
        ["default"] = new(),
        ["unreduced"] = new() { Reduce = false },
        ["no tail"] = new() { ExactTail = false },
        ["no residues"] = new() { Residues = false, FirstBand = 1 },
        ["tiny first band"] = new() { FirstBand = 0.05, ExactTail = false },
        ["wide cells"] = new() { NarrowCells = false, FirstBand = 1 },
        ["clamped cells"] = new() { CellCap = 3000, ExactTail = false },
        ["scalar"] = new() { VectorBits = 0, FirstBand = 1 },
        ["checkpoints"] = new() { SegmentBytes = 64, ExactTail = false },
        ["sparse"] = new() { WidestBand = 0 },
        ["coarse to fine"] = new() { WidestBand = 0, ExactTail = false },
        ["coarse to fine without a beam"] = new()
        {
            WidestBand = 0,
            ExactTail = false,
            Beam = false,
        },
        ["labelling"] = new() { UseLagModel = false },
    };

    public static TheoryData<string> PathNames => [.. Paths.Keys];

    [Fact]
    public void Every_path_agrees_with_enumeration() => Check.Seeds(700, random =>
        {
            Order[] orders = RandomBooks.Plain(
                random,
                random.Next(1, 10),
                random.GetItems<long>([1, 4, 12, 99, 700], 1)[0]
            );
            SolveOptions options = new()
            {
                Objective = (Objective)random.Next(2),
                M1Ready = random.Next(3),
                M2Ready = random.Next(2) * random.Next(40),
            };
            Rational? optimum = Enumeration.Optimum(orders, options);
            Assert.All(Paths, path =>
                Check.IsOptimum(optimum, Check.Solve(orders, options, path.Value), orders, options)
            );
        });

    [Fact]
    public void Every_path_agrees_with_the_unbanded_table() => Check.Seeds(200, random =>
        {
            Order[] orders = RandomBooks.Plain(
                random,
                random.Next(20, 110),
                random.GetItems<long>([3, 10, 24, 50], 1)[0]
            );
            SolveOptions options = new() { Objective = (Objective)random.Next(2) };
            Rational optimum = UnbandedTable.Optimum(orders, options.Objective);
            Assert.All(Paths, path =>
                Check.IsOptimum(optimum, Check.Solve(orders, options, path.Value), orders, options)
            );
        });

    [Fact]
    public void Times_and_weights_at_the_limits_agree_with_enumeration() => Check.Seeds(200, random =>
        {
            Order[] orders = RandomBooks.Plain(
                random,
                random.Next(1, 11),
                random.Next(2) == 0 ? 1_000_000_000_000 : 30_000_000
            );
            SolveOptions options = new() { Objective = (Objective)random.Next(2) };
            Rational? optimum = Enumeration.Optimum(orders, options);
            foreach (
                Tuning tuning in new[] { Paths["default"], Paths["coarse to fine without a beam"], Paths["labelling"] }
            )
            {
                Check.IsOptimum(optimum, Check.Solve(orders, options, tuning), orders, options);
            }
        });

    [Theory]
    [MemberData(nameof(PathNames))]
    public void A_search_stopped_at_any_point_has_a_plan_and_a_true_bound(string path)
    {
        int stopped = 0;
        Check.Seeds(12, random =>
        {
            Order[] orders = RandomBooks.Plain(random, 40, 30);
            SolveOptions options = new() { Objective = (Objective)random.Next(2) };
            Rational optimum = UnbandedTable.Optimum(orders, options.Objective);
            for (long checks = 0; checks < 2000; checks += 1 + (checks / 3))
            {
                Solution solution = Check.Solve(
                    orders,
                    options with
                    {
                        MemoryLimit = checks % 3 == 2 ? 40 * checks : 1 << 30,
                    },
                    Paths[path],
                    checks
                );
                Assert.NotNull(solution.Plan);
                Check.IsTrue(optimum, solution, orders, options);
                if (solution.Status == SolveStatus.Optimal)
                    continue;
                Assert.Contains(solution.StopReason, new[] { StopReason.TimeLimit, StopReason.MemoryLimit });
                stopped++;
            }
        });
        Assert.True(stopped > 12);
    }

    [Fact]
    public void Vector_widths_and_checkpoints_give_identical_plans() => Check.Seeds(60, random =>
        {
            Order[] orders = RandomBooks.Plain(random, 300, 99);
            SolveOptions options = new() { Objective = (Objective)random.Next(2) };
            Tuning tuning = new()
            {
                NarrowCells = random.Next(3) > 0,
                FirstBand = random.Next(1, 5),
                VectorBits = 0,
            };
            IReadOnlyList<Machine> scalar = Check.Solve(orders, options, tuning).Plan!.Machines;
            foreach (
                Tuning other in new[]
                {
                    tuning with
                    {
                        VectorBits = 128,
                    },
                    tuning with
                    {
                        VectorBits = 256,
                    },
                    tuning with
                    {
                        VectorBits = 512,
                        SegmentBytes = 999,
                    },
                }
            )
            {
                Assert.Equal(scalar, Check.Solve(orders, options, other).Plan!.Machines);
            }
        });

    [Fact]
    public void The_sparse_search_agrees_with_the_band_on_long_books_with_fine_times() => Check.Seeds(12, random =>
        {
            Order[] orders = RandomBooks.Plain(random, 120, 4000);
            SolveOptions options = new() { Objective = (Objective)random.Next(2) };
            Check.IsOptimum(
                Check.Solve(orders, options, Paths["no tail"]).Value,
                Check.Solve(orders, options, Paths["sparse"]),
                orders,
                options
            );
        });

    [Fact]
    public void A_long_book_of_two_nearly_equal_sizes_agrees_with_counting_them() => Check.Seeds(6, random =>
        {
            // With x of the 997s and y of the 1000s on M2, M1 ends at the total less those, and M2 at those plus any idle time.
            // The first order fills M2 and the last M1 for longer than all the others, so M2 need never idle.
            Order[] middle =
            [
                .. Enumerable.Range(0, 300).Select(_ => new Order("", random.Next(2) == 0 ? 997 : 1000, 0)),
            ];
            int small = middle.Count(order => order.Roughing == 997),
                large = middle.Length - small,
                total = (997 * small) + (1000 * large);
            int best = Enumerable
                .Range(0, small + 1)
                .Min(x =>
                    Enumerable
                        .Range(0, large + 1)
                        .Min(y => Math.Max((997 * x) + (1000 * y), total - (997 * x) - (1000 * y)))
                );
            Solution solution = Check.Solve(
                [new Order("", total, 0), .. middle, new Order("", total, 0)],
                new SolveOptions(),
                Tuning.Default
            );
            Assert.Equal((SolveStatus.Optimal, (Rational)total + best), (solution.Status, solution.Value));
        });

    [Fact]
    public void Greedy_completes_every_order_less_than_one_roughing_after_its_earliest() => Check.Seeds(150, random =>
        {
            Order[] orders = RandomBooks.Plain(random, 8, 40, pins: false);
            Plan greedy = Solver.Solve(new OrderBook(orders), new SolveOptions { Algorithm = Algorithm.Greedy }).Plan!;
            Rational[][] plans = [.. Enumeration.ValidPlans(orders, new SolveOptions())];
            Rational longest = Rational.Max(orders.Max(order => order.Roughing), 1);
            for (int j = 0; j < orders.Length; j++)
                Assert.True(greedy[j].FinishingEnd < plans.Min(ends => ends[j]) + longest);
        });
}
