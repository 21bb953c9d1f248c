using System.Globalization;
using System.Text;

namespace Tandem.Files;

/// <summary>How choices are spelled in options and in JSON: <c>WeightedCompletion</c> is <c>weighted-completion</c>.</summary>
internal static class Spelling
{
    public static string Of(Enum choice) => Hyphenated(choice.ToString());

    /// <summary>A limit on overtaking: a number of places, or "any".</summary>
    public static string OfOvertake(int limit) =>
        limit == SolveOptions.OvertakeAny ? "any" : limit.ToString(CultureInfo.InvariantCulture);

    public static string[] All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetNames<T>(), Hyphenated);

    /// <exception cref="InputException">The text names no choice. The problem is in <paramref name="setting"/>.</exception>
    public static T Parse<T>(Setting setting, string text)
        where T : struct, Enum
    {
        string[] all = All<T>();
        int found = Array.IndexOf(all, text.ToLowerInvariant());
        return found >= 0
            ? Enum.GetValues<T>()[found]
            : throw InputException.BadSetting(setting, $"found \"{text}\"; expected {List(all, "or")}.");
    }

    /// <summary>"a, b and c".</summary>
    public static string List(IReadOnlyList<string> items, string conjunction) =>
        items.Count < 2
            ? string.Concat(items)
            : $"{string.Join(", ", items.Take(items.Count - 1))} {conjunction} {items[^1]}";

    private static string Hyphenated(string name)
    {
        var text = new StringBuilder();
        foreach (char letter in name)
            text.Append(char.IsUpper(letter) && text.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        return text.ToString();
    }
}
