using System.CommandLine;
using Tandem.Files;

namespace Tandem.Cli;

internal sealed class GenerateCommand : Command
{
    private readonly GeneratorOptions generator = new();
    private readonly ChoiceOption<BookFormat> format = new(
        "--format",
        "How to write the book",
        "csv, or what --output's extension says"
    );
    private readonly TextOption output = new(
        "--output",
        "FILE",
        "Write to this .csv or .json file, not to standard output."
    );

    private GenerateCommand(Terminal terminal)
        : base("generate", "Make a random order book. A seed always gives the same one.")
    {
        generator.AddTo(this);
        Add(format);
        Add(output);
        SetAction(parsed => Run(parsed, terminal));
    }

    public static Command Create(Terminal terminal) =>
        new GenerateCommand(terminal).WithExamples(
            "tandem generate --orders 1000 --seed 7 --output book.csv",
            "tandem generate --orders 50 --roughing 10..60 --finishing 5..20 --weight 1 --format json",
            "tandem generate --family workshop --roughers 3 --finishers 2 --orders 40 --dates due",
            "tandem generate --family table2 --orders 230 --total-roughing 1000 | tandem solve - --algorithm cpm",
            "tandem generate --family partition --numbers 3,1,1,2,2,1"
        );

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string? path = parsed.GetValue(output);
        BookFormat chosen = FormatOf(path, format.Choice(parsed));
        if (path is not null)
            AtomicFile.CheckWritable(path);

        OrderBook book = generator.Generate(parsed, terminal.Tell);
        if (path is null)
            Write(terminal.Output);
        else
            AtomicFile.Write(path, Write);
        return ExitCode.Success;

        void Write(Stream stream) => GeneratedBook.Write(book, chosen, stream, terminal.Cancellation);
    }

    private BookFormat FormatOf(string? path, BookFormat? asked)
    {
        if (path is null)
            return asked ?? BookFormat.Csv;
        BookFormat named = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => BookFormat.Csv,
            ".json" => BookFormat.Json,
            _ => throw new InputException(
                ProblemCode.BadValue,
                output.Name,
                $"found \"{path}\"; expected a file name ending in .csv or .json."
            ),
        };
        return asked is not { } other || other == named
            ? named
            : throw new InputException(
                ProblemCode.NotApplicable,
                format.Name,
                $"found {Spelling.Of(other)}, but --output names a .{Spelling.Of(named)} file; change one of them."
            );
    }
}
