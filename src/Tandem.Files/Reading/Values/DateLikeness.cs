using System.Globalization;

namespace Tandem.Files;

internal enum DateForm
{
    /// <summary>20260323, 260323 or 0323, which nobody writes for a length of time.</summary>
    Digits,

    /// <summary>3.23, 23.3 or 323, which may as well be numbers.</summary>
    DayAndMonth,

    /// <summary>202613 or 13.2026.</summary>
    Week,

    /// <summary>46104, which is how a spreadsheet stores a date.</summary>
    DayNumber,
}

/// <summary>The way in which a number could be a date near the plan's start, and the days that it would be.</summary>
/// <param name="Form">How it would be written.</param>
/// <param name="Days">Each day that it could be, with the order of day and month that makes it so.</param>
/// <param name="IsUsualNumber">Whether people often write such a number for a time, as they do 3.25 and 480.</param>
internal sealed record DateLikeness(
    DateForm Form,
    List<(DateOrder Order, DateTime Day)> Days,
    bool IsUsualNumber = false
)
{
    /// <summary>Null if the text is no number, or none that looks like such a date.</summary>
    public static DateLikeness? Of(string text, bool isTypedNumber, DateTime start, TimeUnit unit)
    {
        string[] parts = text.Split('.', ',');
        if (parts.Length > 2 || !Array.TrueForAll(parts, part => part != "" && part.All(char.IsAsciiDigit)))
            return null;

        // In seconds such numbers are half a day, and quite likely meant.
        if (
            parts[0].Length == 5
            && unit != TimeUnit.Seconds
            && Math.Abs(Number(parts[0]) - (start - DateTime.FromOADate(0)).TotalDays) < 366
        )
        {
            return new DateLikeness(DateForm.DayNumber, []);
        }
        if (parts is [{ Length: <= 2 } week, { Length: 4 } year])
            return IsWeek(year, week, start) ? new DateLikeness(DateForm.Week, []) : null;
        if (parts is [{ Length: <= 2 } first, { Length: <= 2 } second] && text.Contains('.', StringComparison.Ordinal))
        {
            // A spreadsheet drops the last zero of 3.10.
            string[] seconds = isTypedNumber && second.Length == 1 ? [second, second + "0"] : [second];
            return Found(
                DateForm.DayAndMonth,
                seconds.SelectMany(each => WithoutYear(first, each, start)),
                second is "5" or "50" or "25"
            );
        }

        return parts.Length > 1 ? null : OfDigits(text, start, unit);
    }

    private static DateLikeness? OfDigits(string text, DateTime start, TimeUnit unit) =>
        text.Length switch
        {
            4 when text[0] == '0' => Found(DateForm.Digits, WithoutYear(text[..2], text[2..], start)),
            3 or 4 => Found(
                DateForm.DayAndMonth,
                WithoutYear(text[..^2], text[^2..], start),
                unit < TimeUnit.Hours || text[^1] == '0'
            ),
            6 when IsWeek(text[..4], text[4..], start) => new DateLikeness(DateForm.Week, []),
            6 => Found(DateForm.Digits, WithYear(text, "yy", start)),
            8 => Found(DateForm.Digits, WithYear(text, "yyyy", start)),
            _ => null,
        };

    private static DateLikeness? Found(
        DateForm form,
        IEnumerable<(DateOrder, DateTime)> days,
        bool isUsualNumber = false
    ) => days.ToList() is { Count: > 0 } found ? new DateLikeness(form, found, isUsualNumber) : null;

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static bool IsWeek(string year, string week, DateTime start) =>
        Math.Abs(Number(year) - start.Year) <= 1 && Number(week) is >= 1 and <= 53;

    // Any two small numbers are some day of the year, so only the months around the start count.
    private static IEnumerable<(DateOrder, DateTime)> WithoutYear(string first, string second, DateTime start)
    {
        if (DateText.Around(start, Number(first), Number(second)) is { } monthFirst && IsNear(monthFirst))
            yield return (DateOrder.Mdy, monthFirst);
        if (DateText.Around(start, Number(second), Number(first)) is { } dayFirst && IsNear(dayFirst))
            yield return (DateOrder.Dmy, dayFirst);

        bool IsNear(DateTime day) => (day - start).TotalDays is > -60 and < 135;
    }

    private static IEnumerable<(DateOrder, DateTime)> WithYear(string text, string year, DateTime start)
    {
        (DateOrder, string)[] formats =
        [
            (DateOrder.Ymd, year + "MMdd"),
            (DateOrder.Dmy, "ddMM" + year),
            (DateOrder.Mdy, "MMdd" + year),
        ];
        foreach ((DateOrder order, string format) in formats)
        {
            bool isDate = DateTime.TryParseExact(
                text,
                format,
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out DateTime day
            );
            if (isDate && Math.Abs((day - start).TotalDays) < (year.Length == 2 ? 366 : 3660))
                yield return (order, day);
        }
    }
}
