using System.Text.RegularExpressions;

namespace Tandem.Cli.Tests;

/// <summary>
/// Runs the <c>console</c> blocks of the README and the docs, and compares what they print. A last line of <c>...</c>
/// stands for the rest. With TANDEM_REFRESH_DOCS=1 the pages and the charts are rewritten to match instead.
/// </summary>
public sealed partial class DocsTests : IDisposable
{
    private const string Rest = "...\n";

    private static readonly string Root = FindRoot(AppContext.BaseDirectory);
    private static readonly bool Refreshes = Environment.GetEnvironmentVariable("TANDEM_REFRESH_DOCS") == "1";

    private readonly Sandbox sandbox = new();

    public DocsTests()
    {
        Directory.CreateDirectory(sandbox.PathOf("examples"));
        foreach (string file in Directory.GetFiles(Path.Combine(Root, "examples")))
            File.Copy(file, sandbox.PathOf($"examples/{Path.GetFileName(file)}"));
    }

    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "docs"), "*.md")
                .Append(Path.Combine(Root, "README.md"))
                .Where(page => Commands(File.ReadAllText(page)).Any())
                .Select(page => Path.GetRelativePath(Root, page)),
        ];

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Commands_print_what_the_page_shows(string page)
    {
        string text = File.ReadAllText(Path.Combine(Root, page)),
            actual = "";
        int copied = 0;
        foreach ((Capture command, Capture shown) in Commands(text))
        {
            Outcome run = await sandbox.Shell($"exec 1>&2; {command.Value}");
            string printed = run.ErrorWithoutProgress;
            if (shown.Value.EndsWith(Rest, StringComparison.Ordinal))
            {
                printed =
                    string.Concat(printed.Split('\n').Take(shown.Value.Count('\n') - 1).Select(line => line + "\n"))
                    + Rest;
            }

            actual += text[copied..shown.Index] + printed;
            copied = shown.Index + shown.Length;
        }

        Compare(page, actual + text[copied..]);
    }

    [Theory]
    [InlineData("gantt.svg", "solve examples/week.csv --shop examples/shop.json --start 2026-03-23T06:00")]
    [InlineData("workshop.svg", "solve examples/workshop.csv --shop examples/workshop.json")]
    [InlineData("fairness.svg", "fairness examples/queue.csv")]
    public async Task The_charts_in_the_docs_are_those_of_the_examples(string image, string command)
    {
        await sandbox.Shell($"tandem {command} --objective weighted-tardiness --output {image}");

        Compare($"docs/images/{image}", File.ReadAllText(sandbox.PathOf(image)));
    }

    private static void Compare(string file, string actual)
    {
        string path = Path.Combine(Root, file);
        if (Refreshes)
            File.WriteAllText(path, actual);
        Assert.Equal(File.ReadAllText(path), actual);
    }

    private static IEnumerable<(Capture Command, Capture Shown)> Commands(string page) =>
        Block()
            .Matches(page)
            .SelectMany(block => block.Groups["command"].Captures.Zip(block.Groups["shown"].Captures))
            .Where(step => Runnable().IsMatch(step.First.Value));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Tandem.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);

    // A command continues after a backslash, and its output runs to the next command.
    [GeneratedRegex(
        @"^```console\n(?:\$ (?<command>(?:.*\\\n)*.*)\n(?<shown>(?:(?!\$ |```).*\n)*))+```",
        RegexOptions.Multiline
    )]
    private static partial Regex Block();

    // The server never ends and the experiments take minutes; both have tests of their own.
    [GeneratedRegex("^(tandem (?!serve|reproduce)|cat |head )")]
    private static partial Regex Runnable();
}
