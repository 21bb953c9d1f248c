using System.Runtime.InteropServices;
using Tandem.Benchmarks;

Dictionary<string, Action> suites = new()
{
    ["peer"] = PeerSuite.RunPaperModel,
    ["kernel"] = KernelSuite.Run,
    ["scale"] = ScaleSuite.Run,
    ["process"] = ProcessSuite.Run,
    ["fine"] = FineTimesSuite.Run,
    ["shop"] = PeerSuite.RunShopModel,
    ["long-shop"] = LongShopSuite.Run,
    ["load"] = LoadSuite.Run,
};

if (args.FirstOrDefault(name => !suites.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no suite '{unknown}'; expected any of {string.Join(", ", suites.Keys)}, or none for all."
    );
    return 2;
}

Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores, {BandPass.NativeVectorBits}-bit vectors"
);
foreach (string name in args.Length == 0 ? [.. suites.Keys] : args)
{
    Console.WriteLine($"\n## {name}");
    suites[name]();
}

return 0;
