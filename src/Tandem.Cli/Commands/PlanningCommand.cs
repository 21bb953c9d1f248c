using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>What the planning commands share: their options, and the path from files to an answer and back.</summary>
internal abstract class PlanningCommand : Command
{
    private readonly Argument<string> book = new("BOOK")
    {
        Description = "The order book: CSV, TSV, XLSX, XLS or JSON, or - for standard input.",
    };
    private readonly TextOption shop = new(
        "--shop",
        "FILE",
        "A JSON file with the machines' roles, names, shifts and closed times."
    );
    private readonly TextOption previous = new(
        "--previous",
        "PLAN",
        "The last plan, as CSV, XLSX or JSON. The new one changes as little of it as it can."
    );
    private readonly TextOption format;
    private readonly Option<string[]> output = new("--output", "-o") { HelpName = "FILE" };
    private readonly Option<bool> stats = new("--stats")
    {
        Description = "Say on standard error which methods ran, and what they took.",
    };
    private readonly string[] formats;
    private readonly OutputFormat[] fileFormats;

    /// <param name="name">The command's name.</param>
    /// <param name="description">What it does.</param>
    /// <param name="terminal">Its surroundings.</param>
    /// <param name="fileFormats">The files that it can write.</param>
    /// <param name="own">The options that not every planning command has.</param>
    protected PlanningCommand(
        string name,
        string description,
        Terminal terminal,
        OutputFormat[] fileFormats,
        params Option[] own
    )
        : base(name, description)
    {
        Terminal = terminal;
        this.fileFormats = fileFormats;
        formats = Array.Exists(fileFormats, file => file == OutputFormat.Csv)
            ? ["table", "json", "csv"]
            : ["table", "json"];
        format = new TextOption(
            "--format",
            string.Join('|', formats),
            "What goes to standard output. Default: table, or with --output its summary."
        );
        output.Description = $"Write a {Extensions("or")} file. Repeatable.";
        Option[] options =
        [
            .. own,
            format,
            output,
            .. Flags.Search(),
            stats,
            previous,
            Flags.AsPlanned(),
            shop,
            .. Flags.Machines(),
            .. Flags.Clock(),
            .. Flags.Reading(),
            .. Flags.Harmony(),
        ];
        Add(book);
        foreach (Option option in options)
            Add(option);
        SetAction(Run);
    }

    /// <summary>Every kind of file that a plan can be written as.</summary>
    protected static OutputFormat[] PlanFormats =>
        [OutputFormat.Csv, OutputFormat.Json, OutputFormat.Xlsx, OutputFormat.Svg, OutputFormat.Html];

    protected Terminal Terminal { get; }

    /// <summary>The files that the command reads besides the book, the shop and the previous plan.</summary>
    protected virtual string[] OtherInputs(ParseResult parsed) => [];

    /// <summary>Fails if the file could not take the answer, so that no search is wasted.</summary>
    protected virtual void CheckOutput(OutputFile file, LoadedBook loaded) =>
        PlanWriter.CheckFits(file.Format, loaded.Book.Count, file.Path);

    protected abstract Answer Ask(
        ParseResult parsed,
        TypedOptions options,
        PlanningRequest request,
        ProgressLine progress
    );

    protected abstract void Print(Answer answer, Page page, bool withOrders);

    protected virtual int ExitCodeOf(Answer answer) => ExitCode.Of(answer.Document.Status);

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

    private static string? TextOf(ParseResult parsed, Option? option) =>
        option switch
        {
            TextOption text => parsed.GetValue(text),
            Option<bool> flag when parsed.GetValue(flag) => bool.TrueString,
            _ => null,
        };

    protected static void Tell(IEnumerable<Notice> notices, ProgressLine progress)
    {
        foreach (Notice notice in notices)
            progress.Tell($"note: {notice.Message}");
    }

    private string Extensions(string conjunction) =>
        Spelling.List(Array.ConvertAll(fileFormats, file => $".{Spelling.Of(file)}"), conjunction);

    private Option? OptionOf(Setting setting)
    {
        string flag = FlagWording.FlagOf(setting);
        return Options.FirstOrDefault(option => option.Name == flag);
    }

    private void RefuseOtherFormats(List<OutputFile> files)
    {
        if (files.Find(file => !Array.Exists(fileFormats, written => written == file.Format)) is not { } other)
            return;
        throw new InputException(
            ProblemCode.NotApplicable,
            output.Name,
            $"found \"{other.Path}\"; {Name} writes only {Extensions("and")} files."
        );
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

        var options = new TypedOptions(
            setting => TextOf(parsed, OptionOf(setting)),
            setting => OptionOf(setting) is Option<string[]> repeated ? parsed.GetValue(repeated) ?? [] : []
        );
        if (options.Problems.Count > 0)
            throw new InputException(options.Problems);
        string?[] inputs =
        [
            parsed.GetRequiredValue(book),
            parsed.GetValue(shop),
            parsed.GetValue(previous),
            .. OtherInputs(parsed),
        ];
        InputFiles.CheckOneFromStandardInput(inputs);
        List<OutputFile> files = OutputFile.Checked(parsed.GetValue(output) ?? [], inputs);
        RefuseOtherFormats(files);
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

    private PlanningRequest ReadRequest(ParseResult parsed, TypedOptions options, ProgressLine progress)
    {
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
        };
        LoadedBook loaded = BookReader.Read(InputFiles.Read(path, Terminal), InputFiles.NameOf(path), reading);
        Tell(loaded.Notices, progress);
        PlanningRequest asked = options.Request(loaded) with
        {
            Previous = parsed.GetValue(previous) is { } planPath
                ? PreviousPlanReader.Read(InputFiles.Read(planPath, Terminal), InputFiles.NameOf(planPath), loaded)
                : null,
            Progress = progress,
        };
        PlanningRequest resumed = asked.Resumed();
        Tell(resumed.Book.Notices.Skip(loaded.Notices.Count), progress);
        return resumed;
    }

    private Answer AskAndSave(ParseResult parsed, TypedOptions options, List<OutputFile> files, Statistics laps)
    {
        using var progress = new ProgressLine(Terminal, "Reading");
        PlanningRequest request = ReadRequest(parsed, options, progress);
        foreach (OutputFile file in files)
            CheckOutput(file, request.Book);
        laps.End("reading");
        progress.Show("Searching");
        Answer answer = Ask(parsed, options, request, progress) with { Notices = [] };
        laps.End("planning");
        foreach (OutputFile file in files)
            Save(answer, file, progress);
        return answer;
    }

    private void PrintCsv(Answer answer)
    {
        // CSV has no room for a gap or a conflict, and neither may go unsaid.
        PlanDocument document = answer.Document;
        if (document.Status != SolveStatus.Optimal)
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
