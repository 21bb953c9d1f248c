using System.Globalization;
using System.Xml.Linq;

namespace Tandem.Scheduling.Tests;

/// <summary>The worked example in method.md, and its figure, show what the code computes for the orders listed there.</summary>
public class WorkedExampleTests
{
    private const int ShownExcesses = 9;

    private static readonly string Manual = Read("method.md");
    private static readonly SolveOptions Options = new() { Objective = Objective.WeightedCompletion };
    private static readonly OrderBook Book = new(
        Cells("Roughing a")
            .Zip(Cells("Finishing b"))
            .Select((times, index) => new Order($"J{index + 1}", times.First, times.Second))
    );
    private static readonly LagModel Model = LagModel.Of(new TwoMachineShop(Instances.Of(Book, Options)), reduce: true);
    private static readonly Solution Optimum = Solver.Solve(Book, Options);
    private static readonly Plan Baseline = Solver
        .Solve(new OrderBook(Book.Select(order => order with { Machine = Machine.M1 })), Options)
        .Plan!;

    [Fact]
    public void The_baseline_gives_the_demands_and_the_first_bound()
    {
        long[] work =
        [
            .. ForEachOrder(index => Book.Take(index + 1).Sum(order => Whole(order.Roughing + order.Finishing))),
        ];
        long[] lag = [.. Baseline.Select(line => Whole(line.FinishingEnd - line.RoughingEnd))];
        AssertRow("Roughing a", Book.Select(order => Whole(order.Roughing)));
        AssertRow("Finishing b", Book.Select(order => Whole(order.Finishing)));
        AssertRow("Work so far P", work);
        AssertRow("Baseline's lag L", lag);
        AssertRow("Demand d", Model.Demand);
        AssertRow("Remaining weight W", ForEachOrder(RemainingWeight));

        Solution greedy = Solver.Solve(Book, Options with { Algorithm = Algorithm.Greedy });
        Assert.Contains($"first bound is ({work.Sum()} + {lag.Sum()}) / 2 = {greedy.LowerBound}.", Manual);
        Assert.Contains($"The greedy plan has the value {greedy.Value}.", Manual);
    }

    [Fact]
    public void The_table_is_the_banded_programs_and_proves_the_optimum()
    {
        long[][] costs = Table();
        long[] path = [0, .. Excesses()];
        for (int stage = 0; stage < costs.Length; stage++)
        {
            IEnumerable<string> cells = costs[stage]
                [..ShownExcesses]
                .Select((cost, excess) => excess == path[stage] ? $"**{cost}**" : $"{cost}");
            Assert.Contains($"| U({stage}, e) | {string.Join(" | ", cells)} |", Manual);
        }

        Assert.Contains($"3 + U(2, 0) = {3 + costs[2][0]}.", Manual);
        Assert.Contains($"U(2, 9) = {costs[2][9]}.", Manual);
        Assert.Contains($" + {costs[0][0]}) / 2 = {Model.ValueOf(costs[0][0])}.", Manual);
        Check.IsOptimum(Enumeration.Optimum([.. Book], Options), Optimum, [.. Book], Options);
    }

    [Fact]
    public void The_plan_is_the_solvers()
    {
        Plan plan = Optimum.Plan!;
        long[] excess = Excesses();
        long[] idle = [.. ForEachOrder(IdleBefore)];
        Assert.Contains($"| Roughed on | {string.Join(" | ", plan.Machines)} |", Manual);
        AssertRow("Excess after it", excess);
        AssertRow("M2's idle time", idle);
        AssertRow("Cost W·idle + w·e", ForEachOrder(index => (RemainingWeight(index) * idle[index]) + excess[index]));
        AssertRow("Completion C", plan.Select(line => Whole(line.FinishingEnd)));

        long IdleBefore(int index)
        {
            PlannedOrder line = plan[index];
            Rational startOnM2 = line.Machine == Machine.M2 ? line.RoughingStart : line.FinishingStart;
            return Whole(startOnM2 - (index == 0 ? 0 : plan[index - 1].FinishingEnd));
        }
    }

    [Theory]
    [InlineData("baseline")]
    [InlineData("optimum")]
    public void The_figure_draws_both_plans(string panel)
    {
        Plan plan = panel == "baseline" ? Baseline : Optimum.Plan!;
        XElement drawn = XElement
            .Parse(Read("worked-example.svg"))
            .Elements()
            .Single(group => (string?)group.Attribute("id") == panel);
        IEnumerable<string> bars = drawn
            .Descendants()
            .Where(part => part.Name.LocalName == "title")
            .Select(title => title.Value);
        Assert.Equal(plan.SelectMany(BarsOf), bars);
        Assert.Contains($"add up to {plan.Sum(line => Whole(line.FinishingEnd))}.", drawn.Value);

        static string[] BarsOf(PlannedOrder line) =>
            [
                $"{line.Label} roughing on {line.Machine}, {line.RoughingStart} to {line.RoughingEnd}",
                $"{line.Label} finishing on M2, {line.FinishingStart} to {line.FinishingEnd}",
            ];
    }

    /// <summary>The low end of each row of the banded program's table, by stage.</summary>
    private static long[][] Table()
    {
        Band band = Band.First(Model, Tuning.Default)!;
        var table = new BandTable<long, long, OneLane<long>>(Model, band, Overflow.Relaxed, Tuning.Default);
        ushort[] decisions = new ushort[band.Widths.Max() / Band.Block];
        long[][] costs = new long[Model.Count + 1][];
        for (int stage = Model.Count; stage >= 0; stage--)
        {
            costs[stage] = [.. Enumerable.Range(0, Band.Block).Select(excess => (long)table.CostFrom(excess))];
            if (stage > 0)
                table.StepBack(decisions);
        }

        return costs;
    }

    private static long[] Excesses()
    {
        long[] after = new long[Book.Count];
        long excess = 0;
        for (int order = 0; order < after.Length; order++)
        {
            excess = Model.ExcessAfter(order, Optimum.Plan!.Machines[order], excess);
            after[order] = excess;
        }

        return after;
    }

    private static long RemainingWeight(int index) => Book.Skip(index).Sum(order => Whole(order.Weight));

    private static IEnumerable<long> ForEachOrder(Func<int, long> value) =>
        Enumerable.Range(0, Book.Count).Select(value);

    private static void AssertRow(string name, IEnumerable<long> values) =>
        Assert.Contains($"| {name} | {string.Join(" | ", values)} | {values.Sum()} |", Manual);

    /// <summary>A row's numbers, without its name and its sum.</summary>
    private static IEnumerable<long> Cells(string name)
    {
        string row = Manual.Split('\n').Single(line => line.StartsWith($"| {name} |", StringComparison.Ordinal));
        return row.Split('|')[2..^2].Select(cell => long.Parse(cell, CultureInfo.InvariantCulture));
    }

    private static long Whole(Rational number) => (long)number.Numerator;

    private static string Read(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, name));
}
