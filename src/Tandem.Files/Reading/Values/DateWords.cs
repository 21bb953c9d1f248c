using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Takes out of a date what only decorates it, so that <see cref="DateText"/> has few forms to know.</summary>
internal static partial class DateWords
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    /// <summary>The text without its weekday, and with a time such as 14h30, 14.30 Uhr or 下午2点半 spelled 14:30.</summary>
    public static string Simplified(string text)
    {
        if (!text.Any(char.IsLetter))
            return text;
        text = Weekday().Replace(" " + text, " ").Replace('号', '日');
        text = EuropeanTime()
            .Replace(text, time => $" {time.Groups["hour"]}:{time.Groups["minute"].Value.PadLeft(2, '0')}");
        text = AsianTime().Replace(text, WithColons);
        return string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    private static string WithColons(Match time)
    {
        int hour = int.Parse(time.Groups["hour"].ValueSpan, CultureInfo.InvariantCulture);
        hour = time.Groups["half"].Value switch
        {
            "下午" or "午後" when hour < 12 => hour + 12,
            "晚上" when hour <= 12 => hour + 12,
            "中午" when hour < 3 => hour + 12,
            "上午" or "午前" or "凌晨" when hour == 12 => 0,
            _ => hour,
        };
        string minute = time.Groups["minute"].Value is "半" ? "30" : time.Groups["minute"].Value;
        return $" {hour}:{minute.PadLeft(2, '0')}:{time.Groups["second"].Value.PadLeft(2, '0')}";
    }

    // "mar" is Tuesday in French and Spanish, but is left to March.
    [GeneratedRegex(
        """
            \(? (?:星期|周|週|礼拜)[一二三四五六日天] \)?
            | \( [月火水木金土日一二三四五六] (?:曜日?)? \) | [月火水木金土日]曜日?
            | ,? \ * \(? (?<!\p{L}) (?:
                (?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?
                | mo|di|mi|do|fr|sa|so | (?:mon|diens|donners|frei|sams|sonn)tag | mittwoch
                | (?:lun|mercre|jeu|vendre|same)di | mardi | dimanche | lun|mer|jeu|ven|sam|dim
                | lunes|martes|miércoles|jueves|viernes|sábado|domingo | mié|jue|vie|sáb|dom
              ) (?!\p{L}) \.? \)? ,? (?:\ den|\ le)?
            """,
        Options
    )]
    private static partial Regex Weekday();

    [GeneratedRegex(
        """
            \ (?<hour>[0-9]{1,2}) (?: (?:[.:](?<minute>[0-9]{2}))? \ ?(?:uhr|h) | \ ?h\ ?(?<minute>[0-9]{2}) )\z
            """,
        Options
    )]
    private static partial Regex EuropeanTime();

    [GeneratedRegex(
        """
            (?: (?<half>上午|下午|早上|晚上|中午|凌晨|午前|午後) \ ? | (?<=[日\ ]) )
            (?<hour>[0-9]{1,2}) (?: [时時点點] (?:(?<minute>[0-9]{1,2}|半)分?)? (?:(?<second>[0-9]{1,2})秒)?
                                  | :(?<minute>[0-9]{2}) (?::(?<second>[0-9]{2}))? )\z
            """,
        Options
    )]
    private static partial Regex AsianTime();
}
