namespace Tandem.Benchmarks;

/// <summary>Prints results as Markdown, a row at a time.</summary>
internal static class Table
{
    public static void Header(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) =>
        seconds switch
        {
            < 1e-3 => $"{Figure(seconds * 1e6)} µs",
            < 1 => $"{Figure(seconds * 1e3)} ms",
            _ => $"{Figure(seconds)} s",
        };

    /// <summary>The geometric mean of some times.</summary>
    public static string MeanTime(IEnumerable<double> seconds) => Time(GeometricMean(seconds));

    public static string Bytes(long bytes) => $"{bytes >> 20:N0} MB";

    public static string Figure(double number) =>
        number switch
        {
            < 10 => $"{number:0.00}",
            < 100 => $"{number:0.0}",
            _ => $"{number:N0}",
        };

    public static string Gap(double gap) => gap == 0 ? "proven" : $"{100 * gap:G3}%";

    public static double Median(double[] times) => times.Order().ElementAt(times.Length / 2);

    public static double GeometricMean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));
}
