using System.CommandLine;
using System.Globalization;
using Tandem.Files;
using Tandem.Research;

namespace Tandem.Cli;

/// <summary>An option whose value is made of numbers. Each reading gives null if the option is absent.</summary>
internal sealed class NumberOption(string name, string valueName, string description)
    : TextOption(name, valueName, description)
{
    public long? Whole(ParseResult parsed, long min = long.MinValue, long max = long.MaxValue) =>
        parsed.GetValue(this) is not { } text
            ? null
            : Parse(text, min, max)
                ?? throw Bad(text, min == long.MinValue ? "a whole number" : $"a whole number {From(min, max)}");

    /// <summary><c>1..99</c>, or one number for a range of one.</summary>
    public WholeRange? Range(ParseResult parsed, long max)
    {
        if (parsed.GetValue(this) is not { } text)
            return null;
        string[] ends = text.Split("..", 2);
        return Parse(ends[0], 0, max) is { } low && Parse(ends[^1], low, max) is { } high
            ? new WholeRange(low, high)
            : throw Bad(text, $"a range such as 1..99, the lesser first, of whole numbers {From(0, max)}");
    }

    /// <summary><c>3,1,2</c>.</summary>
    public long[]? List(ParseResult parsed, long min, long max) =>
        parsed.GetValue(this) is not { } text
            ? null
            :
            [
                .. text.Split(',')
                    .Select(part =>
                        Parse(part, min, max)
                        ?? throw Bad(text, $"whole numbers {From(min, max)} with commas between them")
                    ),
            ];

    /// <summary>A decimal of at most six places that <paramref name="isAllowed"/> accepts.</summary>
    public decimal? Decimal(ParseResult parsed, Func<decimal, bool> isAllowed, string expected) =>
        parsed.GetValue(this) is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
        && number == Math.Round(number, 6)
        && isAllowed(number)
            ? number
        : throw Bad(text, $"{expected}, with at most 6 decimals");

    private static long? Parse(string text, long min, long max) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number)
        && number >= min
        && number <= max
            ? number
            : null;

    private static string From(long min, long max) => FormattableString.Invariant($"from {min:N0} to {max:N0}");

    private InputException Bad(string text, string expected) =>
        new(ProblemCode.BadValue, Name, $"found \"{text}\"; expected {expected}.");
}
