using System.Globalization;

namespace Tandem.Research;

/// <summary>Numbers as the report prints them, the same in every culture.</summary>
internal static class ReportText
{
    public static string Of(FormattableString text) => FormattableString.Invariant(text);

    /// <summary>Three significant digits, without an exponent.</summary>
    public static string Number(double value)
    {
        if (value == 0)
            return "0";
        double rounded = double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return rounded.ToString("#,0.############", CultureInfo.InvariantCulture);
    }

    public static string Duration(double seconds) =>
        seconds >= 1 ? $"{Number(seconds)} s"
        : seconds >= 1e-3 ? $"{Number(seconds * 1e3)} ms"
        : $"{Number(seconds * 1e6)} µs";

    public static string Percent(double percent) => $"{Number(percent)}%";

    /// <summary>A CSV file. Measurements get six significant digits, and null is a blank cell.</summary>
    public static string Csv(string header, IEnumerable<object?[]> rows) =>
        string.Concat(
            rows.Select(row => string.Join(',', row.Select(Cell))).Prepend(header).Select(line => line + "\n")
        );

    private static string Cell(object? value) =>
        value switch
        {
            double number => number.ToString("G6", CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            string text when text.AsSpan().ContainsAny(',', '"') =>
                $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
            _ => Of($"{value}"),
        };
}
