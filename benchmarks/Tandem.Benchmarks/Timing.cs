using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Tandem.Benchmarks;

/// <summary>Times any work with BenchmarkDotNet inside this process, so that both sides of a ratio come from one run.</summary>
public class Timing
{
    private static readonly IConfig Config = ManualConfig
        .CreateEmpty()
        .AddJob(
            Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
                .WithIterationTime(TimeInterval.FromMilliseconds(100))
                .WithMinInvokeCount(1)
                .WithUnrollFactor(1)
                .WithWarmupCount(5)
                .WithIterationCount(9)
        )
        .AddLogger(NullLogger.Instance)
        .WithArtifactsPath(Path.Combine(Path.GetTempPath(), "tandem-benchmarks"))
        .WithOptions(ConfigOptions.DisableLogFile);

    private static Action current = () => { };

    private readonly Action work = current;

    /// <summary>Called by BenchmarkDotNet.</summary>
    [Benchmark]
    public void Run() => work();

    /// <summary>The median time of the work once warm, in seconds. Work that throws, as on a wrong answer, fails the run.</summary>
    internal static double Of(Action work)
    {
        work();
        current = work;
        return (
                BenchmarkRunner.Run<Timing>(Config).Reports.Single().ResultStatistics
                ?? throw new InvalidOperationException("The benchmark failed.")
            ).Median / 1e9;
    }

    /// <summary>The time to solve a book. Every run must prove the same value, which the verifier confirms.</summary>
    internal static (double Seconds, Rational Value) OfProof(OrderBook book, SolveOptions options)
    {
        Rational value = Answers.Verified(Solver.Solve(book, options), options);
        return (
            Of(() =>
                Answers.Require(
                    Solver.Solve(book, options) is { Status: SolveStatus.Optimal } solution && solution.Value == value,
                    "the optimum is proven"
                )
            ),
            value
        );
    }
}
