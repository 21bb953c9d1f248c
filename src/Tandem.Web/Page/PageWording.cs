using System.Text.RegularExpressions;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Restates the readers' messages for someone who has controls rather than flags.</summary>
internal static partial class PageWording
{
    // In the table that option only answers a question, so here it would do nothing.
    private const string TotalsAdvice = "If it is a totals row, add --last-row totals.";

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The table's head already shows which columns are not used.</summary>
    public static IEnumerable<string> Notices(IEnumerable<string> notices) =>
        notices
            .Where(notice => !notice.StartsWith("Columns not used", StringComparison.Ordinal))
            .Select(notice =>
                Sentence(notice.Replace(TotalsAdvice, "If it is a totals row, remove it.", StringComparison.Ordinal))
            );

    /// <summary>The problems of a <see cref="Sheet"/>, placed by row and column, or by the control that settles them.</summary>
    public static Refusal Refusal(IEnumerable<InputProblem> problems)
    {
        FieldError[] errors =
        [
            .. problems.Select(problem => new FieldError(Sentence(problem.Message))
            {
                OrderIndex = problem.Row - 1,
                ColumnIndex = problem.ColumnIndex,
                Option = SettingFor(problem),
            }),
        ];
        return new Refusal(400, string.Join('\n', errors.Select(error => error.Detail)), errors);
    }

    public static string Sentence(string message) =>
        Capitalised(
            Parts()
                .Replace(message, found => found.Groups switch
                    {
                        var groups when groups["quoted"].Success => found.Value,
                        var groups when groups["example"].Success => "",
                        var groups when groups["option"].Success => "change the setting",
                        var groups when groups["mapping"].Success => "pick its meaning at the top of the column",
                        var groups =>
                            $"{(groups["verb"].Success ? "set " : "")}{ControlOf(groups["flag"].Value)}{(groups["value"].Success ? $" to {groups["value"].Value}" : "")}",
                    })
        );

    private static string? SettingFor(InputProblem problem)
    {
        if (problem.Message.StartsWith("this objective", StringComparison.Ordinal))
            return "objective";
        return (problem.Option ?? problem.Source) is { } flag && Flag().IsMatch(flag) ? Submission.NameOf(flag) : null;
    }

    private static string ControlOf(string flag) => $"“{Capitalised(flag.Replace('-', ' '))}”";

    [GeneratedRegex(@"\A--[a-z]+\d?(-[a-z]+\d?)*\z")]
    private static partial Regex Flag();

    // Users' own text is in quotes, and is matched first so that it is left alone.
    [GeneratedRegex(
        """
            (?<quoted>"[^"]*")
            | (?<example>,\ as\ in\ --[a-z-]+\ ("[^"]*"|\S*[^\s.]) | \ \(--[^)]*\))
            | (?<option>add\ the\ option)
            | (?<mapping>add\ --column\ ("[^"]*"|\S*[^\s.]))
            | (?<verb>add\ |give\ )?--(?<flag>[a-z][a-z0-9-]*)(\ (?<value>"[.,]"|,(?=[\s.]|$)|(seconds|totals|order)\b))?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Parts();
}
