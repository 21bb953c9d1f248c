namespace Tandem.Files;

/// <summary>Values and lengths of time for people: in the book's unit, or with a clock in days, hours and minutes.</summary>
internal static class LengthWording
{
    /// <summary>An objective value with its unit. It is exact, since values are compared.</summary>
    public static string Amount(this PlanDocument document, Rational value) =>
        document.Solution.Objective == Objective.WeightedLate
            ? value.ToString()
            : OnClock(document, value, TimeUnit.Days) ?? document.Duration(value);

    /// <summary>A lower bound with its unit, which never reads as more than is proven.</summary>
    public static string BoundAmount(this PlanDocument document, Rational bound, Rational value)
    {
        string digits = NumberText.Bound(bound, value);
        return document.Solution.Objective == Objective.WeightedLate
            ? digits
            : OnClock(document, bound, TimeUnit.Days) ?? digits + document.UnitSuffix();
    }

    /// <summary>A length with the book's unit. One whose decimals never end is spelled exactly if it can be: "1 h 20 min".</summary>
    public static string Duration(this PlanDocument document, Rational length)
    {
        string? spelled =
            length.ExactDecimals() is null && document.Source.Unit is { } unit ? Spelled(length, unit, unit) : null;
        return spelled ?? $"{length}{document.UnitSuffix()}";
    }

    /// <summary>Time that passes. With a clock it is cut to its two largest units: "4 d 14 h".</summary>
    public static string Elapsed(this PlanDocument document, Rational length)
    {
        if (document.Clock is not { } clock)
            return document.Duration(length);
        Int128 seconds = length.Numerator * clock.Unit.Seconds() / length.Denominator;
        if (seconds <= 0)
            return document.Duration(length);
        TimeUnit smallest = seconds switch
        {
            _ when seconds >= TimeUnit.Days.Seconds() => TimeUnit.Hours,
            _ when seconds >= TimeUnit.Hours.Seconds() => TimeUnit.Minutes,
            _ => TimeUnit.Seconds,
        };
        return InParts(seconds - (seconds % smallest.Seconds()), TimeUnit.Days);
    }

    /// <summary>Time that a machine works or is open. With a clock it is in hours, as "2 d" could mean two shifts.</summary>
    public static string WorkingTime(this PlanDocument document, Rational length) =>
        OnClock(document, length, TimeUnit.Hours) ?? document.Duration(length);

    public static string Lateness(this PlanDocument document, int order) =>
        document.Elapsed(document.Plan.Instance.Time(document.StepsLate(order)));

    /// <summary>" (min)", to follow a column's header.</summary>
    public static string UnitInHeader(this PlanDocument document) =>
        document.Source.Unit is null ? "" : $" ({document.UnitSuffix().Trim()})";

    public static string UnitSuffix(this PlanDocument document) => SuffixOf(document.Source.Unit);

    private static string? OnClock(PlanDocument document, Rational length, TimeUnit largest) =>
        document.Clock is { } clock ? Spelled(length, clock.Unit, largest) : null;

    /// <summary>Null unless the length is a whole number of seconds, other than 0.</summary>
    private static string? Spelled(Rational length, TimeUnit unit, TimeUnit largest)
    {
        Int128 mostCountable = Int128.MaxValue / unit.Seconds();
        if (length == 0 || unit.Seconds() % length.Denominator != 0 || Int128.Abs(length.Numerator) > mostCountable)
            return null;
        Int128 seconds = Int128.Abs(length.Numerator) * (unit.Seconds() / length.Denominator);
        return (length < 0 ? "-" : "") + InParts(seconds, largest);
    }

    private static string InParts(Int128 seconds, TimeUnit largest)
    {
        List<string> parts = [];
        for (TimeUnit part = largest; seconds != 0; part--)
        {
            Int128 count = seconds / part.Seconds();
            seconds %= part.Seconds();
            if (count != 0)
                parts.Add($"{count}{SuffixOf(part)}");
        }

        return string.Join(' ', parts);
    }

    private static string SuffixOf(TimeUnit? unit) =>
        unit switch
        {
            TimeUnit.Seconds => " s",
            TimeUnit.Minutes => " min",
            TimeUnit.Hours => " h",
            TimeUnit.Days => " d",
            _ => "",
        };
}
