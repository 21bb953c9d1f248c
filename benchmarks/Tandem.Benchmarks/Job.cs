namespace Tandem.Benchmarks;

/// <summary>What a program does with the library, through the public API that every release has.</summary>
internal static class Job
{
    /// <summary>From orders in memory to every start and end time read. The times' sum shows that two runs agree.</summary>
    public static (Solution Solution, long SumOfTimes) OrdersToTimes(Order[] orders, SolveOptions options)
    {
        Solution solution = Solver.Solve(new OrderBook(orders), options);
        return (solution, SumOfTimes(solution));
    }

    public static long SumOfTimes(Solution solution)
    {
        Plan plan = solution.Plan
            ?? throw new InvalidOperationException($"Expected a plan, and the status is {solution.Status}.");
        long sum = 0;
        foreach (PlannedOrder line in plan)
        {
            sum += Read(line.RoughingStart) + Read(line.RoughingEnd);
            sum += Read(line.FinishingStart) + Read(line.FinishingEnd);
        }

        return sum;
    }

    private static long Read(Rational time) => unchecked((long)time.Numerator + (long)time.Denominator);
}
