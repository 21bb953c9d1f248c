using System.Globalization;

namespace Tandem.Files;

/// <summary>Values, durations and moments for people: in the book's unit, and on the shop's clock if there is one.</summary>
internal static class TimeWording
{
    private const double HalfAYear = 183 * 86_400;

    /// <summary>An objective value with its unit.</summary>
    public static string Amount(this PlanDocument document, Rational value) =>
        document.Solution.Objective == Objective.WeightedLate ? value.ToString() : document.Duration(value);

    public static string ValueUnit(this PlanDocument document) =>
        document.Solution.Objective == Objective.WeightedLate ? "" : document.UnitSuffix();

    /// <summary>A length with its unit. One whose decimals never end is spelled exactly if it can be: "1 h 20 min".</summary>
    public static string Duration(this PlanDocument document, Rational length)
    {
        if (
            length.ExactDecimals() is not null
            || document.Source.Unit is not { } unit
            || unit.Seconds() % length.Denominator != 0
        )
        {
            return $"{length}{document.UnitSuffix()}";
        }

        List<string> parts = [];
        Int128 rest = Int128.Abs(length.Numerator);
        for (TimeUnit part = unit; rest != 0; part--)
        {
            (Int128 count, rest) = Int128.DivRem(
                rest * (part == unit ? 1 : (part + 1).Seconds() / part.Seconds()),
                length.Denominator
            );
            if (count != 0)
                parts.Add($"{count}{SuffixOf(part)}");
        }

        return (length < 0 ? "-" : "") + string.Join(' ', parts);
    }

    public static string Lateness(this PlanDocument document, int order) =>
        document.Duration(document.Plan.Instance.Time(document.StepsLate(order)));

    /// <summary>A moment on the shop's clock if there is one, and otherwise as a number with its unit.</summary>
    /// <remarks>A due date or deadline at midnight reads 24:00 on the day that it ends, which is the day the planner typed.</remarks>
    public static string Time(this PlanDocument document, Rational time, bool isLimit = false) =>
        OnClock(document, time, "ddd yyyy-MM-dd", isLimit) ?? document.Duration(time);

    /// <summary>A moment in a table's cell: without the unit, and without the year unless the plan is long enough to need it.</summary>
    public static string ShortTime(this PlanDocument document, Rational time, bool isLimit = false)
    {
        bool needsYear =
            (double)Rational.Max(document.Plan.Makespan, Rational.Abs(time)) * document.Clock?.Unit.Seconds()
            > HalfAYear;
        return OnClock(document, time, needsYear ? "ddd yyyy-MM-dd" : "ddd dd MMM", isLimit) ?? time.ToString();
    }

    /// <summary>" (min)", to follow a column's header.</summary>
    public static string UnitInHeader(this PlanDocument document) =>
        document.Source.Unit is null ? "" : $" ({document.UnitSuffix().Trim()})";

    public static string UnitSuffix(this PlanDocument document) => SuffixOf(document.Source.Unit);

    private static string SuffixOf(TimeUnit? unit) =>
        unit switch
        {
            TimeUnit.Seconds => " s",
            TimeUnit.Minutes => " min",
            TimeUnit.Hours => " h",
            TimeUnit.Days => " d",
            _ => "",
        };

    private static string? OnClock(PlanDocument document, Rational time, string dateFormat, bool isLimit)
    {
        if (document.Clock is not { } clock || !clock.Shows(time))
            return null;
        DateTime local = clock.Local(time);
        return isLimit && local.TimeOfDay == TimeSpan.Zero
            ? local.AddDays(-1).ToString(dateFormat + " '24:00'", CultureInfo.InvariantCulture)
            : local.ToString(dateFormat + (local.Second == 0 ? " HH:mm" : " HH:mm:ss"), CultureInfo.InvariantCulture);
    }
}
