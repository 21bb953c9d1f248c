namespace Tandem.Benchmarks;

/// <summary>The time to a proven optimum, beside CP-SAT on the same books.</summary>
internal static class PeerSuite
{
    private static readonly int[] PaperSizes = [100, 300, 1000];
    private static readonly int[] LongestFinishings = [30, 99];
    private static readonly int[] ShopSizes = [60, 200];
    private static readonly bool[] Released = [true, false];

    public static void RunPaperModel() =>
        Compare(
            from count in PaperSizes
            from finishing in LongestFinishings
            from objective in Books.PaperObjectives
            select ($"{count:N0}, finishing 1..{finishing}", Books.Plain(count, 99, finishing, seed: count), objective)
        );

    public static void RunShopModel() =>
        Compare(
            from count in ShopSizes
            from released in Released
            from objective in Enum.GetValues<Objective>()
            select ($"{count}, {(released ? "released" : "backlog")}", Books.Shop(count, released), objective)
        );

    private static void Compare(IEnumerable<(string Name, OrderBook Book, Objective Objective)> cases)
    {
        Table.Header("Orders", "Objective", "Tandem", "CP-SAT", "Ratio");
        var comparison = new PeerComparison();
        List<double> ratios = [];
        foreach ((string name, OrderBook book, Objective objective) in cases)
        {
            var options = new SolveOptions { Objective = objective };
            (double seconds, Rational value) = Timing.OfProof(book, options);
            PeerResult peer = CpSat.Solve(book, options, isHinted: false);
            string verdict = comparison.Add(peer, value, bound: value);
            if (peer.Value is null)
            {
                Table.Row(name, $"{objective}", Table.Time(seconds), $"no plan in {peer.Seconds} s", verdict);
                continue;
            }

            double ratio = peer.Seconds / seconds;
            ratios.Add(ratio);
            string peerTime = peer.IsProven ? Table.Time(peer.Seconds) : $"no proof in {peer.Seconds} s";
            Table.Row(name, $"{objective}", Table.Time(seconds), peerTime, Table.Figure(ratio));
        }

        comparison.PrintTally();
        Console.WriteLine(
            $"Geometric mean {Table.Figure(Table.GeometricMean(ratios))}, least {Table.Figure(ratios.Min())}."
        );
    }
}
