namespace Tandem.Benchmarks;

/// <summary>2,000 orders in the shop model, with 10 seconds for each solver. CP-SAT is given the greedy plan, as it finds none by itself.</summary>
internal static class LongShopSuite
{
    public static void Run()
    {
        Table.Header(
            "Book",
            "Objective",
            "Value",
            "Bound",
            "Gap",
            "Time",
            "Tables",
            "CP-SAT's value",
            "CP-SAT's bound"
        );
        var comparison = new PeerComparison();
        foreach (bool released in new[] { true, false })
        {
            OrderBook book = Books.Shop(2000, released);
            foreach (Objective objective in Enum.GetValues<Objective>())
            {
                var options = new SolveOptions { Objective = objective };
                Solution solution = Solver.Solve(book, options);
                Rational value = Answers.Verified(solution, options);
                Rational bound = solution.LowerBound!.Value;
                PeerResult peer = CpSat.Solve(book, options, isHinted: true);
                comparison.Add(peer, value, bound);
                bool isCompared = peer.Value is not null;
                Table.Row(
                    released ? "released" : "backlog",
                    $"{objective}",
                    $"{value.Numerator:N0}",
                    $"{bound.Numerator:N0}",
                    Table.Gap(solution.Gap!.Value),
                    Table.Time(solution.Statistics.Elapsed.TotalSeconds),
                    $"{solution.Statistics.PeakBytes >> 20} MB",
                    isCompared ? $"{peer.Value:N0}" : "no plan",
                    isCompared ? $"{peer.Bound:N0}" : ""
                );
            }
        }

        comparison.PrintTally();
    }
}
