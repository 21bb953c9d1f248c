using System.CommandLine;
using System.Runtime.InteropServices;
using Tandem.Benchmarks;

Dictionary<string, Action<Settings>> suites = new()
{
    ["peer"] = _ => PeerSuite.RunPaperModel(),
    ["kernel"] = _ => KernelSuite.Run(),
    ["scale"] = _ => ScaleSuite.Run(),
    ["process"] = _ => ProcessSuite.Run(),
    ["fine"] = _ => FineTimesSuite.Run(),
    ["shop"] = _ => PeerSuite.RunShopModel(),
    ["long-shop"] = _ => LongShopSuite.Run(),
    ["load"] = _ => LoadSuite.Run(),
    ["workshop-proofs"] = settings => new WorkshopTargetSuite(settings).RunWorkshopProofs(),
    ["workshop-gaps"] = settings => new WorkshopTargetSuite(settings).RunWorkshopGaps(),
    ["long-workshop"] = settings => new WorkshopTargetSuite(settings).RunLongWorkshops(),
    ["first-plan"] = FirstPlanSuite.Run,
    ["overtake-proofs"] = settings => new WorkshopTargetSuite(settings).RunOvertakingProofs(),
    ["long-overtake"] = settings => new WorkshopTargetSuite(settings).RunLongOvertaking(),
    ["workshop-peer"] = settings => new WorkshopPeerSuite(settings).RunWorkshops(),
    ["overtake-peer"] = settings => new WorkshopPeerSuite(settings).RunOvertaking(),
    ["any-peer"] = settings => new WorkshopPeerSuite(settings).RunFreeSequence(),
};

var names = new Argument<string[]>("suites") { Description = "The suites to run. Default: all." };
names.AcceptOnlyFromAmong([.. suites.Keys]);
var only = new Option<string[]>("--only") { Description = "Only books whose name has this text. Repeat it to narrow." };
var seeds = new Option<int?>("--seeds") { Description = "Books of each kind. Default: 1 beside CP-SAT, else 3." };
var seconds = new Option<double>("--seconds")
{
    Description = "The time limit for each solver and book.",
    DefaultValueFactory = _ => 10,
};
var peerFile = new Option<string>("--peer-file")
{
    Description = "The file that CP-SAT's results are added to.",
    DefaultValueFactory = _ => Path.Combine("artifacts", "benchmarks", "cp-sat.jsonl"),
};
var reusePeer = new Option<bool>("--reuse-peer")
{
    Description = "Read CP-SAT's results from that file, and run only Tandem.",
};
var command = new RootCommand("Tandem's benchmarks. The options apply to the suites from workshop-proofs on.")
{
    names,
    only,
    seeds,
    seconds,
    peerFile,
    reusePeer,
};
command.SetAction(Run);
return command.Parse(args).Invoke();

int Run(ParseResult parsed)
{
    var settings = new Settings(
        parsed.GetValue(only) ?? [],
        parsed.GetValue(seeds),
        TimeSpan.FromSeconds(parsed.GetValue(seconds)),
        parsed.GetRequiredValue(peerFile),
        parsed.GetValue(reusePeer)
    );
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
