using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>A line above the header, such as "All times in minutes", gives its unit to the durations that state none.</summary>
internal static partial class TitleUnits
{
    public static bool IsStatement(string text) => UnitIn(text, isAlone: false) is not null;

    public static Header Applied(Header header, CellTable cells, Vocabulary vocabulary)
    {
        List<(string Line, HeaderText Measure)> stated = [.. Statements(cells, header.TitleRows)];
        if (stated is not [var (line, measure), ..] || header.Work.Count == 0)
            return header;
        string says = $"{Findings.Quote(line)} above the header says {measure.Unit!.Value.Name()}";
        if (stated.Find(other => other.Measure.Unit != measure.Unit) is { Line: { } otherLine })
            header.Contradictions.Add($"{says}, but {Findings.Quote(otherLine)} does not");

        // A column may be an exception to the title, but not all that hold the work.
        if (header.Work.TrueForAll(field => (field.Unit ?? measure.Unit) != measure.Unit))
            header.Contradictions.Add($"{says}, but {Findings.Quote(header.Stated(header.Work[0].Index))} does not");
        List<Field> bare = header.Fields.FindAll(field => field is { Kind: ColumnKind.Duration, Unit: null });
        if (bare.Count == 0)
            return header;

        string[] measures = [.. header.Measures];
        foreach (Field field in bare)
        {
            bool isWork = header.Work.Contains(field);
            measures[field.Index] = (
                measure with
                {
                    IsEach = header.Parsed[field.Index].IsEach || (measure.IsEach && isWork),
                }
            ).Measure!;
        }

        var measured = Header.For(header.Texts, vocabulary, measures);
        measured.Number = header.Number;
        measured.TitleRows = header.TitleRows;
        measured.FirstBodyRow = header.FirstBodyRow;
        measured.Contradictions.AddRange(header.Contradictions);
        measured.Remarks.AddRange(header.Remarks);
        measured.Remarks.Add($"Durations are in {measure.Measure}, as {Findings.Quote(line)} above the header says.");
        return measured;
    }

    private static IEnumerable<(string Line, HeaderText Measure)> Statements(CellTable cells, int titleRows)
    {
        for (int row = 0; row < titleRows; row++)
        {
            string[] filled = Array.FindAll(cells.Texts(row, cells.WidthOf(row)), text => text != "");
            string line = string.Join(' ', filled);

            // Beside a number, as in "Shift length (h), 8", a unit is that number's.
            bool isAlone = !Array.Exists(filled, text => WrittenNumber.Parse(text.Replace(',', '.'), '.') is not null);
            if (UnitIn(line, isAlone) is { } measure)
                yield return (line, measure);
        }
    }

    private static HeaderText? UnitIn(string line, bool isAlone)
    {
        HeaderText? named = Measures(Named(), line).FirstOrDefault();
        if (named is not null || !isAlone)
            return named;

        // "Due in days" and "Plan (S)" say nothing about the durations.
        return Measures(Mentioned(), line)
            .FirstOrDefault(measure => measure.Unit != TimeUnit.Days && measure.Key is not ("s" or "m"));
    }

    private static IEnumerable<HeaderText> Measures(Regex pattern, string line) =>
        pattern
            .Matches(string.Concat(line.Select(WrittenNumber.Narrow)))
            .Select(match => HeaderText.Of($"({match.Groups["unit"]})"))
            .Where(measure => measure is { Stem: "", Unit: not null });

    [GeneratedRegex(
        @"(?:units?|einheit|unité|unidad|单位|單位|単位|(?:times|durations|zeiten|temps|tiempos)(?: are| sind)?)\s*(?:[:=为]|in|en)?\s*(?<unit>\p{L}+(?:[:.]\p{L}+)*\.?(?: ?(?:/|per |je |pro )\p{L}+)?)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Named();

    [GeneratedRegex(
        @"\b(?:in|en) (?<unit>\p{L}+(?:[:.]\p{L}+)*\.?(?: ?(?:/|per |je |pro )\p{L}+)?)|[(\[](?:in |en )?(?<unit>[\p{L}:./ ]+)[)\]]|以(?<unit>\p{L}+?)(?:计|为单位)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Mentioned();
}
