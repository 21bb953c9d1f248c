using NodaTime;
using NodaTime.Text;

namespace Tandem.Files;

/// <summary>The same whole days in every year, both ends included. It may run over New Year.</summary>
internal sealed record YearlySpan(AnnualDate First, AnnualDate Last)
{
    /// <summary>A month and a day, as in <c>12-25</c>; null for anything else.</summary>
    public static AnnualDate? ParseDay(string text) =>
        AnnualDatePattern.Iso.Parse(WrittenNumber.Plain(text)) is { Success: true } parsed ? parsed.Value : null;

    /// <summary>The day as a shop file spells it.</summary>
    public static string TextOf(AnnualDate day) => AnnualDatePattern.Iso.Format(day);

    public static bool CoverTheYear(IReadOnlyList<YearlySpan> spans)
    {
        const int LeapYear = 2000;
        var year = new DateInterval(new LocalDate(LeapYear, 1, 1), new LocalDate(LeapYear, 12, 31));
        return spans.Count > 0 && year.All(day => spans.Any(span => span.Holds(new AnnualDate(day.Month, day.Day))));
    }

    /// <summary>The span that begins in a year. 29 February alone is an empty span in a year without one.</summary>
    public CalendarSpan In(int year)
    {
        // InYear makes a missing 29 February the 28th, which is right for the last day and one too early for the first.
        LocalDate first = First.InYear(year).PlusDays(First.IsValidYear(year) ? 0 : 1);
        LocalDate last = Last.InYear(Last < First ? year + 1 : year);
        return new CalendarSpan(Midnight(first), Midnight(last.PlusDays(1)));
    }

    private static Moment Midnight(LocalDate day) => new(day.ToDateTimeUnspecified());

    private bool Holds(AnnualDate day) => First <= Last ? First <= day && day <= Last : First <= day || day <= Last;
}
