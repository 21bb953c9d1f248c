namespace Tandem.Benchmarks;

/// <summary>A book's optimum, which the verifier has confirmed, and how long a warm process takes to prove it.</summary>
/// <param name="Value">The optimum.</param>
/// <param name="Seconds">From orders in memory to every start and end time read.</param>
/// <param name="SolveSeconds">Of that, the solve alone.</param>
internal sealed record TimedProof(Rational Value, double Seconds, double SolveSeconds)
{
    /// <summary>The time of <c>tandem solve</c> from CSV to CSV, for each build that was run.</summary>
    public double[] ProcessSeconds { get; init; } = [];

    public static TimedProof Of(Order[] orders, SolveOptions options)
    {
        (Solution first, long sumOfTimes) = Job.OrdersToTimes(orders, options);
        Answers.Require(first.Status == SolveStatus.Optimal, "the optimum is proven");
        OrderBook book = first.Plan!.Book;
        double seconds = Timing.Of(() =>
        {
            (Solution again, long sum) = Job.OrdersToTimes(orders, options);
            Answers.Require(IsSameProof(again) && sum == sumOfTimes, "every run gives the same times");
        });
        double solveSeconds = Timing.Of(() =>
            Answers.Require(IsSameProof(Solver.Solve(book, options)), "every run proves the same value")
        );
        return new TimedProof(Answers.Verified(first, options), seconds, solveSeconds);

        bool IsSameProof(Solution solution) => solution.Status == SolveStatus.Optimal && solution.Value == first.Value;
    }
}
