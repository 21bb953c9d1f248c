using System.Globalization;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>Reads the search's limits as users type them. A bad value is an <see cref="InputException"/> that names the setting.</summary>
internal static class LimitText
{
    // Past this a time limit is as good as none, and it still fits a TimeSpan.
    private const double LongestSeconds = 1e9;

    /// <summary>Seconds, or <c>none</c>.</summary>
    public static TimeSpan TimeLimit(string text)
    {
        double seconds = text.Equals("none", StringComparison.OrdinalIgnoreCase)
            ? LongestSeconds
            : Number(text) ?? throw Bad(Setting.TimeLimit, text, "seconds, such as 30 or 0.5, or none");
        return seconds >= LongestSeconds ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(seconds);
    }

    /// <summary><c>0.1%</c> or <c>0.001</c>. A bare 1 or more is refused, since it was surely meant as a percentage.</summary>
    public static double Gap(string text)
    {
        bool percent = text.EndsWith('%');
        return Number(percent ? text[..^1] : text) is { } number && (percent || number < 1)
            ? (percent ? number / 100 : number)
            : throw Bad(Setting.Gap, text, "a percentage such as 0.1%, or a fraction under 1 such as 0.001");
    }

    /// <summary><c>512MB</c> or <c>1.5 GB</c>, in multiples of 1,024. A bare number could mean either bytes or megabytes.</summary>
    public static long MemoryLimit(string text)
    {
        int digits = text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1;
        int shift = text[digits..].Trim().ToUpperInvariant() switch
        {
            "B" => 0,
            "K" or "KB" or "KIB" => 10,
            "M" or "MB" or "MIB" => 20,
            "G" or "GB" or "GIB" => 30,
            "T" or "TB" or "TIB" => 40,
            _ => -1,
        };
        return shift >= 0 && Number(text[..digits]) * (1L << shift) is double bytes and >= 1
            ? (long)Math.Min(bytes, 1L << 60)
            : throw Bad(Setting.MemoryLimit, text, "a size above 0 with its unit, such as 512MB or 2GB");
    }

    public static int Threads(string text) =>
        Number(text) is >= 1 and { } threads && double.IsInteger(threads)
            ? (int)Math.Min(threads, int.MaxValue)
            : throw Bad(Setting.Threads, text, "a whole number, 1 or more");

    /// <summary>How many places an order may move, or <c>any</c>.</summary>
    public static int Overtake(string text)
    {
        if (text.Equals("any", StringComparison.OrdinalIgnoreCase))
            return SolveOptions.OvertakeAny;
        return Number(text) is { } places && double.IsInteger(places)
            ? (int)Math.Min(places, SolveOptions.OvertakeAny)
            : throw Bad(Setting.Overtake, text, "a whole number of places, 0 or more, or any");
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
        && number >= 0
            ? number
            : null;

    private static InputException Bad(Setting setting, string text, string expected) =>
        InputException.BadSetting(setting, $"found \"{text}\"; expected {expected}.");
}
