namespace Tandem.Benchmarks;

/// <summary>One pass of the banded program, plan included, at each vector width against its scalar form.</summary>
internal static class KernelSuite
{
    private static readonly int[] Widths = [0, 128, 256, 512];

    public static void Run()
    {
        Table.Header("Band", "Cells", "Scalar", "128 bits", "256 bits", "512 bits");
        List<double> widest = [];
        foreach (int longest in new[] { 250, 2500 })
        {
            var book = new OrderBook(Books.Plain(1500, longest, longest * 3 / 10));
            var options = new SolveOptions { Objective = Objective.WeightedCompletion };
            Rational optimum = Answers.Verified(Solver.Solve(book, options), options);
            var model = LagModel.Of(new TwoMachineShop(Instances.Of(book, options)), reduce: true);
            Band band = Band.First(model, Tuning.Default)!;
            foreach (bool narrow in new[] { true, false })
            {
                int[] native = Array.FindAll(Widths, bits => bits <= BandPass.NativeVectorBits);
                double[] seconds = Timing.InTurns([.. native.Select<int, Action>(bits => () => Pass(bits))]);
                widest.Add(seconds[0] / seconds[^1]);
                Table.Row(
                    $"{band.Cells / model.Count:N0}",
                    narrow ? "32-bit" : "64-bit",
                    Table.Time(seconds[0]),
                    Speedup(1),
                    Speedup(2),
                    Speedup(3)
                );

                string Speedup(int width) =>
                    width < native.Length ? $"{seconds[0] / seconds[width]:0.0}×" : "not native";

                void Pass(int bits)
                {
                    Search search = Search.Begin(book, options, CancellationToken.None);
                    BandResult? result = BandPass.Run(
                        model,
                        band,
                        Overflow.Relaxed,
                        narrow,
                        new Machine[book.Count],
                        search,
                        new Tuning { VectorBits = bits }
                    );
                    Answers.Require(
                        result is not null && search.Instance.Value(model.ValueOf(result.Cost)) == optimum,
                        "the pass's bound is the optimum"
                    );
                }
            }
        }

        Console.WriteLine(
            $"\nThe widest vectors are {widest.Min():0.0} to {widest.Max():0.0} times as fast as the scalar form."
        );
    }
}
