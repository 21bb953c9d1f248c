using System.Diagnostics;

namespace Tandem.Benchmarks;

/// <summary><see cref="BranchAndBound"/> as a peer. It takes its book and gives its times through Tandem's own types.</summary>
internal static class OwnBranchAndBound
{
    // A single run shorter than this would mostly time cold caches and the runtime's compiler.
    private const double ShortestSingleRun = 0.1;

    public static PeerResult Solve(Order[] orders, SolveOptions options)
    {
        long began = Stopwatch.GetTimestamp();
        Solution solution = OrdersToTimes(orders, options);
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        bool isProven = solution.Status == SolveStatus.Optimal;
        return new PeerResult(
            (long)Answers.Verified(solution, options).Numerator,
            (double)solution.LowerBound!.Value,
            isProven,
            isProven ? seconds : options.TimeLimit.TotalSeconds
        );
    }

    /// <summary>Times a quick proof again once warm, as Tandem is timed.</summary>
    public static PeerResult Warm(PeerResult first, Order[] orders, SolveOptions options)
    {
        if (!first.IsProven || first.Seconds >= ShortestSingleRun)
            return first;
        return first with { Seconds = Timing.Of(Prove) };

        void Prove() => Answers.Require(OrdersToTimes(orders, options).Value == first.Value, "every run has one value");
    }

    private static Solution OrdersToTimes(Order[] orders, SolveOptions options)
    {
        Solution solution = BranchAndBound.Solve(new OrderBook(orders), options);
        Job.SumOfTimes(solution);
        return solution;
    }
}
