namespace Tandem.Benchmarks;

/// <summary>Workshops and overtaking with Tandem alone: how near each book comes to a proof in the time limit.</summary>
internal sealed class WorkshopSuite(Settings settings)
{
    private const long MostBytes = 1L << 30;

    public void RunWorkshopProofs() =>
        Measure(
            wantedGap: 0,
            Books.PaperObjectives.SelectMany(objective =>
                new WorkshopCase[]
                {
                    new(2, 1, 50, objective),
                    new(1, 1, 500, objective) { HasSetups = true },
                }
            )
        );

    /// <summary>These run on past that gap, to show the gap that a user gets.</summary>
    public void RunWorkshopGaps() =>
        Measure(
            wantedGap: 0.05,
            Books.PaperObjectives.SelectMany(objective =>
                new WorkshopCase[]
                {
                    new(2, 1, 100, objective) { HasSetups = true },
                    new(3, 2, 100, objective) { IsUnequal = true },
                    new(3, 2, 100, objective) { HasSetups = true },
                }
            ),
            stopsAtGap: false
        );

    public void RunLongWorkshops() =>
        Measure(
            wantedGap: 0.001,
            Books.PaperObjectives.Select(objective => new WorkshopCase(3, 2, 100_000, objective))
        );

    public void RunOvertakingProofs() =>
        Measure(
            wantedGap: 0,
            Enum.GetValues<Objective>().Select(objective => new WorkshopCase(1, 1, 100, objective) { Overtake = 3 })
        );

    public void RunLongOvertaking() =>
        Measure(
            wantedGap: 0.0005,
            Books.PaperObjectives.Select(objective => new WorkshopCase(1, 1, 2000, objective) { Overtake = 3 })
        );

    private void Measure(double wantedGap, IEnumerable<WorkshopCase> kinds, bool stopsAtGap = true)
    {
        Table.Header("Book", "Value", "Bound", "Gap", "Time", "Peak heap");
        List<(TimedSolution Run, bool IsWithin)> results = [];
        foreach (WorkshopCase workshop in settings.SeedsOf(kinds))
            Answers.CheckRow(workshop.Name, () => results.Add(Measure(workshop, wantedGap, stopsAtGap)));
        if (results.Count == 0)
            return;

        string wanted = wantedGap == 0 ? "a proof" : $"a gap of {Table.Gap(wantedGap)}";
        Console.WriteLine();
        Console.WriteLine(
            $"Tandem reaches {wanted} in {settings.TimeLimit.TotalSeconds} s and 1 GB on "
                + $"{results.Count(result => result.IsWithin)} of {results.Count} books. "
                + $"Worst gap: {Table.Gap(results.Max(result => result.Run.Gap))}. "
                + $"Longest time: {Table.Time(results.Max(result => result.Run.Seconds))}."
        );
    }

    private (TimedSolution Run, bool IsWithin) Measure(WorkshopCase workshop, double wantedGap, bool stopsAtGap)
    {
        OrderBook book = workshop.MakeBook();
        SolveOptions options = workshop.Options(settings) with { Gap = stopsAtGap ? wantedGap : 0 };

        using var heap = new PeakHeap();
        TimedSolution run = TimedSolution.Of(book, options);

        bool isWithin = run.Gap <= wantedGap && heap.Bytes <= MostBytes;
        Table.Row(
            workshop.Name,
            $"{run.Value.Numerator:N0}",
            $"{run.Bound.Numerator:N0}",
            Table.Gap(run.Gap),
            Table.Time(run.Seconds),
            Table.Bytes(heap.Bytes)
        );
        return (run, isWithin);
    }
}
