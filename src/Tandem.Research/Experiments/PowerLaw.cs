namespace Tandem.Research;

/// <summary>The fit y ≈ c · n^α · (Σa)^β, by least squares on the logarithms.</summary>
/// <param name="OfOrders">α.</param>
/// <param name="OfRoughing">β.</param>
/// <param name="RSquared">The share of the variance of log y that the fit explains.</param>
internal sealed record PowerLaw(double OfOrders, double OfRoughing, double RSquared)
{
    /// <summary>Null unless the sizes vary in n and in Σa independently.</summary>
    public static PowerLaw? Fit(IEnumerable<Summary> summaries, Func<Summary, double?> measure)
    {
        Summary[] points = [.. summaries.Where(summary => measure(summary) > 0)];
        if (points.Length < 3)
            return null;
        double[] n = CentredLogs(point => point.Size.Orders),
            a = CentredLogs(point => point.Size.TotalRoughing),
            y = CentredLogs(measure);

        // The normal equations of two variables, by Cramer's rule.
        double nn = Dot(n, n),
            aa = Dot(a, a),
            na = Dot(n, a),
            ny = Dot(n, y),
            ay = Dot(a, y),
            determinant = (nn * aa) - (na * na);
        if (determinant < 1e-9)
            return null;
        double alpha = ((ny * aa) - (ay * na)) / determinant,
            beta = ((ay * nn) - (ny * na)) / determinant;
        return new PowerLaw(alpha, beta, ((alpha * ny) + (beta * ay)) / Dot(y, y));

        double[] CentredLogs(Func<Summary, double?> variable)
        {
            double[] logs = [.. points.Select(point => Math.Log(variable(point)!.Value))];
            double mean = logs.Average();
            return [.. logs.Select(log => log - mean)];
        }

        static double Dot(double[] left, double[] right) => left.Zip(right, (x, z) => x * z).Sum();
    }

    public override string ToString() => ReportText.Of($"n^{OfOrders:F2} · (Σa)^{OfRoughing:F2}");
}
