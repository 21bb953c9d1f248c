namespace Tandem.Benchmarks;

/// <summary>
/// Workshops and overtaking beside CP-SAT, which starts from the greedy plan. Every mix of features would take hours, so
/// they take turns from book to book, and each book has its own seed. Further seeds carry the turns on.
/// </summary>
internal sealed class WorkshopPeerSuite(Settings settings)
{
    private static readonly (int Roughers, int Finishers)[] Shops = [(2, 1), (3, 2)];
    private static readonly int[] WorkshopSizes = [20, 100, 1000];
    private static readonly int[] OvertakeSizes = [20, 100];
    private static readonly int[] FreeSizes = [40, 150, 500];
    private static readonly Objective[] Objectives = Enum.GetValues<Objective>();

    private readonly KeptPeerResults kept = new(settings.PeerFile);
    private readonly PeerComparison comparison = new();
    private readonly List<double> speedups = [];
    private readonly List<(double Gap, string Name)> gaps = [];
    private int provenByPeer;

    public void RunWorkshops() =>
        Compare(
            from shop in Shops
            from orders in WorkshopSizes
            from objective in Objectives
            select new WorkshopCase(shop.Roughers, shop.Finishers, orders, objective),
            (kind, turn) =>
                kind with
                {
                    HasSetups = turn % 2 == 1,
                    IsUnequal = turn % 4 >= 2,
                    IsReleased = turn % 3 == 2,
                }
        );

    public void RunOvertaking() =>
        Compare(
            from orders in OvertakeSizes
            from objective in Objectives
            select new WorkshopCase(1, 1, orders, objective),
            (kind, turn) => kind with { Overtake = 1 + (turn % 3), IsReleased = turn % 2 == 1 }
        );

    public void RunFreeSequence()
    {
        IEnumerable<WorkshopCase> plain =
            from orders in FreeSizes
            from objective in Objectives
            select new WorkshopCase(1, 1, orders, objective);
        var workshop = new WorkshopCase(2, 1, 40, Objective.WeightedTardiness) { HasSetups = true, IsReleased = true };
        Compare(plain.Append(workshop), (kind, _) => kind with { Overtake = SolveOptions.OvertakeAny });
    }

    private void Compare(IEnumerable<WorkshopCase> kinds, Func<WorkshopCase, int, WorkshopCase> withFeatures)
    {
        if (settings.ReusesPeer)
            Console.WriteLine($"\nCP-SAT's results are from an earlier run, kept in {settings.PeerFile}.");
        Table.Header("Book", "Value", "Gap", "Time", "CP-SAT's value", "Its bound", "Its time", "Tandem's plan");
        for (int round = 0; round < (settings.Seeds ?? 1); round++)
        {
            foreach ((int index, WorkshopCase kind) in kinds.Index())
            {
                WorkshopCase workshop = withFeatures(kind, index + round) with { Seed = (100 * round) + index + 1 };
                if (settings.Selects(workshop.Name))
                    Answers.CheckRow(workshop.Name, () => Compare(workshop));
            }
        }

        PrintSummary();
    }

    private void Compare(WorkshopCase workshop)
    {
        OrderBook book = workshop.MakeBook();
        SolveOptions options = workshop.Options(settings);
        if (PeerResultFor(workshop, book, options) is not { } peer)
        {
            Table.Row(workshop.Name, "skipped: no result of CP-SAT's is kept");
            return;
        }

        TimedSolution own = TimedSolution.Of(book, options);
        string verdict = comparison.Add(peer, own.Value, own.Bound);
        gaps.Add((own.Gap, workshop.Name));
        if (peer.IsProven)
            provenByPeer++;
        if (peer.IsProven && own.IsProven)
            speedups.Add(peer.Seconds / own.Seconds);
        Table.Row(
            workshop.Name,
            $"{own.Value.Numerator:N0}",
            Table.Gap(own.Gap),
            Table.Time(own.Seconds),
            peer.Value is null ? "no plan" : $"{peer.Value:N0}",
            peer.IsProven ? "proven" : $"{peer.Bound:N0}",
            Table.Time(peer.Seconds) + (settings.ReusesPeer ? " (kept)" : ""),
            verdict
        );
    }

    private PeerResult? PeerResultFor(WorkshopCase workshop, OrderBook book, SolveOptions options)
    {
        if (settings.ReusesPeer)
            return kept.Find(workshop, book);
        PeerResult result = CpSat.SolveFromGreedy(book, options);
        kept.Add(workshop, book, result);
        return result;
    }

    private void PrintSummary()
    {
        if (gaps.Count == 0)
            return;
        comparison.PrintTally();
        int proven = gaps.Count(book => book.Gap == 0);
        Console.WriteLine($"Of {gaps.Count} books, Tandem proves {proven} and CP-SAT {provenByPeer}.");
        if (speedups.Count > 0)
        {
            Console.WriteLine(
                $"On the {speedups.Count} that both prove, CP-SAT takes {Table.Figure(Table.GeometricMean(speedups))} times "
                    + $"as long (geometric mean), and at least {Table.Figure(speedups.Min())} times."
            );
        }

        if (gaps.Max() is { Gap: > 0 } worst)
            Console.WriteLine($"Tandem's worst gap is {Table.Gap(worst.Gap)}, on {worst.Name}.");
    }
}
