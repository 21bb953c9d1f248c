namespace Tandem.Research.Tests;

public class AgreementTests
{
    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void Every_exact_method_agrees_with_enumeration(Objective objective)
    {
        SolveOptions options = SmallBooks.For(objective);
        foreach (OrderBook book in SmallBooks.Take(1500))
        {
            Rational optimum = Enumeration.Optimum(book, objective);
            Enumeration.AssertOptimal(book, ContinuousModules.Solve(book, options).Solution, optimum);
            Enumeration.AssertOptimal(book, BranchAndBound.Solve(book, options), optimum);
            Enumeration.AssertOptimal(
                book,
                BranchAndBound.Solve(book, Search.Begin(book, options, default), useDominance: false),
                optimum
            );
            Enumeration.AssertOptimal(book, Solver.Solve(book, options), optimum);
        }
    }

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void They_agree_on_books_too_long_to_enumerate(Objective objective)
    {
        SolveOptions options = SmallBooks.For(objective);
        for (int seed = 0; seed < 30; seed++)
        {
            OrderBook book = BookGenerator.Uniform(25 + seed, seed, new(0, 20), new(0, 1 + seed), new(0, 5));
            Rational optimum = ContinuousModules.Solve(book, options).Solution.Value!.Value;
            Enumeration.AssertOptimal(book, BranchAndBound.Solve(book, options), optimum);
            Enumeration.AssertOptimal(book, Solver.Solve(book, options), optimum);
        }
    }

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void Decimals_and_values_past_64_bits_are_exact(Objective objective)
    {
        OrderBook decimals = SmallBooks.Of((0.1m, 0.2m, 0.5m), (0.75m, 0.05m, 2), (0.3m, 0, 1.25m), (0.45m, 0.1m, 1));
        OrderBook huge = SmallBooks.Of(
            (7, 0, 1_000_000_000),
            (9, 1, 999_999_999),
            (8, 1_000_000_000_000, 1_000_000_000),
            (5, 999_999_999_999, 1_000_000_000)
        );
        foreach (OrderBook book in new[] { decimals, huge })
        {
            Rational optimum = Enumeration.Optimum(book, objective);
            Enumeration.AssertOptimal(book, ContinuousModules.Solve(book, SmallBooks.For(objective)).Solution, optimum);
            Enumeration.AssertOptimal(book, BranchAndBound.Solve(book, SmallBooks.For(objective)), optimum);
        }
    }

    [Theory]
    [MemberData(nameof(SmallBooks.Objectives), MemberType = typeof(SmallBooks))]
    public void Some_optimum_has_the_structure_of_proposition_2_1(Objective objective)
    {
        foreach (OrderBook book in SmallBooks.Take(400).Where(book => book.Count > 1))
        {
            Order[] orders = [.. book];
            Machine[] best = Enumeration
                .Choices(book.Count)
                .Where(machines => machines[0] == Machine.M2 && machines[^1] == Machine.M1)
                .MinBy(machines => Enumeration.Value(orders, machines, objective))!;
            var plan = new Plan(book, Instances.Of(book, SmallBooks.For(objective)), new Assignment(best));

            // Property 1 holds by the choice above; then come properties 2, 3 and 4, and last that this timetable is optimal.
            Rational m1Free = 0,
                m2Free = 0,
                weighted = 0;
            foreach ((PlannedOrder planned, Order order) in plan.Zip(orders))
            {
                bool onM1 = planned.Machine == Machine.M1;
                Assert.Equal(onM1 ? m1Free : m2Free, planned.RoughingStart);
                Assert.True(
                    planned.FinishingStart == planned.RoughingEnd || (onM1 && planned.FinishingStart == m2Free)
                );
                (m1Free, m2Free) = (onM1 ? planned.RoughingEnd : m1Free, planned.FinishingEnd);
                weighted += order.Weight * m2Free;
            }

            Assert.Equal(Enumeration.Optimum(book, objective), objective == Objective.Makespan ? m2Free : weighted);
        }
    }
}
