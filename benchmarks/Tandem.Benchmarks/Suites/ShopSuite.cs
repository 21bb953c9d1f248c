using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>A shop at full load with 60 and 200 orders, from orders in memory to the answer read, beside CP-SAT.</summary>
internal static class ShopSuite
{
    public static readonly int[] Sizes = [60, 200];

    public static void Run(Settings settings)
    {
        // The first call loads the solver.
        CpSat.Solve(Books.Shop(10, released: true, seed: 1), new SolveOptions());

        var cpSat = new PeerTally("CP-SAT");
        Table.Header("Orders", "Objective", "Tandem", "CP-SAT (proofs)", "Ratio");
        settings.ForEachKind(TwoMachineCase.InShop(Sizes, BookKind.Released, BookKind.Backlog), usualSeeds: 1, Compare);
        Console.WriteLine();
        cpSat.PrintSummary();

        void Compare(TwoMachineCase[] kind)
        {
            SolveOptions options = kind[0].Options(settings.TimeLimit);
            Order[][] books = Array.ConvertAll(kind, book => book.MakeOrders());
            TimedProof[] own = Array.ConvertAll(books, orders => TimedProof.Of(orders, options));
            Table.Row([
                kind[0].Book,
                Spelling.Of(options.Objective),
                Table.MeanTime(own.Select(proof => proof.Seconds)),
                .. cpSat.Add(Array.ConvertAll(books, orders => CpSat.Solve(orders, options)), own),
            ]);
        }
    }
}
