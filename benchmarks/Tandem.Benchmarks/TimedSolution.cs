using System.Diagnostics;

namespace Tandem.Benchmarks;

/// <summary>A verified solution, and how long a warm process takes to have it with its timetable.</summary>
/// <remarks>For searches that may last until their time limit, which <see cref="Timing"/> would repeat too often.</remarks>
internal sealed record TimedSolution(Solution Solution, double Seconds)
{
    // Long enough for the runtime to have optimised the code that a short search runs.
    private const double RepeatSeconds = 1;

    public Rational Value => Solution.Value!.Value;

    public Rational Bound => Solution.LowerBound!.Value;

    public double Gap => Solution.Gap!.Value;

    public bool IsProven => Solution.Status == SolveStatus.Optimal;

    /// <summary>Repeats a short search for a second, and takes the median of the later half of the runs.</summary>
    public static TimedSolution Of(OrderBook book, SolveOptions options)
    {
        GC.Collect();
        List<double> times = [];
        long began = Stopwatch.GetTimestamp();
        TimedSolution first = Once(book, options);
        times.Add(first.Seconds);
        while (
            first.Solution.StopReason != StopReason.TimeLimit
            && Stopwatch.GetElapsedTime(began).TotalSeconds < RepeatSeconds
        )
        {
            TimedSolution again = Once(book, options);
            Answers.Require(again.Value >= first.Bound && first.Value >= again.Bound, "all runs bracket one optimum");
            times.Add(again.Seconds);
        }

        Answers.Verified(first.Solution, options);
        return first with { Seconds = Table.Median([.. times.Skip(times.Count / 2)]) };
    }

    private static TimedSolution Once(OrderBook book, SolveOptions options)
    {
        long began = Stopwatch.GetTimestamp();
        Solution solution = Solver.Solve(book, options);

        // Reading a line fills the timetable.
        PlannedOrder? firstLine = solution.Plan?[0];
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Answers.Require(firstLine is not null, "Tandem finds a plan");
        return new TimedSolution(solution, seconds);
    }
}
