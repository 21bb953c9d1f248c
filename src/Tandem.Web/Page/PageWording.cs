using Tandem.Files;

namespace Tandem.Web;

/// <summary>Words problems and notices for someone who has controls rather than flags.</summary>
internal static class PageWording
{
    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>The table's head already shows which columns are not used.</summary>
    public static IEnumerable<string> Notices(IEnumerable<Notice> notices) =>
        notices.Where(notice => notice.Code != NoticeCode.UnusedColumns).Select(Of);

    /// <summary>The problems of a <see cref="Sheet"/>, placed by row and column, or by the control that settles them.</summary>
    public static Refusal Refusal(IEnumerable<InputProblem> problems)
    {
        FieldError[] errors =
        [
            .. problems.Select(problem => new FieldError(problem.Code, Of(problem.Sentence))
            {
                OrderIndex = problem.Row - 1,
                ColumnIndex = problem.ColumnIndex,
                Option = SettingFor(problem) is { } setting ? Submission.NameOf(setting) : null,
            }),
        ];
        return new Refusal(400, string.Join('\n', errors.Select(error => error.Detail)), errors);
    }

    public static string Of(Sentence sentence) => Capitalised(sentence.Worded(Of));

    private static string Of(Notice notice)
    {
        // In the table, "Last row" only answers a question, so setting it would not take out a row that was planned.
        if (notice.Code == NoticeCode.MayBeTotals)
            return notice.Sentence.Worded(_ => "remove it");
        return Of(notice.Sentence);
    }

    private static string Of(Hint hint)
    {
        string control = $"“{Capitalised(hint.Setting.Name.Replace('-', ' '))}”";
        string withValue = hint.Value is null ? control : $"{control} to {hint.Value}";
        return hint.Kind switch
        {
            // A control shows what it takes, so nobody needs to be told how to type it.
            HintKind.Example or HintKind.Aside => "",
            HintKind.Choose => "change the setting",
            HintKind.Add when hint.Setting == Setting.Column => "pick its meaning at the top of the column",
            HintKind.Mention when hint.Setting == Setting.Column => "the list at the top of its column",
            HintKind.Add or HintKind.Give => $"set {withValue}",
            _ => withValue,
        };
    }

    private static Setting? SettingFor(InputProblem problem) =>
        problem.Code == ProblemCode.NoDueDates ? Setting.Objective : problem.SettledBy ?? problem.InSetting;
}
