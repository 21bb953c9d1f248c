using System.Text;
using Microsoft.Extensions.Primitives;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>A file in a request: the book, the shop or a plan. Its name is only for messages.</summary>
internal sealed record Upload(string Name, ReadOnlyMemory<byte> Bytes)
{
    /// <summary>What its content type says that it is written in.</summary>
    public Encoding? Charset { get; init; }
}

/// <summary>A request's files and options by their camelCase names, however they were sent, and where each came from.</summary>
/// <param name="accepted">The names that the route takes.</param>
internal sealed class Submission(IReadOnlyList<string> accepted)
{
    public const string Orders = "orders";
    public const string Book = "book";
    public const string Shop = "shop";
    public const string Plan = "plan";
    public const string Previous = "previous";
    public const string Column = "column";
    public const string Format = "format";

    private readonly Dictionary<string, List<string>> options = [];
    private readonly Dictionary<string, Upload> files = [];
    private readonly HashSet<string> parameters = [];
    private readonly List<FieldError> errors = [];

    /// <summary>Whether the body is a JSON object, whose members errors can point to.</summary>
    public bool IsJson { get; set; }

    /// <summary><c>time-limit</c> is <c>timeLimit</c>.</summary>
    public static string NameOf(Setting setting) =>
        string.Concat(
            setting
                .Name.Split('-')
                .Select((word, index) => index == 0 ? word : char.ToUpperInvariant(word[0]) + word[1..])
        );

    /// <summary>Whether the name is that of a file, and not of an option.</summary>
    public static bool IsFile(string name) => name is Book or Orders or Shop or Plan or Previous;

    public static bool MayRepeat(string name) => TypedOptions.Repeatable.Any(setting => NameOf(setting) == name);

    public string? TextOf(Setting setting) => TextsOf(setting) is [var first, ..] ? first : null;

    public IReadOnlyList<string> TextsOf(Setting setting) => options.GetValueOrDefault(NameOf(setting)) ?? [];

    public Upload? File(string name) => files.GetValueOrDefault(name);

    public Upload? Required(string name, string expected)
    {
        string sentAs = IsJson && name == Book ? Orders : name;
        if (File(name) is null && !errors.Exists(error => error.Pointer == $"#/{sentAs}"))
            Refuse(ProblemCode.Missing, sentAs, $"it is missing; expected {expected}.");
        return File(name);
    }

    /// <summary>Adds a value of the query or of a form.</summary>
    public void AddParameter(string name, StringValues texts)
    {
        parameters.Add(name);
        foreach (string? text in texts)
        {
            if (IsFile(name))
                AddFile(name, new Upload(name, Encoding.UTF8.GetBytes(text ?? "")), isParameter: true);
            else
                AddOption(name, text ?? "");
        }
    }

    public void AddOption(string name, string text)
    {
        if (!Accepts(name))
            return;
        if (!options.TryGetValue(name, out List<string>? earlier))
            options[name] = [text];
        else if (MayRepeat(name))
            earlier.Add(text);
        else
            Refuse(ProblemCode.Ambiguous, name, "it is given twice; expected it once.");
    }

    public void AddFile(string name, Upload upload, bool isParameter = false)
    {
        if (isParameter)
            parameters.Add(name);
        if (name is not (Book or Orders) && !Accepts(name))
            return;
        if (!files.TryAdd(name == Orders ? Book : name, upload))
            Refuse(ProblemCode.Ambiguous, name, "it is given twice; expected it once.");
    }

    /// <summary>Turns each file into UTF-8 by its charset. The encoding option is surer, being no library's default.</summary>
    public void ApplyCharsets()
    {
        if (TextOf(Setting.Encoding) is not null)
            return;
        foreach ((string name, Upload file) in files.ToArray())
            files[name] = Attempt(name, () => Charsets.Decoded(file)) ?? file;
    }

    /// <summary>Refuses a name that the route does not take: a misspelt option would otherwise change the plan in silence.</summary>
    public bool Accepts(string name)
    {
        if (accepted.Contains(name))
            return true;
        string key = HeaderText.KeyOf(name);
        string? near = accepted
            .Prepend(Orders)
            .FirstOrDefault(known => HeaderText.KeyOf(known) is var other && (other == key || Typo.IsNear(key, other)));
        Refuse(
            ProblemCode.NotApplicable,
            name,
            $"found the unknown field {Findings.Quote(name)}; {(near is null ? $"expected one of {string.Join(", ", accepted)}." : $"did you mean \"{near}\"?")}"
        );
        return false;
    }

    public void Refuse(ProblemCode code, string name, string detail) =>
        Add(Place(new FieldError(code, detail), name, []));

    /// <summary>Does a step and, if its input is bad, notes where and gives null, so that later steps can be checked too.</summary>
    public T? Attempt<T>(string file, Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (InputException bad)
        {
            Note(file, bad.Problems);
            return null;
        }
    }

    /// <summary>Notes problems that are in the named file unless they are in a setting or the shop.</summary>
    public void Note(string file, IEnumerable<InputProblem> problems)
    {
        foreach (InputProblem problem in problems)
        {
            var error = new FieldError(problem.Code, problem.Message)
            {
                Option = problem.SettledBy is null ? null : NameOf(problem.SettledBy),
            };
            string source = problem.Source ?? "";
            if (problem.InSetting is { } setting)
            {
                Add(Place(error, NameOf(setting), []));
            }
            else if (file == Shop || (source == Shop && source != File(file)?.Name))
            {
                Add(
                    InShop(
                        error,
                        source.StartsWith($"{Shop}, ", StringComparison.Ordinal) ? source[(Shop.Length + 2)..] : ""
                    )
                );
            }
            else
            {
                Add(InTable(error, file, problem));
            }
        }
    }

    public void ThrowIfAnyError()
    {
        if (errors.Count == 0)
            return;
        throw new Refusal(400, string.Join('\n', errors.Select(LineOf)), errors);
    }

    private static string LineOf(FieldError error)
    {
        string? source = error.Pointer is { } pointer
            ? Uri.UnescapeDataString(pointer[1..].TrimStart('/'))
            : error.Parameter;
        return new InputProblem(error.Kind, error.Detail).At(source, error.Row, error.Column).ToString();
    }

    private void Add(FieldError error)
    {
        if (errors.Count < 3 * Findings.MostProblems)
            errors.Add(error);
    }

    private FieldError InShop(FieldError error, string path)
    {
        error = Place(error, Shop, path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries));
        return error.Pointer is null && path != "" ? error with { Column = path } : error;
    }

    private FieldError InTable(FieldError error, string file, InputProblem problem)
    {
        if (!IsJson || parameters.Contains(file))
            return error with { Parameter = file, Row = problem.Row, Column = problem.Column };
        string?[] cell = problem.Row is { } row ? [$"{row - 1}", problem.Column] : [];
        string[] list =
            file is Plan or Previous && File(file) is { Bytes.Span: [(byte)'{', ..] } && cell.Length > 0
                ? [Orders]
                : [];
        return Place(error, file == Book ? Orders : file, [.. list, .. cell.OfType<string>()]);
    }

    private FieldError Place(FieldError error, string name, string[] path) =>
        IsJson && !parameters.Contains(name)
            ? error with
            {
                Pointer =
                    "#/"
                    + string.Join(
                        '/',
                        path.Prepend(name)
                            .Select(step => Uri.EscapeDataString(step.Replace("~", "~0").Replace("/", "~1")))
                    ),
            }
            : error with
            {
                Parameter = name,
            };
}
