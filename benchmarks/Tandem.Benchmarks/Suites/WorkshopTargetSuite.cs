namespace Tandem.Benchmarks;

/// <summary>Workshops and overtaking with Tandem alone: whether each book comes within its target gap in the time limit.</summary>
internal sealed class WorkshopTargetSuite(Settings settings)
{
    private const long MostBytes = 1L << 30;

    public void RunWorkshopProofs() =>
        Measure(
            targetGap: 0,
            Books.PaperObjectives.SelectMany(objective =>
                new WorkshopCase[]
                {
                    new(2, 1, 50, objective),
                    new(1, 1, 500, objective) { HasSetups = true },
                }
            )
        );

    /// <summary>These run on past their target, to show the gap that a user gets.</summary>
    public void RunWorkshopGaps() =>
        Measure(
            targetGap: 0.05,
            Books.PaperObjectives.SelectMany(objective =>
                new WorkshopCase[]
                {
                    new(2, 1, 100, objective) { HasSetups = true },
                    new(3, 2, 100, objective) { IsUnequal = true },
                    new(3, 2, 100, objective) { HasSetups = true },
                }
            ),
            stopsAtTarget: false
        );

    public void RunLongWorkshops() =>
        Measure(
            targetGap: 0.001,
            Books.PaperObjectives.Select(objective => new WorkshopCase(3, 2, 100_000, objective))
        );

    public void RunOvertakingProofs() =>
        Measure(
            targetGap: 0,
            Enum.GetValues<Objective>().Select(objective => new WorkshopCase(1, 1, 100, objective) { Overtake = 3 })
        );

    public void RunLongOvertaking() =>
        Measure(
            targetGap: 0.0005,
            Books.PaperObjectives.Select(objective => new WorkshopCase(1, 1, 2000, objective) { Overtake = 3 })
        );

    private void Measure(double targetGap, IEnumerable<WorkshopCase> kinds, bool stopsAtTarget = true)
    {
        Table.Header("Book", "Value", "Bound", "Gap", "Time", "Peak heap", "Target");
        List<(TimedSolution Run, bool IsMet)> results = [];
        foreach (WorkshopCase workshop in settings.SeedsOf(kinds))
            Answers.CheckRow(workshop.Name, () => results.Add(Measure(workshop, targetGap, stopsAtTarget)));
        if (results.Count == 0)
            return;

        string target = targetGap == 0 ? "a proof" : $"a gap of {Table.Gap(targetGap)}";
        Console.WriteLine();
        Console.WriteLine(
            $"The target, {target} in {settings.TimeLimit.TotalSeconds} s and 1 GB, is met on "
                + $"{results.Count(result => result.IsMet)} of {results.Count} books. "
                + $"Worst gap: {Table.Gap(results.Max(result => result.Run.Gap))}. "
                + $"Longest time: {Table.Time(results.Max(result => result.Run.Seconds))}."
        );
    }

    private (TimedSolution Run, bool IsMet) Measure(WorkshopCase workshop, double targetGap, bool stopsAtTarget)
    {
        OrderBook book = workshop.MakeBook();
        SolveOptions options = workshop.Options(settings) with { Gap = stopsAtTarget ? targetGap : 0 };

        // The whole managed heap, garbage included, and not what the engine believes that it holds.
        GC.Collect();
        long peakBytes = GC.GetTotalMemory(forceFullCollection: false);
        using var sampler = new Timer(
            _ => peakBytes = Math.Max(peakBytes, GC.GetTotalMemory(forceFullCollection: false)),
            state: null,
            dueTime: 0,
            period: 20
        );
        TimedSolution run = TimedSolution.Of(book, options);

        bool isMet = run.Gap <= targetGap && peakBytes <= MostBytes;
        Table.Row(
            workshop.Name,
            $"{run.Value.Numerator:N0}",
            $"{run.Bound.Numerator:N0}",
            Table.Gap(run.Gap),
            Table.Time(run.Seconds),
            $"{peakBytes >> 20} MB",
            isMet ? "met" : "MISSED"
        );
        return (run, isMet);
    }
}
