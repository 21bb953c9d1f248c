using System.Net;
using System.Runtime.InteropServices;

namespace Tandem.Research;

/// <summary>The whole reproduction as one page that needs no other file, no script and no network.</summary>
internal static class ReportPage
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #1b1f23; background: #fff; max-width: 1040px; margin: 0 auto; padding: 1rem 1rem 4rem; }
        h1 { line-height: 1.2; } h2 { margin-top: 3rem; border-bottom: 1px solid #ccc; } h3 { margin: 2rem 0 .25rem; }
        p, ul { max-width: 50rem; }
        svg { display: block; width: 100%; min-width: 720px; height: auto; margin-top: 2rem; }
        .scroll { overflow-x: auto; }
        table { border-collapse: collapse; width: 100%; font-size: .875rem; }
        th, td { padding: .3rem .5rem; border-bottom: 1px solid #e1e4e8; text-align: left; vertical-align: top; }
        thead th { border-bottom: 2px solid #888; vertical-align: bottom; }
        .numbers td, .numbers thead th + th { text-align: right; font-variant-numeric: tabular-nums; }
        .numbers td, .findings b { white-space: nowrap; }
        .findings tbody th { font-weight: normal; width: 36%; }
        .published { color: #6b4fa0; font-style: italic; }
        .holds { color: #116329; } .fails { color: #a4260f; } .added { color: #57606a; }
        .notice { background: #fff4d6; border-left: 4px solid #b58100; padding: .5rem 1rem; }
        """;

    /// <summary>The page, given each figure's SVG by its name.</summary>
    public static string Of(
        StudyResults results,
        ReproductionOptions options,
        IReadOnlyDictionary<string, string> drawings
    )
    {
        Study study = results.Study;
        var tables = new ReportTables(results);
        return ReportText.Of(
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Wei and Wu (2022), reproduced by Tandem</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <main>
            <h1>Wei and Wu (2022), reproduced by Tandem</h1>
            <p>A rerun of section 5 of Qi Wei and Yong Wu, <cite>Two-Machine Hybrid Flow-Shop Problems in Shared Manufacturing</cite>,
            DOI 10.32604/cmes.2022.019754. <span class="published">Published numbers are set like this.</span></p>
            {Notices(results, options)}
            <p><b>The hardware and the language differ</b>, so compare shapes and ratios, not seconds. The paper used {Published.Platform}.
            This run used C# on {WebUtility.HtmlEncode(Platform())}, one thread, with seed {options.Seed}.</p>
            <p><b>The two rivals are our adaptations.</b> The paper gives neither their bounds nor their parameters, so a finding that does not
            reproduce says how a fair version behaves, not what the authors' code did.</p>

            <h2>Findings</h2>
            {tables.OfFindings()}

            <h2>Growth of DP(C): section 5.1</h2>
            <h3>Table 2. Mean time of DP(C)</h3>
            <p>Σa is split at random among n orders, and finishing is 0 to 10. Each mean is over {study.Growth.Books} books.</p>
            {tables.Grid(study.Growth, Method.Cpm)}
            <details><summary>The same books with auto</summary>{tables.Grid(study.Growth, Method.Auto)}</details>
            {Figure("figure-6")}
            {Figure("figure-7")}

            <h2>The methods compared: section 5.2</h2>
            <h3>Table 3. Mean time</h3>
            <p>Both times are 0 to 10, with {study.Comparison.Books} books for each n. A number in brackets counts the books that branch and bound did not
            finish within {ReportText.Duration(
                options.BranchLimit.TotalSeconds
            )} (the paper: {Published.BranchLimitSeconds} s, of {Published.ComparisonBooks} books); the mean leaves them out.
            Our figures plot a method only at sizes where it finished every book.</p>
            {tables.Times(study.Comparison)}
            {Figure("figure-8")}
            {Figure("figure-9")}
            <h3>Table 4. Mean excess over the least makespan, in percent</h3>
            <p>This is the paper's relative percentage deviation. Where branch and bound did not finish, ours counts its best plan.</p>
            {tables.Deviations(study.Comparison)}
            {Figure("figure-10")}

            <h2>Weighted completion time</h2>
            <p>The paper does not measure this objective. These are the same books, with weights from 1 to 10.</p>
            <h3>Mean time</h3>
            {tables.Times(study.WeightedComparison)}
            <h3>Mean excess over the optimum, in percent</h3>
            {tables.Deviations(study.WeightedComparison)}
            {Figure("weighted-comparison")}
            <h3>Mean time of DP(WC), as cpm runs it</h3>
            <p>Inside a module the load h decides the lag l, so cpm stores one cell for each h.</p>
            {tables.Grid(study.WeightedGrowth, Method.Cpm)}
            <h3>Mean time of DP(WC), filling every cell (h, l)</h3>
            <p>This is the table that Theorem 4.2 counts. It gives the same plans.</p>
            {tables.Grid(study.EveryCell, Method.CpmEveryCell)}
            {Figure("weighted-growth")}

            <h2>Growth exponents</h2>
            <p>Each row fits c · n<sup>α</sup> · (Σa)<sup>β</sup> to a grid's means, by least squares on the logarithms. The theorems are upper
            bounds on steps, so the verdicts use the cells filled, which are the same on every machine: a fit agrees unless an exponent exceeds
            the theorem's by more than {Conclusions.ExponentTolerance}. A module's range of lags is the lesser of twice its roughing and about its roughing plus its finishing. Finishing grows with n and not with Σa, so some growth moves from Σa to n.</p>
            {tables.OfExponents()}

            <h2>How it was measured</h2>
            <ul>
            <li>Times are by the clock, after a warm-up, and include recovering the plan. A short run is made up to five times, and its median counts.</li>
            <li>Every value and bound was checked against the optimum from DP(C) or DP(WC).</li>
            <li>B&amp;B goes depth first from the greedy plan, bounds by the conservation of work, and drops a node whose depth and lag it has
            already searched at no greater cost. “No dominance” turns that last rule off.</li>
            <li>Harmony search remembers {new HarmonyOptions().MemorySize} plans and tries up to {new HarmonyOptions().Improvisations:N0} more. It stops early if a plan meets the same bound.</li>
            <li>auto is Tandem's exact engine. greedy roughs on M2 exactly when M1 would make M2 wait.</li>
            <li>runs.csv has every run with its seed, from which <code>tandem generate</code> makes the book again.</li>
            </ul>
            </main>
            </body>
            </html>

            """
        );

        string Figure(string name) => $"<div class=\"scroll\">{drawings[name]}</div>";
    }

    private static string Notices(StudyResults results, ReproductionOptions options) =>
        (
            results.IsComplete
                ? ""
                : ReportText.Of(
                    $"<p class=\"notice\">This run is incomplete: {results.SizesDone} of {results.Sizes} sizes were measured.</p>"
                )
        )
        + (
            options.Quick
                ? "<p class=\"notice\">This is a quick run, with thinner grids and fewer books than the paper. Its means are rough.</p>"
                : ""
        );

    private static string Platform()
    {
        const string LinuxProcessors = "/proc/cpuinfo";
        string? processor = File.Exists(LinuxProcessors)
            ? File.ReadLines(LinuxProcessors)
                .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))
                ?.Split(':', 2)[^1]
                .Trim()
            : Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER");
        return $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {processor ?? RuntimeInformation.ProcessArchitecture.ToString()}";
    }
}
