using System.Text;

namespace Tandem.Files;

/// <summary>Keeps users' text from acting on whatever shows it.</summary>
internal static class VisibleText
{
    /// <summary>
    /// The text on one line, with each character that a terminal would obey, that XML forbids, or that would reverse
    /// the text after it spelled out as <c>\u001B</c>.
    /// </summary>
    public static string Of(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        var visible = new StringBuilder(text.Length + 8);
        foreach (Rune rune in text.EnumerateRunes())
        {
            visible.Append(
                rune.Value switch
                {
                    '\t' or '\n' or '\r' or 0x2028 or 0x2029 => " ",
                    < ' '
                    or (>= 0x7F and <= 0x9F)
                    or (>= 0x202A and <= 0x202E)
                    or (>= 0x2066 and <= 0x2069)
                    or 0xFFFE
                    or 0xFFFF => $"\\u{rune.Value:X4}",
                    _ => rune.ToString(),
                }
            );
        }

        return visible.ToString();
    }

    /// <summary>The text as it may stand in an XML or HTML element, or in a quoted attribute.</summary>
    public static string Markup(string text) =>
        Of(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    /// <summary>At most <paramref name="length"/> characters, ending in an ellipsis if any were cut.</summary>
    public static string Cut(string text, int length) =>
        text.Length <= length
            ? text
            : $"{text.AsSpan(0, length > 1 && char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)}…";
}
