using System.Globalization;

namespace Tandem.Files;

/// <summary>Moments for people: on the shop's clock if there is one, and otherwise in the book's unit.</summary>
internal static class TimeWording
{
    private const double HalfAYear = 183 * 86_400;

    /// <summary>A moment on the shop's clock if there is one, and otherwise as a number with its unit.</summary>
    /// <remarks>A due date or deadline at midnight reads 24:00 on the day that it ends, which is the day the planner typed.</remarks>
    public static string Time(this PlanDocument document, Rational time, bool isLimit = false) =>
        OnClock(document, time, "ddd yyyy-MM-dd ", isLimit) ?? document.Duration(time);

    /// <summary>A moment in a table's cell: without the unit, and without the year unless the plan is long enough to need it.</summary>
    public static string ShortTime(this PlanDocument document, Rational time, bool isLimit = false) =>
        OnClock(document, time, document.NeedsYear(time) ? "ddd yyyy-MM-dd " : "ddd dd MMM ", isLimit)
        ?? time.ToString();

    /// <summary>A moment in a sentence about a plan: on the clock as in a table's cell, and otherwise with its unit.</summary>
    public static string TimeInPlan(this PlanDocument document, Rational time, bool isLimit = false) =>
        document.Clock?.Shows(time) is true ? document.ShortTime(time, isLimit) : document.Duration(time);

    /// <summary>A moment that is read after an earlier one: "14:30" on the same day, and "Tue 14:30" within the week.</summary>
    public static string TimeAfter(this PlanDocument document, Rational earlier, Rational time)
    {
        if (document.Clock is not { } clock || !clock.Shows(earlier) || !clock.Shows(time))
            return document.ShortTime(time);
        return (clock.Local(time).Date - clock.Local(earlier).Date).Days switch
        {
            0 => OnClock(document, time, "", isLimit: false)!,
            > 0 and < 7 => OnClock(document, time, "ddd ", isLimit: false)!,
            _ => document.ShortTime(time),
        };
    }

    public static bool NeedsYear(this PlanDocument document, Rational time) =>
        (double)Rational.Max(document.Plan.Makespan, Rational.Abs(time)) * document.Clock?.Unit.Seconds() > HalfAYear;

    private static string? OnClock(PlanDocument document, Rational time, string dateFormat, bool isLimit)
    {
        if (document.Clock is not { } clock || !clock.Shows(time))
            return null;
        DateTime local = clock.Local(time);
        return isLimit && local.TimeOfDay == TimeSpan.Zero
            ? local.AddDays(-1).ToString(dateFormat + "'24:00'", CultureInfo.InvariantCulture)
            : local.ToString(dateFormat + (local.Second == 0 ? "HH:mm" : "HH:mm:ss"), CultureInfo.InvariantCulture);
    }
}
