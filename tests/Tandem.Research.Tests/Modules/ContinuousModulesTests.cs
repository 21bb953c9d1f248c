namespace Tandem.Research.Tests;

public class ContinuousModulesTests
{
    [Fact]
    public void The_corrected_recurrence_solves_the_book_that_the_printed_one_gets_wrong()
    {
        // The orders complete at 2 and 5 whatever roughs the first, if M1 roughs the second: 1·2 + 3·5 = 17.
        OrderBook book = SmallBooks.Of((1, 1, 1), (1, 3, 3));
        Enumeration.AssertOptimal(
            book,
            ContinuousModules.Solve(book, SmallBooks.For(Objective.WeightedCompletion)).Solution,
            17
        );
    }

    [Fact]
    public void Modules_are_joined_across_an_idle_time()
    {
        // M2 does the first order by 1.5. M1 roughs the second until 5, so M2 idles, then finishes it at 6.
        ModuleSolution result = ContinuousModules.Solve(SmallBooks.Of((1, 0.5m, 1), (5, 1, 1)));
        Assert.Equal(
            [(Machine.M2, 0, 0, 0, 1.5m), (Machine.M1, 1, 1, 5, 1m)],
            result.Modules.Select(module =>
                (
                    module.FirstMachine,
                    module.FirstIndex,
                    module.LastIndex,
                    (int)(decimal)module.Load,
                    (decimal)module.Lag
                )
            )
        );
        Assert.Equal(6, result.Solution.Value);
    }

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void The_modules_cover_the_plan_and_M2_idles_only_between_them(Objective objective)
    {
        foreach (OrderBook book in SmallBooks.Take(500))
        {
            ModuleSolution result = ContinuousModules.Solve(book, SmallBooks.For(objective));
            Plan plan = result.Solution.Plan!;
            IEnumerable<int> afterIdling = Enumerable
                .Range(1, book.Count - 1)
                .Where(j =>
                    (plan[j].Machine == Machine.M1 ? plan[j].FinishingStart : plan[j].RoughingStart)
                    > plan[j - 1].FinishingEnd
                );
            Assert.Equal(afterIdling.Prepend(0), result.Modules.Select(module => module.FirstIndex));
            Assert.Equal(afterIdling.Append(book.Count), result.Modules.Select(module => module.LastIndex + 1));

            Rational load = 0;
            foreach (ProcessingModule module in result.Modules)
            {
                load += module.Load;
                Assert.Equal(
                    (plan[module.FirstIndex].Machine, plan[module.LastIndex].FinishingEnd),
                    (module.FirstMachine, load + module.Lag)
                );
            }

            Assert.Equal((Rational)MachineWork.Of(plan, Machine.M1).TaskTime, load);
        }
    }

    [Fact]
    public void The_table_of_every_cell_gives_the_same_plan()
    {
        SolveOptions options = SmallBooks.For(Objective.WeightedCompletion);
        foreach (OrderBook book in SmallBooks.Take(300))
        {
            Solution whole = ContinuousModules
                .Solve(book, Search.Begin(book, options, default), everyCell: true)
                .Solution;
            Assert.Equal(SolveStatus.Optimal, whole.Status);
            Assert.Equal(ContinuousModules.Solve(book, options).Solution.Plan!.Machines, whole.Plan!.Machines);
        }
    }

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void Tables_longer_than_one_stretch_between_checks_are_filled_whole(Objective objective)
    {
        OrderBook book = BookGenerator.Uniform(8, 1, new(20_000, 60_000), new(0, 30_000));
        Enumeration.AssertOptimal(
            book,
            ContinuousModules.Solve(book, SmallBooks.For(objective)).Solution,
            Enumeration.Optimum(book, objective)
        );
    }
}
