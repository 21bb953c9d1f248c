using System.CommandLine;
using System.Runtime.InteropServices;
using Tandem.Benchmarks;

Dictionary<string, Action<Settings>> suites = new()
{
    ["peer"] = settings => new PeerSuite(settings).Run(),
    ["kernel"] = _ => KernelSuite.Run(),
    ["scale"] = ScaleSuite.Run,
    ["process"] = settings => new ProcessSuite(settings).Run(),
    ["fine"] = FineTimesSuite.Run,
    ["shop"] = ShopSuite.Run,
    ["shifts"] = settings => new FullLoadSuite(settings).RunShifts(),
    ["long-shop"] = settings => new FullLoadSuite(settings).RunLongBooks(),
    ["baseline"] = settings => new BaselineSuite(settings).Run(),
    ["load"] = _ => LoadSuite.Run(),
    ["workshop-proofs"] = settings => new WorkshopSuite(settings).RunWorkshopProofs(),
    ["workshop-gaps"] = settings => new WorkshopSuite(settings).RunWorkshopGaps(),
    ["long-workshop"] = settings => new WorkshopSuite(settings).RunLongWorkshops(),
    ["first-plan"] = FirstPlanSuite.Run,
    ["overtake-proofs"] = settings => new WorkshopSuite(settings).RunOvertakingProofs(),
    ["long-overtake"] = settings => new WorkshopSuite(settings).RunLongOvertaking(),
    ["workshop-peer"] = settings => new WorkshopPeerSuite(settings).RunWorkshops(),
    ["overtake-peer"] = settings => new WorkshopPeerSuite(settings).RunOvertaking(),
    ["any-peer"] = settings => new WorkshopPeerSuite(settings).RunFreeSequence(),
};

var names = new Argument<string[]>("suites") { Description = "The suites to run. Default: all." };
names.AcceptOnlyFromAmong([.. suites.Keys]);
var only = new Option<string[]>("--only") { Description = "Only books whose name has this text. Repeat it to narrow." };
var seeds = new Option<int?>("--seeds") { Description = "Books of each kind. Default: 1, 3 or 5, by suite." };
var seconds = new Option<double>("--seconds")
{
    Description = "The time limit for each solver and book.",
    DefaultValueFactory = _ => 10,
};
var peerFile = new Option<string>("--peer-file")
{
    Description = "The file that CP-SAT's results on workshops and overtaking are added to.",
    DefaultValueFactory = _ => Path.Combine("artifacts", "benchmarks", "cp-sat.jsonl"),
};
var reusePeer = new Option<bool>("--reuse-peer")
{
    Description = "Read CP-SAT's results from that file, and run only Tandem.",
};
var baseline = new Option<DirectoryInfo>("--baseline")
{
    Description = $"A folder with an earlier build's {Tool.FileName}, for the suites process, long-shop and baseline.",
};
baseline.Validators.Add(result =>
{
    string folder = result.GetValueOrDefault<DirectoryInfo>().FullName;
    foreach (string file in new[] { Tool.FileName, Library.Baseline.FileName })
    {
        if (!File.Exists(Path.Combine(folder, file)))
            result.AddError($"--baseline: {folder} has no {file}; expected the output of building src/Tandem.Cli.");
    }
});
var native = new Option<FileInfo>("--native")
{
    Description = "The native executable, for the suites peer and process.",
};
native.AcceptExistingOnly();
var command = new RootCommand("Tandem's benchmarks. The suites kernel and load take no options.")
{
    names,
    only,
    seeds,
    seconds,
    peerFile,
    reusePeer,
    baseline,
    native,
};
command.SetAction(Run);
return command.Parse(args).Invoke();

int Run(ParseResult parsed)
{
    string? baselineFolder = parsed.GetValue(baseline)?.FullName;
    var settings = new Settings(
        parsed.GetValue(only) ?? [],
        parsed.GetValue(seeds),
        TimeSpan.FromSeconds(parsed.GetValue(seconds)),
        parsed.GetRequiredValue(peerFile),
        parsed.GetValue(reusePeer)
    )
    {
        BaselineLibrary = baselineFolder is null ? null : new Library.Baseline(baselineFolder),
        BaselineTool = baselineFolder is null ? null : Tool.InFolder("baseline", baselineFolder),
        NativeTool = parsed.GetValue(native) is { } executable ? new Tool("native", executable.FullName) : null,
    };
    Console.WriteLine(
        $"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores, {BandPass.NativeVectorBits}-bit vectors"
    );
    foreach (string name in parsed.GetValue(names) is { Length: > 0 } chosen ? chosen : [.. suites.Keys])
    {
        Console.WriteLine($"\n## {name}");
        Answers.CheckRow(name, () => suites[name](settings));
    }

    if (Answers.Failures == 0)
        return 0;
    Console.Error.WriteLine($"\nFailed checks: {Answers.Failures}. Their books are left out of the summaries.");
    return 1;
}
