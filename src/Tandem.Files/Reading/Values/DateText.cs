using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>Reads a date, with or without a time of day and an offset, in the usual spellings.</summary>
internal static partial class DateText
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // English, German, French and Spanish. A month may be cut to three letters or more.
    private static readonly string[] Months =
    [
        "january januar jänner janvier enero",
        "february februar février febrero",
        "march märz mrz mars marzo",
        "april avril abril",
        "may mai mayo",
        "june juni juin junio",
        "july juli juillet julio",
        "august août agosto",
        "september septembre septiembre",
        "october oktober octobre octubre",
        "november novembre noviembre",
        "december dezember décembre diciembre",
    ];

    /// <summary>The date, where <paramref name="order"/> says how to read three numbers that do not begin with a full year.</summary>
    /// <remarks>One without a year is a date only if there is a <paramref name="start"/> to take the year from.</remarks>
    public static Moment? Parse(string text, DateOrder order, DateTime? start = null)
    {
        if (text.Length > 80)
            return null;
        if (IsIso(text) && CommonIso(text) is { } common)
            return common;
        text = DateWords.Simplified(text);
        Match time = TimePattern().Match(text);
        string date = time.Success ? text[..time.Index] : text;
        if ((Day(date, order) ?? DayWithoutYear(date, order, start)) is not { } day)
            return null;
        if (!time.Success)
            return new Moment(day, HasTime: false);
        if (TimeOfDay(time) is not { } timeOfDay)
            return null;
        if (!time.Groups["zone"].Success)
            return new Moment(day + timeOfDay);
        var offset = new TimeSpan(Number(time, "zoneHours"), Number(time, "zoneMinutes"), 0);
        return offset.TotalHours > 14
            ? null
            : new Moment(day + timeOfDay, Offset: time.Groups["sign"].Value == "-" ? -offset : offset);
    }

    /// <summary>The date, if it can be read in only one way.</summary>
    public static Moment? ParseUnambiguous(string text) =>
        Enum.GetValues<DateOrder>().Select(order => Parse(text, order)).OfType<Moment>().Distinct().ToArray()
            is [Moment only]
            ? only
            : null;

    /// <summary>The day with this month and day in the twelve months that begin four before the start, if there is one.</summary>
    public static DateTime? Around(DateTime start, int month, int day)
    {
        DateTime first = start.Date.AddMonths(-4);
        int year = (month, day).CompareTo((first.Month, first.Day)) < 0 ? first.Year + 1 : first.Year;
        bool exists = month is >= 1 and <= 12 && year < 9999 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateTime(year, month, day) : null;
    }

    /// <summary>A time of day alone, from 0:00 to 24:00.</summary>
    public static TimeSpan? ParseTimeOfDay(string text) =>
        TimePattern().Match(" " + DateWords.Simplified(text)) is { Success: true, Index: 0 } time
        && !time.Groups["zone"].Success
            ? TimeOfDay(time)
            : null;

    /// <summary>Whether the order of day and month is plain from the spelling alone.</summary>
    public static bool IsYearFirst(string text) =>
        text is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9', ..];

    /// <summary>Whether the text begins like 2026-03-27, and so is no number or duration.</summary>
    public static bool IsIso(string text) => IsYearFirst(text) && text is [_, _, _, _, '-', _, _, '-', ..];

    // A short cut for the spellings of large exports and of Tandem's own plans.
    private static Moment? CommonIso(string text)
    {
        string? format = text.Length switch
        {
            10 => "yyyy-MM-dd",
            16 => "yyyy-MM-dd HH:mm",
            19 => "yyyy-MM-dd HH:mm:ss",
            25 => "yyyy-MM-dd HH:mm:sszzz",
            _ => null,
        };
        if (
            format is null
            || !DateTimeOffset.TryParseExact(
                text.Replace('T', ' '),
                format,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out DateTimeOffset parsed
            )
        )
        {
            return null;
        }

        return parsed.Year is >= 1900 and < 9999
            ? new Moment(parsed.DateTime, text.Length > 10, text.Length == 25 ? parsed.Offset : null)
            : null;
    }

    private static int Number(Match match, string group) =>
        match.Groups[group] is { Success: true } found ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static TimeSpan? TimeOfDay(Match time)
    {
        int hour = Number(time, "hour");
        if (time.Groups["half"] is { Success: true } half)
        {
            if (hour is 0 or > 12)
                return null;
            hour = (hour % 12) + (half.Value is "p" or "P" ? 12 : 0);
        }

        long microseconds = long.Parse(
            time.Groups["fraction"].Value.PadRight(6, '0')[..6],
            CultureInfo.InvariantCulture
        );
        TimeSpan since =
            new TimeSpan(hour, Number(time, "minute"), Number(time, "second"))
            + TimeSpan.FromMicroseconds(microseconds);
        return since <= TimeSpan.FromDays(1) ? since : null;
    }

    private static DateTime? Day(string text, DateOrder order)
    {
        if (YearFirst().Match(text) is { Success: true } iso)
            return Day(iso, "year", Number(iso, "month"), "day");
        if (WithMonthName().Match(text) is { Success: true } named)
            return Day(named, "year", Month(named.Groups["month"].Value), "day");
        if (ThreeNumbers().Match(text) is not { Success: true } match)
            return null;
        return order switch
        {
            DateOrder.Dmy => Day(match, "third", Number(match, "second"), "first"),
            DateOrder.Mdy => Day(match, "third", Number(match, "first"), "second"),
            _ => Day(match, "first", Number(match, "second"), "third"),
        };
    }

    private static DateTime? DayWithoutYear(string text, DateOrder order, DateTime? start)
    {
        if (start is not { } near || WithoutYear().Match(text) is not { Success: true } match)
            return null;
        if (match.Groups["name"].Success)
            return Around(near, Month(match.Groups["name"].Value), Number(match, "day"));
        if (match.Groups["month"].Success)
            return Around(near, Number(match, "month"), Number(match, "day"));
        return order == DateOrder.Dmy
            ? Around(near, Number(match, "second"), Number(match, "first"))
            : Around(near, Number(match, "first"), Number(match, "second"));
    }

    private static DateTime? Day(Match match, string yearGroup, int month, string dayGroup)
    {
        int digits = match.Groups[yearGroup].Length,
            year = Number(match, yearGroup),
            day = Number(match, dayGroup);
        if (digits == 2)
            year += year < 70 ? 2000 : 1900;

        // Exports write 31.12.9999 for "never". It moves a few days back, to stay a date in every zone.
        bool isValid =
            digits is 2 or 4
            && year >= 1900
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        return isValid ? new DateTime(year, month, (year, month) == (9999, 12) ? Math.Min(day, 27) : day) : null;
    }

    private static int Month(string word)
    {
        string start = " " + word.ToLowerInvariant();
        int first = Array.FindIndex(Months, Has);
        return first == Array.FindLastIndex(Months, Has) ? first + 1 : 0;

        bool Has(string names) => (" " + names).Contains(start, StringComparison.Ordinal);
    }

    [GeneratedRegex(
        @"(?:(?:,? +(?:(?:at|um|à|a las) +)?|(?<=[0-9])T)(?<hour>[0-9]{1,2})(?::(?<minute>[0-5][0-9])(?::(?<second>[0-5][0-9])(?:[.,](?<fraction>[0-9]{1,9}))?)?(?: ?(?<half>[ap])\.?m\.?| Uhr)?| ?(?<half>[ap])\.?m\.?)|(?<=[0-9])T(?<hour>[0-9]{2})(?<minute>[0-5][0-9])(?<second>[0-5][0-9])?)(?<zone> ?(?:Z|UTC|GMT|(?:UTC|GMT)?(?<sign>[+-])(?<zoneHours>[0-9]{1,2})(?::?(?<zoneMinutes>[0-5][0-9]))?))?\z",
        AnyCase
    )]
    private static partial Regex TimePattern();

    // Mar-26 is left out, since that is how a spreadsheet shows March 2026.
    [GeneratedRegex(
        """
            ^(?: (?<day>[0-9]{1,2}) (?:st|nd|rd|th|er|\.)? [-/\ ]? (?:of\ |de\ )? (?<name>[a-zäéû]{3,}) \.?
               | (?<name>[a-zäéû]{3,}) \.? \ (?<day>[0-9]{1,2}) (?:st|nd|rd|th)?
               | (?<month>[0-9]{1,2}) 月 (?<day>[0-9]{1,2}) 日?
               | (?<day>[0-9]{1,2}) \. (?<month>[0-9]{1,2}) \.
               | (?<first>[0-9]{1,2}) [-/] (?<second>[0-9]{1,2})
            )\z
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex WithoutYear();

    [GeneratedRegex(
        @"^(?<year>[0-9]{4})(?:[-/.年] ?(?<month>[0-9]{1,2})[-/.月] ?(?<day>[0-9]{1,2})[日.]?|(?<month>[0-9]{2})(?<day>[0-9]{2}))\z"
    )]
    private static partial Regex YearFirst();

    [GeneratedRegex(
        @"^(?:(?<day>[0-9]{1,2})(?:st|nd|rd|th|er|\.)?[-/ ]?(?:of |de )?(?<month>\p{L}{3,})\.?,?[-/ ]?(?:de )?(?<year>[0-9]{4}|[0-9]{2})|(?<month>\p{L}{3,})\.?[- ](?<day>[0-9]{1,2})(?:st|nd|rd|th)?,?[- ](?<year>[0-9]{4})|(?<year>[0-9]{4})[- ](?<month>\p{L}{3,})[- ](?<day>[0-9]{1,2}))\z",
        AnyCase
    )]
    private static partial Regex WithMonthName();

    [GeneratedRegex(
        @"^(?<first>[0-9]{1,2})(?<mark>[-/.]) ?(?<second>[0-9]{1,2})\k<mark> ?(?<third>[0-9]{4}|[0-9]{1,2})\z"
    )]
    private static partial Regex ThreeNumbers();
}
