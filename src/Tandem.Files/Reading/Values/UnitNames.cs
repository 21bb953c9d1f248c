namespace Tandem.Files;

/// <summary>How people write units of time, in headers and in cells.</summary>
internal static class UnitNames
{
    private const string Seconds = " s sec secs second seconds sek sekunde sekunden seconde secondes segundos 秒 ";
    private const string Minutes = " m min mins minute minutes minuten minutos minuti mn 分 分钟 分鐘 ";
    private const string Hours =
        " h hr hrs hour hours std stunde stunden heure heures hora horas ore uur 时 小时 小時 時間 ";
    private const string Days = " d day days tag tage jour jours día días dias 天 ";

    // Shorter names, and 時間, which also means "time", end too many other words.
    private static readonly string[] Joinable =
    [
        .. "hours hrs stunden std heures horas minutes minuten mins min seconds sekunden secs days 小时 小時 分钟 分鐘 秒 天".Split(
            ' '
        ),
    ];

    /// <summary>The name of a unit that is joined to the end of a word, as in "roughinghrs" and "粗加工小时".</summary>
    public static string? Ending(string word)
    {
        // A German date, such as Liefertermin, is not in minutes.
        if (word.EndsWith("termin", StringComparison.Ordinal) || word.EndsWith("admin", StringComparison.Ordinal))
            return null;
        return Array.Find(Joinable, name =>
            word.EndsWith(name, StringComparison.Ordinal)
            && word.Length - name.Length >= (char.IsAscii(name[0]) ? 4 : 2)
        );
    }

    /// <summary>The unit that a word in lower case names.</summary>
    public static TimeUnit? Find(string word)
    {
        if (word == "" || word.Contains(' ', StringComparison.Ordinal))
            return null;
        string spaced = $" {word} ";
        return Seconds.Contains(spaced, StringComparison.Ordinal) ? TimeUnit.Seconds
            : Minutes.Contains(spaced, StringComparison.Ordinal) ? TimeUnit.Minutes
            : Hours.Contains(spaced, StringComparison.Ordinal) ? TimeUnit.Hours
            : Days.Contains(spaced, StringComparison.Ordinal) ? TimeUnit.Days
            : null;
    }
}
