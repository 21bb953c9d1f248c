using System.Diagnostics;
using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>
/// Shops at full load that no peer is run on, from orders in memory to every time read: long books, and calendars.
/// A row gives each seed's time to a proof, or else its gap at the limit.
/// </summary>
internal sealed class FullLoadSuite(Settings settings)
{
    // Shorter runs are repeated. Only on longer ones is the baseline's time compared.
    private const double ShortSeconds = 0.1;
    private const double LongSeconds = 1;

    private readonly List<(Outcome Own, Outcome? Baseline)> results = [];
    private long peakBytes;

    public void RunLongBooks() =>
        Run(
            TwoMachineCase.InShop([2000], BookKind.Released, BookKind.Backlog, BookKind.Shifts),
            settings.BaselineLibrary
        );

    public void RunShifts() => Run(TwoMachineCase.InShop(ShopSuite.Sizes, BookKind.Shifts), baseline: null);

    private void Run(IEnumerable<TwoMachineCase> kinds, Library.Baseline? baseline)
    {
        string[] header = ["Orders", "Objective", "Mean value", "Time to a proof, or gap, by seed", "Peak heap"];
        Table.Header(baseline is null ? header : [.. header, "Baseline"]);
        settings.ForEachKind(kinds, usualSeeds: 3, books => Measure(books, baseline));
        if (results.Count == 0)
            return;

        Console.WriteLine();
        Console.WriteLine(
            $"Tandem {Summary([.. results.Select(result => result.Own)])} The heap peaks at {Table.Bytes(peakBytes)}."
        );
        if (baseline is not null)
            PrintComparison();
    }

    private void Measure(TwoMachineCase[] books, Library.Baseline? baseline)
    {
        // A short book of the same kind gets each build's code compiled.
        TwoMachineCase warmUp = books[0] with { Orders = 60 };
        Library?[] builds = [Library.Current(warmUp, settings.TimeLimit), baseline?.For(warmUp, settings.TimeLimit)];
        foreach (Library build in builds.OfType<Library>())
            Timing.Of(() => build.OrdersToTimes());

        List<(Outcome Own, Outcome? Baseline)> row = [];
        long rowBytes = 0;
        foreach (TwoMachineCase book in books)
        {
            (Outcome own, long bytes) = RunCurrent(book);
            rowBytes = Math.Max(rowBytes, bytes);
            row.Add((own, baseline is null ? null : RunBaseline(baseline.For(book, settings.TimeLimit), own)));
        }

        results.AddRange(row);
        peakBytes = Math.Max(peakBytes, rowBytes);
        string[] cells =
        [
            books[0].Book,
            Spelling.Of(books[0].Objective),
            $"{row.Average(result => (double)result.Own.Value):N0}",
            string.Join(" / ", row.Select(result => result.Own)),
            Table.Bytes(rowBytes),
        ];
        Table.Row(baseline is null ? cells : [.. cells, string.Join(" / ", row.Select(result => result.Baseline))]);
    }

    private (Outcome Outcome, long PeakBytes) RunCurrent(TwoMachineCase book)
    {
        Order[] orders = book.MakeOrders();
        SolveOptions options = book.Options(settings.TimeLimit);
        using var heap = new PeakHeap();
        long began = Stopwatch.GetTimestamp();
        Solution solution = Job.OrdersToTimes(orders, options).Solution;
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;

        // A search may be over before the first sample, and then nothing has been collected yet.
        long bytes = Math.Max(heap.Bytes, GC.GetTotalMemory(forceFullCollection: false));
        if (seconds < ShortSeconds && solution.Status == SolveStatus.Optimal)
            seconds = Timing.Of(() => Job.OrdersToTimes(orders, options));
        Int128 value = Answers.Verified(solution, options).Numerator;
        return (new Outcome(value, solution.LowerBound!.Value.Numerator, seconds), bytes);
    }

    private static Outcome RunBaseline(Library baseline, Outcome own)
    {
        GC.Collect();
        long began = Stopwatch.GetTimestamp();
        (Int128 value, Int128 bound) = baseline.OrdersToTimes();
        double seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        Answers.Require(
            value >= own.Bound && own.Value >= bound,
            $"Tandem's {own.Bound}..{own.Value} and the baseline's {bound}..{value} bracket the same optimum"
        );
        return new Outcome(value, bound, seconds);
    }

    private void PrintComparison()
    {
        Console.WriteLine($"The baseline {Summary([.. results.Select(result => result.Baseline!)])}");
        var slow = results.FindAll(result => result.Baseline is { IsProven: true, Seconds: > LongSeconds });
        if (slow.Count == 0)
            return;
        double[] ratios = [.. slow.Select(result => result.Baseline!.Seconds / result.Own.Seconds)];
        Console.WriteLine(
            $"On the {slow.Count} books that it needs over {LongSeconds} s to prove, it takes "
                + $"{Table.Figure(Table.GeometricMean(ratios))} times as long (geometric mean), and at least "
                + $"{Table.Figure(ratios.Min())} times. Tandem proves {slow.Count(result => result.Own.IsProven)} of those."
        );
    }

    private string Summary(Outcome[] outcomes)
    {
        string proofs = $"proves {outcomes.Count(outcome => outcome.IsProven)} of {outcomes.Length} books";
        return outcomes.All(outcome => outcome.IsProven)
            ? $"{proofs}, in at most {Table.Time(outcomes.Max(outcome => outcome.Seconds))}."
            : $"{proofs} in {settings.TimeLimit.TotalSeconds} s, and its worst gap is "
                + $"{Table.Gap(outcomes.Max(outcome => outcome.Gap))}.";
    }

    private sealed record Outcome(Int128 Value, Int128 Bound, double Seconds)
    {
        public bool IsProven => Value == Bound;

        /// <summary>As <see cref="Solution.Gap"/> has it.</summary>
        public double Gap =>
            IsProven ? 0 : (double)(Value - Bound) / (double)Int128.Max(Int128.Abs(Value), Int128.Abs(Bound));

        public override string ToString() => IsProven ? Table.Time(Seconds) : Table.Gap(Gap);
    }
}
