namespace Tandem.Scheduling.Tests;

internal static class Check
{
    /// <summary>Runs a property on fixed seeds, and names the seed that fails.</summary>
    public static void Seeds(int count, Action<Random> property)
    {
        for (int seed = 0; seed < count; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Seed {seed}: {failure.Message}", failure);
            }
        }
    }

    /// <summary>Solves with the given shortcuts, optionally running out of time at the n-th look at the clock.</summary>
    public static Solution Solve(
        IEnumerable<Order> orders,
        SolveOptions options,
        Tuning tuning,
        long checks = long.MaxValue
    )
    {
        var book = new OrderBook(orders);
        Search search = Search.Begin(
            book,
            options with
            {
                TimeLimit = TimeSpan.FromMinutes(1),
            },
            CancellationToken.None
        );
        search.Budget.ChecksLeft = checks;
        return Engines.Solve(book, search, options.Algorithm, tuning);
    }

    /// <summary>The solution is proven, and its plan really has the optimum's value.</summary>
    public static void IsOptimum(
        Rational? optimum,
        Solution solution,
        IReadOnlyList<Order> orders,
        SolveOptions options
    )
    {
        Assert.Equal(optimum is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solution.Status);
        Assert.Equal(optimum, solution.Value);
        IsTrue(optimum, solution, orders, options);
    }

    /// <summary>Whatever the solution claims is so.</summary>
    public static void IsTrue(Rational? optimum, Solution solution, IReadOnlyList<Order> orders, SolveOptions options)
    {
        if (optimum is not null)
        {
            Assert.True(
                solution.LowerBound <= optimum,
                $"The bound {solution.LowerBound} is above the optimum {optimum}."
            );
        }

        Assert.Equal(
            solution.Plan is not null && solution.Value == solution.LowerBound,
            solution.Status == SolveStatus.Optimal
        );
        if (solution.Plan is not { } plan)
            return;
        Rational[] ends = Enumeration.Completions(orders, plan.Machines, options);
        Assert.Equal(ends, plan.Select(line => line.FinishingEnd));
        Assert.Equal(Enumeration.Value(orders, ends, options.Objective), solution.Value);
        Verification verification = Verifier.Verify(plan.Book, plan, options);
        Assert.Empty(verification.Violations);
        Assert.Equal(solution.Value, verification.Value);
    }
}
