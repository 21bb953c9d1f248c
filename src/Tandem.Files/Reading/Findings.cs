using System.Globalization;

namespace Tandem.Files;

/// <summary>Gathers a file's notices and problems, so that the user learns of all of them in one run.</summary>
internal sealed class Findings(string source)
{
    public const int MostProblems = 20;

    private const int LongestQuote = 60,
        LongestList = 8;

    private readonly List<InputProblem> problems = [];
    private readonly HashSet<string> said = [];

    public string Source => source;

    public List<string> Notices { get; } = [];

    /// <summary>A workbook's visible sheets, known even when none of them could be chosen.</summary>
    public IReadOnlyList<string> Sheets { get; set; } = [];

    /// <summary>Whether there is no point in looking for more problems.</summary>
    public bool IsFull => problems.Count > MostProblems;

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text)
    {
        if (text.Length <= LongestQuote)
            return $"\"{text}\"";
        return $"\"{text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)]}...\"";
    }

    /// <summary>The first few of a user's texts, quoted.</summary>
    public static string List(IReadOnlyCollection<string> texts) =>
        string.Join(", ", texts.Take(LongestList).Select(Quote))
        + (texts.Count > LongestList ? $" and {Count(texts.Count - LongestList)} more" : "");

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public void Note(string notice) => Notices.Add(notice);

    /// <summary>Whether this is the first time that a topic comes up.</summary>
    public bool IsFirst(string topic) => said.Add(topic);

    /// <summary>Adds a problem, unless an earlier one is settled by the same option.</summary>
    public void Add(InputProblem problem)
    {
        if (problem.Option is null or "--column" || IsFirst(problem.Option))
            problems.Add(problem);
    }

    public void ThrowIfAny()
    {
        if (problems.Count > 0)
            throw Failure();
    }

    public InputException Failure()
    {
        List<InputProblem> first =
        [
            .. problems.OrderBy(problem => problem.Row).ThenBy(problem => problem.ColumnIndex).Take(MostProblems),
        ];
        if (IsFull)
            first.Add(new InputProblem(source, null, null, $"there are more problems than these {MostProblems}."));
        return new InputException(first);
    }
}
