namespace Tandem.Files;

/// <summary>What a bare number means. A day is 24 hours.</summary>
internal enum TimeUnit
{
    Seconds,
    Minutes,
    Hours,
    Days,
}

internal static class TimeUnits
{
    public static long Seconds(this TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Seconds => 1,
            TimeUnit.Minutes => 60,
            TimeUnit.Hours => 3600,
            _ => 86_400,
        };

    /// <summary>The unit as its setting spells it.</summary>
    public static string Name(this TimeUnit unit) =>
        unit switch
        {
            TimeUnit.Seconds => "seconds",
            TimeUnit.Minutes => "minutes",
            TimeUnit.Hours => "hours",
            _ => "days",
        };
}
