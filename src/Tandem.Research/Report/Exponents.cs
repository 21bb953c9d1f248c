namespace Tandem.Research;

/// <summary>A fitted growth, beside the theorem that bounds it by n² · (Σa)^<c>BoundOfRoughing</c>.</summary>
internal sealed record Exponents(string Subject, string Measure, PowerLaw Fit, string Theorem, int BoundOfRoughing)
{
    public const int BoundOfOrders = 2;

    /// <summary>The fits of the experiments that are complete. Cells are counted too, since they do not depend on the machine.</summary>
    public static IEnumerable<Exponents> Of(StudyResults results)
    {
        Study study = results.Study;
        return
        [
            .. Fits("DP(C), published", Published.Of(study.Growth, Method.Cpm), "3.3", 1),
            .. Fits("DP(C)", Ours(study.Growth, Method.Cpm), "3.3", 1),
            .. Fits("DP(WC), every cell", Ours(study.EveryCell, Method.CpmEveryCell), "4.2", 2),
            .. Fits("DP(WC), as cpm runs it", Ours(study.WeightedGrowth, Method.Cpm), "4.2", 2),
        ];

        Summary[] Ours(Experiment experiment, Method method) =>
            results.Completed(experiment) ? results.Of(experiment, method) : [];
    }

    private static IEnumerable<Exponents> Fits(string subject, Summary[] summaries, string theorem, int boundOfRoughing)
    {
        if (PowerLaw.Fit(summaries, summary => summary.Seconds) is { } time)
            yield return new(subject, "time", time, theorem, boundOfRoughing);
        if (PowerLaw.Fit(summaries, summary => summary.States) is { } cells)
            yield return new(subject, "cells", cells, theorem, boundOfRoughing);
    }
}
