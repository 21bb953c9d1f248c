namespace Tandem.Research.Tests;

public class BranchAndBoundTests
{
    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void No_node_is_bounded_above_a_plan_under_it(Objective objective)
    {
        foreach (OrderBook book in SmallBooks.Take(300))
        {
            Instance instance = Instances.Of(book, SmallBooks.For(objective));
            var bound = new CompletionBound(instance);
            Order[] orders = [.. book];
            foreach (Machine[] machines in Enumeration.Choices(book.Count))
            {
                (long h, long c, Int128 rest) = (0, 0, Enumeration.Value(orders, machines, objective).Numerator);
                Assert.True(WorkBound.Of(instance) <= rest);
                for (int j = 0; j < book.Count; j++)
                {
                    Assert.True(bound.After(j, h, c) <= rest);
                    (h, c) = new TwoMachineShop(instance).Advance(j, machines[j], h, c);
                    rest -= instance.WeightOf(j) * c;
                }
            }
        }
    }

    [Fact]
    public void The_bound_counts_a_lag_that_can_no_longer_be_worked_off()
    {
        // With M2 busy until 11 and M1 idle, the last order cannot complete before 11 + 1, however the work is shared.
        Instance instance = Instances.Of(SmallBooks.Of((10, 1, 1), (2, 1, 1)), new SolveOptions());
        Assert.Equal(12, new CompletionBound(instance).After(1, m1Free: 0, m2Free: 11));
    }

    [Fact]
    public void A_branch_may_be_as_deep_as_a_long_book()
    {
        // There are 400,014 units of work, so no plan ends before 200,007. One does: M2 roughs the first order, M1 the next
        // 199,999, M2 the two of length 3 from 200,001, and M1 the last from 199,999.
        OrderBook book = SmallBooks.Of([
            .. Enumerable.Repeat<(Rational, Rational, Rational)>((1, 1, 1), 200_000),
            (3, 0, 1),
            (3, 0, 1),
            (8, 0, 1),
        ]);
        Solution solution = BranchAndBound.Solve(book, SmallBooks.For(Objective.Makespan));
        Assert.InRange(solution.Statistics.States, book.Count, long.MaxValue);
        Enumeration.AssertOptimal(book, solution, 200_007);
    }
}
