using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>What <c>solve</c>, <c>quote</c> and <c>verify</c> share: their options, and the path from files to an answer and back.</summary>
internal abstract class PlanningCommand : Command
{
    private readonly Argument<string> book = new("BOOK")
    {
        Description = "The order book: CSV, TSV, XLSX, XLS or JSON, or - for standard input.",
    };
    private readonly TextOption shop = new(
        "--shop",
        "FILE",
        "A JSON file with the machines' names, shifts and closed times."
    );
    private readonly Option<string[]> columns = new("--column")
    {
        HelpName = "NAME=HEADER",
        Description = "Reads a column from another header, as in roughing=Drehen. Repeatable.",
    };
    private readonly TextOption format;
    private readonly Option<string[]> output = new("--output", "-o") { HelpName = "FILE" };
    private readonly Option<bool> stats = new("--stats")
    {
        Description = "Say on standard error which methods ran, and what they took.",
    };
    private readonly string[] formats;

    protected PlanningCommand(string name, string description, Terminal terminal, bool writesPlan, params Option[] own)
        : base(name, description)
    {
        Terminal = terminal;
        formats = writesPlan ? ["table", "json", "csv"] : ["table", "json"];
        format = new TextOption(
            "--format",
            string.Join('|', formats),
            "What goes to standard output. Default: table, or with --output its summary."
        );
        output.Description = writesPlan
            ? "Write a .csv, .json, .xlsx, .svg or .html file. Repeatable."
            : "Write a .json file.";
        Add(book);
        foreach (
            Option option in (Option[])
                [
                    .. own,
                    format,
                    output,
                    .. Flags.Search(),
                    stats,
                    shop,
                    .. Flags.Clock(),
                    columns,
                    .. Flags.Reading(),
                    .. Flags.Harmony(),
                ]
        )
        {
            Add(option);
        }

        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    /// <summary>The files that the command reads besides the book and the shop.</summary>
    protected virtual string[] OtherInputs(ParseResult parsed) => [];

    /// <summary>Fails if the file could not take the answer, so that no search is wasted.</summary>
    protected virtual void CheckOutput(OutputFile file, LoadedBook loaded) =>
        PlanWriter.CheckFits(file.Format, loaded.Book.Count, file.Path);

    protected abstract Answer Ask(ParseResult parsed, TypedOptions options, LoadedBook loaded, ProgressLine progress);

    protected abstract void Print(Answer answer, Page page, bool withOrders);

    protected virtual int ExitCodeOf(Answer answer) => ExitCode.Of(answer.Document.Solution.Status);

    private static void Save(Answer answer, OutputFile file, ProgressLine progress)
    {
        progress.Show($"Writing {file.Path}");
        if (answer.CanWrite(file.Format))
        {
            AtomicFile.Write(file.Path, stream => answer.Write(file.Format, stream));
        }
        else
        {
            progress.Tell(
                $"note: There is no plan, so {file.Path} was {(File.Exists(file.Path) ? "left as it was" : "not written")}."
            );
        }
    }

    private int Run(ParseResult parsed)
    {
        string? shown = parsed.GetValue(format)?.ToLowerInvariant();
        if (shown is not null && Array.IndexOf(formats, shown) < 0)
        {
            throw new InputException(
                ProblemCode.BadValue,
                format.Name,
                $"found \"{shown}\"; expected {Spelling.List(formats, "or")}. Files are written with --output."
            );
        }

        var options = new TypedOptions(setting =>
            Options.FirstOrDefault(option => option.Name == FlagWording.FlagOf(setting)) is TextOption known
                ? parsed.GetValue(known)
                : null
        );
        if (options.Problems.Count > 0)
            throw new InputException(options.Problems);
        string?[] inputs = [parsed.GetRequiredValue(book), parsed.GetValue(shop), .. OtherInputs(parsed)];
        InputFiles.CheckOneFromStandardInput(inputs);
        List<OutputFile> files = OutputFile.Checked(parsed.GetValue(output) ?? [], inputs);
        var laps = new Statistics();
        Answer answer = AskAndSave(parsed, options, files, laps);
        switch (shown)
        {
            case "json":
                answer.Write(OutputFormat.Json, Terminal.Output);
                break;
            case "csv":
                PrintCsv(answer);
                break;
            default:
                using (var page = new Page(Terminal))
                    Print(answer, page, withOrders: shown is not null || files.Count == 0);
                break;
        }

        laps.End("writing");
        if (parsed.GetValue(stats))
            laps.Print(answer.Document, Terminal);
        return ExitCodeOf(answer);
    }

    private Answer AskAndSave(ParseResult parsed, TypedOptions options, List<OutputFile> files, Statistics laps)
    {
        using var progress = new ProgressLine(Terminal, "Reading");
        string path = parsed.GetRequiredValue(book);
        ReadOptions reading = options.Reading with
        {
            Shop = parsed.GetValue(shop) is { } shopPath
                ? ShopReader.Read(
                    InputFiles.Read(shopPath, Terminal),
                    InputFiles.NameOf(shopPath),
                    options.Reading.Encoding
                )
                : null,
            Columns = parsed.GetValue(columns) ?? [],
        };
        LoadedBook loaded = BookReader.Read(InputFiles.Read(path, Terminal), InputFiles.NameOf(path), reading);
        foreach (Notice notice in loaded.Notices)
            progress.Tell($"note: {notice.Message}");
        foreach (OutputFile file in files)
            CheckOutput(file, loaded);
        laps.End("reading");
        progress.Show("Searching");
        Answer answer = Ask(parsed, options, loaded, progress) with { Notices = [] };
        laps.End("planning");
        foreach (OutputFile file in files)
            Save(answer, file, progress);
        return answer;
    }

    private void PrintCsv(Answer answer)
    {
        // CSV has no room for a gap or a conflict, and neither may go unsaid.
        PlanDocument document = answer.Document;
        if (document.Solution.Status != SolveStatus.Optimal)
            Terminal.Tell($"note: {document.Headline()}. {string.Join(' ', document.Explanation())}");
        if (!answer.CanWrite(OutputFormat.Csv))
            return;
        if (Terminal.ScreenWidth is null)
        {
            answer.Write(OutputFormat.Csv, Terminal.Output);
            return;
        }

        // A file keeps a label's control characters, but a screen would obey them.
        using var csv = new MemoryStream();
        answer.Write(OutputFormat.Csv, csv);
        csv.Position = 0;
        using var lines = new StreamReader(csv);
        using var page = new Page(Terminal);
        while (lines.ReadLine() is { } line)
            page.Line(line);
    }
}
