namespace Tandem.Research;

/// <summary>A statement, what the measurements say of it, and the figures behind that.</summary>
internal sealed record Conclusion(string Claim, string Verdict, string Evidence);

/// <summary>Holds the paper's conclusions against the measurements. An experiment that is not complete says nothing.</summary>
internal sealed class Conclusions(StudyResults results)
{
    public const string Holds = "Reproduced",
        Fails = "Not reproduced",
        Added = "Added";

    /// <summary>How far a fitted exponent may exceed a theorem's upper bound and still agree with it.</summary>
    public const double ExponentTolerance = 0.25;

    private readonly Study study = results.Study;

    public static Conclusion[] Of(StudyResults results) => [.. new Conclusions(results).All()];

    private static string Verdict(bool holds) => holds ? Holds : Fails;

    private static string Span(IEnumerable<Summary> summaries)
    {
        double[] deviations = [.. summaries.Select(summary => summary.Deviation!.Value).Order()];
        return deviations[0] == deviations[^1]
            ? ReportText.Percent(deviations[0])
            : $"{ReportText.Percent(deviations[0])} to {ReportText.Percent(deviations[^1])}";
    }

    private IEnumerable<Conclusion> All()
    {
        if (results.Completed(study.Growth))
        {
            PowerLaw? published = PowerLaw.Fit(Published.Of(study.Growth, Method.Cpm), summary => summary.Seconds);
            yield return Growth(
                "DP(C)'s work grows no faster than n² · Σa (Theorem 3.3, Figures 6 and 7).",
                study.Growth,
                Method.Cpm,
                1,
                $" The published times fit {published}."
            );
            yield return Affordable();
        }

        if (results.Completed(study.Comparison))
        {
            yield return Exact();
            yield return BranchIsSlow();
            yield return HarmonyIsFastest();
            yield return HarmonyIsFarOff();
            yield return AutoAndGreedy("Tandem's own methods, for makespan.", study.Comparison);
        }

        if (results.Completed(study.EveryCell))
        {
            yield return Growth(
                "DP(WC)'s work, filling every cell, grows no faster than n² · (Σa)² (Theorem 4.2).",
                study.EveryCell,
                Method.CpmEveryCell,
                2,
                ""
            );
        }

        if (results.Completed(study.WeightedGrowth))
        {
            string claim = "DP(WC) needs one lag for each load, which takes a factor Σa off Theorem 4.2's bound.";
            yield return Growth(claim, study.WeightedGrowth, Method.Cpm, 1, "") with
            {
                Verdict = Added,
            };
        }

        if (results.Completed(study.WeightedComparison))
        {
            Experiment weighted = study.WeightedComparison;
            yield return new Conclusion(
                "The paper's three methods, for weighted completion time.",
                Added,
                $"{Largest(weighted, Method.Cpm, Method.Branch, Method.Harmony)} {BranchRecord(weighted)} Harmony search is {Span(results.Of(weighted, Method.Harmony))} above the optimum."
            );
            yield return AutoAndGreedy("Tandem's own methods, for weighted completion time.", weighted);
        }
    }

    private Conclusion Growth(string claim, Experiment experiment, Method method, int ofRoughing, string remark)
    {
        Summary[] ours = results.Of(experiment, method);
        PowerLaw? time = PowerLaw.Fit(ours, summary => summary.Seconds),
            cells = PowerLaw.Fit(ours, summary => summary.States);

        // The theorems count steps, so the cells decide. A busy machine cannot then turn the verdict.
        bool agrees =
            cells?.OfOrders <= Exponents.BoundOfOrders + ExponentTolerance
            && cells.OfRoughing <= ofRoughing + ExponentTolerance;
        return new Conclusion(
            claim,
            Verdict(agrees),
            $"The cells filled fit {cells}, and the times fit {time}.{remark}"
        );
    }

    private Conclusion Affordable()
    {
        Summary ours = results.Of(study.Growth, Method.Cpm)[^1];
        double seconds = ours.Seconds!.Value,
            published = Published.Of(ours.Size, Method.Cpm)!.Seconds!.Value;
        return new Conclusion(
            "DP(C) is fast enough for use on the largest books of Table 2.",
            Verdict(seconds <= published),
            $"At {ours.Size} it takes {ReportText.Duration(seconds)}; the paper has {ReportText.Duration(published)}."
        );
    }

    private Conclusion Exact()
    {
        Measurement[] finished = [.. results.Runs(study.Comparison, Method.Branch).Where(run => run.Finished)];
        int equal = finished.Count(run => run.Value == run.Optimum);
        return new Conclusion(
            "DP(C) and branch and bound are both exact (Table 4).",
            Verdict(equal == finished.Length && equal > 0),
            ReportText.Of($"They give the same value on {equal} of the {finished.Length} books that both finished.")
        );
    }

    private Conclusion BranchIsSlow()
    {
        Summary branch = results.Of(study.Comparison, Method.Branch)[^1],
            cpm = results.Of(study.Comparison, Method.Cpm)[^1];
        return new Conclusion(
            "Branch and bound is far slower than DP(C), and cannot finish large books (Table 3, Figure 8).",
            Verdict(branch.Unfinished > 0 && !(branch.Seconds < cpm.Seconds)),
            $"{BranchRecord(study.Comparison)} {Largest(study.Comparison, Method.Branch, Method.Cpm)}"
        );
    }

    private Conclusion HarmonyIsFastest()
    {
        Summary[] harmony = results.Of(study.Comparison, Method.Harmony),
            cpm = results.Of(study.Comparison, Method.Cpm);
        int faster = harmony.Zip(cpm).Count(pair => pair.First.Seconds < pair.Second.Seconds);
        return new Conclusion(
            "Harmony search is faster than DP(C) on large books (Table 3, Figure 9).",
            Verdict(harmony[^1].Seconds < cpm[^1].Seconds),
            ReportText.Of(
                $"{Largest(study.Comparison, Method.Harmony, Method.Cpm)} It is the faster at {faster} of the {harmony.Length} sizes."
            )
        );
    }

    private Conclusion HarmonyIsFarOff()
    {
        Summary[] ours = results.Of(study.Comparison, Method.Harmony),
            published = Published.Of(study.Comparison, Method.Harmony);
        Measurement[] runs = results.Runs(study.Comparison, Method.Harmony);
        return new Conclusion(
            $"Harmony search is {Span(published)} above the optimum (Table 4, Figure 10).",
            Verdict(ours.Average(summary => summary.Deviation) >= published.Average(summary => summary.Deviation) / 2),
            ReportText.Of(
                $"Ours is {Span(ours)} above it, and finds the optimum of {runs.Count(run => run.Value == run.Optimum)} of {runs.Length} books. "
            )
                + $"Roughing everything on M1, with no search at all, is {Span(results.Of(study.Comparison, Method.AllOnM1))} above it."
        );
    }

    private Conclusion AutoAndGreedy(string claim, Experiment experiment)
    {
        Measurement[] auto = results.Runs(experiment, Method.Auto);
        return new Conclusion(
            claim,
            Added,
            ReportText.Of(
                $"{Largest(experiment, Method.Auto, Method.Greedy, Method.Cpm)} auto finds the optimum of {auto.Count(run => run.Value == run.Optimum)} of {auto.Length} books; "
            ) + $"greedy is {Span(results.Of(experiment, Method.Greedy))} above it."
        );
    }

    private string BranchRecord(Experiment experiment)
    {
        int Finished(Method method) => results.Runs(experiment, method).Count(run => run.Finished);
        int books = experiment.Sizes.Length * experiment.Books;
        return ReportText.Of(
            $"Branch and bound finishes {Finished(Method.Branch)} of {books} books within its limit, and {Finished(Method.PlainBranch)} without its dominance rule."
        );
    }

    private string Largest(Experiment experiment, params Method[] methods)
    {
        IEnumerable<string> times = methods.Select(method =>
            $"{method.Title} {(results.Of(experiment, method)[^1].Seconds is { } seconds ? ReportText.Duration(seconds) : "unfinished")}"
        );
        return $"Mean times at {experiment.Sizes[^1]}: {string.Join(", ", times)}.";
    }
}
