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
        foreach (bool released in new[] { true, false })
        {
            OrderBook book = Books.Shop(2000, released);
            foreach (Objective objective in Enum.GetValues<Objective>())
            {
                var options = new SolveOptions { Objective = objective };
                Solution solution = Solver.Solve(book, options);
                Rational value = Answers.Verified(solution, options),
                    bound = solution.LowerBound!.Value;
                PeerResult peer = CpSat.Solve(
                    book,
                    objective,
                    Solver.Solve(book, options with { Algorithm = Algorithm.Greedy }).Plan
                );
                CpSat.RequireAgreement(peer, value, bound);
                Table.Row(
                    released ? "released" : "backlog",
                    $"{objective}",
                    $"{value.Numerator:N0}",
                    $"{bound.Numerator:N0}",
                    value == bound ? "proven" : $"{100 * solution.Gap:0.###}%",
                    Table.Time(solution.Statistics.Elapsed.TotalSeconds),
                    $"{solution.Statistics.PeakBytes >> 20} MB",
                    peer.Value is { } found ? $"{found:N0}" : "no plan",
                    peer.Value is null ? "" : $"{peer.Bound:N0}"
                );
            }
        }
    }
}
