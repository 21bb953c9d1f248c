namespace Tandem.Research.Tests;

/// <summary>Every cell of CPM(C) and CPM(WC), against Definitions 3.1 and 4.1 applied to every choice of machines.</summary>
public class ModuleTableTests
{
    [Fact]
    public void The_makespan_table_holds_the_least_load_for_each_lag() =>
        Check(
            search => new MakespanTable(search),
            modules =>
                modules
                    .GroupBy(module => module.Lag)
                    .Select(same => same.MinBy(module => module.Load))
                    .Select(module => module with { Value = module.Load })
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_weighted_table_holds_the_least_cost_for_each_load_and_lag(bool everyCell) =>
        Check(
            search => new WeightedTable(search, everyCell),
            modules =>
                modules.GroupBy(module => (module.Load, module.Lag)).Select(same => same.MinBy(module => module.Value))
        );

    [Fact]
    public void The_lag_range_is_that_of_inequalities_1_to_3()
    {
        // For m = 2 and orders (4, 2), (5, 3), (1, 1): 4 + 6 ± 6. For m = 1: 6 ± 6, but at least the last finishing.
        OrderSteps orders = SmallBooks.Of((4, 2, 1), (5, 3, 1), (1, 1, 1)).Steps;
        ModuleRange onM2 = ModuleRange.Of(orders, Machine.M2, 0).Next(orders).Next(orders),
            onM1 = ModuleRange.Of(orders, Machine.M1, 0).Next(orders).Next(orders);
        Assert.Equal((4L, 16L, 1L, 12L), (onM2.LowLag, onM2.HighLag, onM1.LowLag, onM1.HighLag));
    }

    private static void Check(
        Func<Search, ModuleTable> create,
        Func<IEnumerable<ModuleCell>, IEnumerable<ModuleCell>> optimal
    )
    {
        foreach (OrderBook book in SmallBooks.Take(200))
        {
            ModuleTable table = create(Search.Begin(book, SmallBooks.For(Objective.WeightedCompletion), default));
            Assert.True(table.Reserve(0));
            foreach (
                (Machine m, int i) in Enumerable
                    .Range(0, book.Count)
                    .SelectMany(i => new[] { (Machine.M1, i), (Machine.M2, i) })
            )
            {
                table.Start(m, i);
                for (int j = i; j < book.Count; j++)
                {
                    Assert.True(j == i || table.Extend());
                    Assert.Equal(
                        optimal(AllModules(book.Steps, m, i, j)).OrderBy(cell => cell.Lag),
                        table.WithLagUnder(long.MaxValue).OrderBy(cell => cell.Lag)
                    );
                }
            }
        }
    }

    private static IEnumerable<ModuleCell> AllModules(OrderSteps orders, Machine m, int i, int j)
    {
        foreach (Machine[] machines in Enumeration.Choices(j - i + 1).Where(machines => machines[0] == m))
        {
            (long m1, long m2, long cost, bool idles) = (0, 0, 0, false);
            for (int k = i; k <= j; k++)
            {
                if (machines[k - i] == Machine.M1)
                    m1 += orders.Roughing[k];
                else
                    m2 += orders.Roughing[k];
                idles |= k > i && m1 > m2;
                m2 = Math.Max(m1, m2) + orders.Finishing[k];
                cost += orders.Weight[k] * m2;
            }

            if (!idles)
                yield return new ModuleCell(m1, m2 - m1, cost);
        }
    }
}
