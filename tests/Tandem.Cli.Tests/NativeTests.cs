using System.Runtime.InteropServices;
using System.Text;
using System.Xml.Linq;

namespace Tandem.Cli.Tests;

/// <summary>
/// Holds the native executable's commands to the portable build's. Code that is found by reflection, or only in some
/// files, can be missing from a native build without a warning, so each dependency is put to work here.
/// </summary>
public sealed class NativeTests
{
    private const string Week = "week.csv --shop shop.json --start 2026-03-23T06:00 --objective weighted-tardiness";
    private const string Workshop = "workshop.csv --shop workshop.json";
    private const string EveryFormat = "-o p.csv -o p.json -o p.xlsx -o p.svg -o p.html";

    [Theory]
    [InlineData(0, "tandem --help && tandem solve --help && tandem --version")]
    [InlineData(0, $"tandem solve - --format table {EveryFormat} <orders.csv")]
    [InlineData(0, $"tandem solve {Week} {EveryFormat} && tandem verify {Week} p.xlsx --format json")]
    [InlineData(
        0,
        $"tandem solve {Workshop} --overtake 1 {EveryFormat} && tandem verify {Workshop} --overtake 1 p.json"
    )]
    [InlineData(0, $"tandem solve {Week} -o p.csv && tandem solve {Week} --previous p.csv --m1-ready 3 -o q.json")]
    [InlineData(0, $"tandem quote {Week} --roughing 1:30 --finishing 45min {EveryFormat}")]
    [InlineData(0, "tandem fairness queue.csv --objective weighted-tardiness -o f.json -o f.svg")]
    [InlineData(0, "tandem solve orders.xls --start 2026-03-23T06:00 --format json")]
    [InlineData(0, "tandem solve orders.xlsx --start 2026-03-23T06:00 --format json")]
    [InlineData(0, "tandem solve chinese.csv --encoding gb18030 && tandem solve western.csv")]
    [InlineData(0, "tandem solve orders.csv --start 2026-03-08T01:00 --time-zone 'Pacific Standard Time' -o p.json")]
    [InlineData(
        0,
        "for a in greedy cpm branch-and-bound harmony-search; do tandem solve orders.csv --algorithm $a || exit; done"
    )]
    [InlineData(
        0,
        "tandem generate --orders 20000 >b.csv && tandem solve b.csv --objective weighted-completion -o p.csv -o p.json"
    )]
    [InlineData(0, "tandem generate --orders 300 --roughing 1..1000000 --finishing 1..300000 | tandem solve -")]
    [InlineData(
        0,
        "echo old >p.csv && chmod 640 p.csv && tandem solve orders.csv -o p.csv && ls -l p.csv | cut -c1-10"
    )]
    [InlineData(1, "tandem solve orders.csv -o p.csv && tandem verify orders.csv p.csv --m1-ready 30")]
    [InlineData(2, "tandem solve orders.csv --objectiv makespan")]
    [InlineData(2, "tandem solve orders.csv --start 2026-03-23 --time-zone Berlin")]
    [InlineData(2, "tandem solve orders.csv --shop orders.csv")]
    [InlineData(2, "head -c 2000 orders.xls | tandem solve -; head -c 2000 orders.xlsx | tandem solve -")]
    public async Task A_command_gives_the_same_bytes_as_in_the_portable_build(int exitCode, string line)
    {
        using Sandbox native = WithBooks(NativeBuild.SandboxOrSkip());
        using Sandbox portable = WithBooks(new Sandbox());

        Outcome expected = await portable.Shell(line);
        Outcome actual = await native.Shell(line);

        Assert.Equal(expected.ErrorWithoutProgress, actual.ErrorWithoutProgress);
        Assert.Equal(expected.Output, actual.Output);
        Assert.True((expected.ExitCode, actual.ExitCode) == (exitCode, exitCode), $"{actual.ExitCode}: {actual.Error}");
        Assert.Equal(portable.Files, native.Files);
        Assert.All(portable.Files, file =>
            Assert.Equal(File.ReadAllBytes(portable.PathOf(file)), File.ReadAllBytes(native.PathOf(file)))
        );
    }

    // The experiments measure time, so no two runs have the same bytes.
    [Fact]
    public async Task The_experiments_run_and_their_figures_are_drawn()
    {
        using Sandbox native = NativeBuild.SandboxOrSkip();
        Outcome run = await native.Shell("tandem reproduce --quick --branch-and-bound-limit 0.01 --output .");

        Assert.Equal((0, ""), (run.ExitCode, run.ErrorWithoutProgress));
        string[] figures = Directory.GetFiles(native.Folder, "*.svg", SearchOption.AllDirectories);
        Assert.NotEmpty(figures);
        Assert.All(figures, figure =>
            Assert.Contains(XDocument.Load(figure).Descendants(), shape => shape.Name.LocalName == "polyline")
        );
    }

    [Fact]
    public async Task The_executable_needs_no_other_file_and_no_environment()
    {
        using Sandbox native = WithBooks(NativeBuild.SandboxOrSkip());
        Outcome run = await native.Shell("cp \"$(command -v tandem)\" alone && env -i ./alone solve orders.csv");

        Assert.StartsWith("Makespan 620 min, proven optimal", run.Output);
    }

    [Fact]
    public async Task The_first_processor_with_AVX2_runs_it_with_vectors_of_256_bits()
    {
        Outcome run = await SolveOn("Haswell");

        Assert.StartsWith("Makespan 620 min, proven optimal", run.Output);
        Assert.Contains("256 bits", run.Error);
    }

    [Theory]
    [InlineData("qemu64")]
    [InlineData("IvyBridge")]
    [InlineData("Haswell,-bmi2")]
    public async Task An_older_processor_is_told_so(string processor)
    {
        Outcome run = await SolveOn(processor);

        Assert.Equal((126, ""), (run.ExitCode, run.Output));
        Assert.Contains(
            "error: this processor lacks instructions that this build of Tandem needs (x86-64-v3).",
            run.Error
        );
    }

    private static async Task<Outcome> SolveOn(string processor)
    {
        using Sandbox native = WithBooks(NativeBuild.SandboxOrSkip());
        bool isX64Linux = OperatingSystem.IsLinux() && RuntimeInformation.ProcessArchitecture == Architecture.X64;
        Outcome emulator = await native.Shell("command -v qemu-x86_64");
        Assert.SkipUnless(isX64Linux && emulator.ExitCode == 0, "This test needs qemu-x86_64, on Linux for x64.");
        return await native.Shell($"qemu-x86_64 -cpu {processor} \"$(command -v tandem)\" solve orders.csv --stats");
    }

    private static Sandbox WithBooks(Sandbox sandbox)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "books")))
            File.Copy(file, sandbox.PathOf(Path.GetFileName(file)));
        Encoding chinese = CodePagesEncodingProvider.Instance.GetEncoding("gb18030")!;
        File.WriteAllBytes(
            sandbox.PathOf("chinese.csv"),
            chinese.GetBytes("订单号,粗加工,精加工\n泵壳,4,2\n传动轴,5,3\n")
        );
        File.WriteAllBytes(sandbox.PathOf("western.csv"), Encoding.Latin1.GetBytes("order;a;b\nGehäuse;4,5;2\n"));
        return sandbox;
    }
}
