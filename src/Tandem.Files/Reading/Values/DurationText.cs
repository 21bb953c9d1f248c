using System.Globalization;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>A duration that states its own unit.</summary>
/// <param name="Seconds">Its length.</param>
/// <param name="Unit">The unit that it names, if it names just one.</param>
/// <param name="Colons">1 for 1:30, 2 for 1:30:00, else 0.</param>
/// <param name="IsRounded">Whether a number in it had more than six decimals.</param>
internal readonly record struct WrittenDuration(Rational Seconds, TimeUnit? Unit, int Colons, bool IsRounded);

/// <summary>Reads <c>1:30</c>, <c>1:30:15</c>, <c>1h 30m</c>, <c>1h30</c>, <c>90 min</c>, <c>1½ h</c> and <c>PT1H30M</c>.</summary>
internal static partial class DurationText
{
    public static WrittenDuration? Parse(string text, char separator)
    {
        if (text.Length > 100)
            return null;
        string unsigned = text.StartsWith('-') ? text[1..] : text;
        WrittenDuration? duration = WithColons(unsigned)
            ?? Iso(unsigned)
            ?? AsFraction(unsigned)
            ?? InWords(unsigned.ToLowerInvariant(), separator);
        return duration is { } found && text[0] == '-' ? found with { Seconds = -found.Seconds } : duration;
    }

    private static WrittenDuration? WithColons(string text)
    {
        if (ColonPattern().Match(text) is not { Success: true } match)
            return null;
        return Sum(
            match,
            ('d', TimeUnit.Days),
            ('h', TimeUnit.Hours),
            ('m', TimeUnit.Minutes),
            ('s', TimeUnit.Seconds)
        ) with
        {
            Colons = match.Groups["s"].Success ? 2 : 1,
        };
    }

    private static WrittenDuration? Iso(string text) =>
        IsoPattern().Match(text) is { Success: true } match
            ? Sum(match, ('d', TimeUnit.Days), ('h', TimeUnit.Hours), ('m', TimeUnit.Minutes), ('s', TimeUnit.Seconds))
            : null;

    private static WrittenDuration? AsFraction(string text) =>
        FractionText.Parse(text) is var (number, after) && UnitNames.Find(after.ToLowerInvariant()) is { } unit
            ? new WrittenDuration(number * unit.Seconds(), unit, 0, IsRounded: false)
            : null;

    // These spellings have no grouping, so a point and a comma are both decimal separators.
    private static WrittenDuration Sum(Match match, params (char Group, TimeUnit Unit)[] groups) =>
        Sum([
            .. from part in groups
            let written = match.Groups[part.Group.ToString(CultureInfo.InvariantCulture)]
            where written.Success
            select (WrittenNumber.Parse(written.Value.Replace(',', '.'), '.')!.Value, part.Unit),
        ]);

    private static WrittenDuration Sum(List<(Rational Number, TimeUnit Unit)> parts) =>
        new(
            parts.Aggregate(default(Rational), (sum, part) =>
                sum + (WrittenNumber.Round(part.Number, part.Unit) * part.Unit.Seconds())
            ),
            parts.Count == 1 ? parts[0].Unit : null,
            0,
            parts.Exists(part => WrittenNumber.IsRoundedOff(part.Number, part.Unit))
        );

    private static WrittenDuration? InWords(string text, char separator)
    {
        if (WordsPattern().Match(text) is not { Success: true } match)
            return null;
        List<(Rational Number, TimeUnit Unit)> parts = [];
        foreach ((Capture digits, Capture word) in match.Groups["number"].Captures.Zip(match.Groups["unit"].Captures))
        {
            // Each unit is smaller than the one before, which rules out such things as "1m 2d".
            if (
                WrittenNumber.Parse(digits.Value.TrimEnd(), separator) is not { } number
                || UnitNames.Find(word.Value) is not { } unit
            )
            {
                return null;
            }

            if (parts.Count > 0 && unit >= parts[^1].Unit)
                return null;
            parts.Add((number, unit));
        }

        if (!match.Groups["minutes"].Success)
            return Sum(parts);
        return parts[^1].Unit == TimeUnit.Hours
            ? Sum([
                .. parts,
                (int.Parse(match.Groups["minutes"].ValueSpan, CultureInfo.InvariantCulture), TimeUnit.Minutes),
            ])
            : null;
    }

    [GeneratedRegex(
        @"^(?:(?<d>[0-9]+) ?(?:days?|d),? +)?(?<h>[0-9]+):(?<m>[0-5][0-9])(?::(?<s>[0-5][0-9](?:[.,][0-9]+)?))?(?: ?(?:h|hrs?|std\.?))?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ColonPattern();

    [GeneratedRegex(
        @"^P(?=T?[0-9])(?:(?<d>[0-9]+(?:[.,][0-9]+)?)D)?(?:T(?=[0-9])(?:(?<h>[0-9]+(?:[.,][0-9]+)?)H)?(?:(?<m>[0-9]+(?:[.,][0-9]+)?)M)?(?:(?<s>[0-9]+(?:[.,][0-9]+)?)S)?)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex IsoPattern();

    [GeneratedRegex(
        @"^(?>(?<number>[.,]?[0-9][0-9., ']*)(?<unit>\p{L}+)\.?(?:,? and |,? *))+(?<minutes>[0-5][0-9])?\z"
    )]
    private static partial Regex WordsPattern();
}
