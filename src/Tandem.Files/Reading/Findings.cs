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

    public List<Notice> Notices { get; } = [];

    /// <summary>A workbook's visible sheets, known even when none of them could be chosen.</summary>
    public IReadOnlyList<string> Sheets { get; set; } = [];

    /// <summary>The operations of a book with a row for each, known even when their tasks are not.</summary>
    public IReadOnlyList<string> Operations { get; set; } = [];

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

    /// <summary>"row 4" or "rows 4, 7", with the first few of many.</summary>
    public static string Rows(IReadOnlyCollection<int> numbers) =>
        (numbers.Count == 1 ? "row " : "rows ")
        + string.Join(", ", numbers.Take(LongestList))
        + (numbers.Count > LongestList ? $" and {Count(numbers.Count - LongestList)} more" : "");

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public void Note(Sentence sentence, NoticeCode code = NoticeCode.Reading) =>
        Notices.Add(new Notice(sentence, code));

    /// <summary>Whether this is the first time that a topic comes up.</summary>
    public bool IsFirst(string topic) => said.Add(topic);

    /// <summary>Adds a problem, unless an earlier one is settled by the same setting.</summary>
    public void Add(InputProblem problem)
    {
        // Each column needs a mapping of its own.
        bool standsAlone = problem.SettledBy is null || problem.SettledBy == Setting.Column;
        if (standsAlone || !problems.Exists(earlier => earlier.SettledBy == problem.SettledBy))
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
        {
            var more = new InputProblem(
                ProblemCode.MoreProblems,
                $"there are more problems than these {MostProblems}."
            );
            first.Add(more.At(source));
        }

        return new InputException(first);
    }
}
