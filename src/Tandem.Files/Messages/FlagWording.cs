namespace Tandem.Files;

/// <summary>Words hints with the command line's flags. The API's messages and the notices in JSON use the same words.</summary>
internal static class FlagWording
{
    private const string Dashes = "--";

    public static string FlagOf(Setting setting) => Dashes + setting.Name;

    public static Setting SettingOf(string flag) => new(flag[Dashes.Length..]);

    public static string Of(Hint hint)
    {
        string typed = hint.Value is null ? FlagOf(hint.Setting) : $"{FlagOf(hint.Setting)} {Argument(hint)}";
        return hint.Kind switch
        {
            HintKind.Add => $"add {typed}",
            HintKind.Give => $"give {typed}",
            HintKind.Choose => "add the option",
            HintKind.Example => $", as in {typed}",
            HintKind.Aside => $" ({typed})",
            _ => typed,
        };
    }

    // A mapping such as due=Due by holds one of the user's headers, which a shell would split unless it is quoted.
    private static string Argument(Hint hint)
    {
        string value = hint.Value!;
        bool holdsUsersText = hint.Setting == Setting.Column || hint.Setting == Setting.Operation;
        if (!holdsUsersText || hint.Kind is not (HintKind.Add or HintKind.Example))
            return value;
        string header = value[(value.IndexOf('=', StringComparison.Ordinal) + 1)..];
        bool isOneWord = header.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '#');
        return isOneWord ? value : Findings.Quote(value);
    }
}
