namespace Tandem.Files;

/// <summary>
/// Gives a plan's labels back their spelling in the book. One may come back guarded against being run as a formula, or
/// without the characters that a workbook cannot hold.
/// </summary>
internal sealed class PlanLabels(OrderBook book)
{
    private HashSet<string>? labels;
    private Dictionary<string, string>? byPrintable;

    /// <summary>The book's label for the text, trying the order at <paramref name="likeliest"/> first; else the text.</summary>
    public string? Restore(string text, int likeliest)
    {
        string? expected = likeliest < book.Count ? book.LabelOf(likeliest) : null;
        if (text == expected)
            return text;

        string found = Printable(text);
        string? unguarded = found.StartsWith('\'') ? Printable(found[1..]) : null;
        bool isExpected =
            expected is not null && Printable(expected) is var shown && (shown == found || shown == unguarded);
        if (isExpected)
            return expected;
        if (text == "")
            return null;

        // The order may have moved.
        labels ??= [.. Enumerable.Range(0, book.Count).Select(book.LabelOf)];
        if (labels.Contains(text))
            return text;
        byPrintable ??= labels.DistinctBy(Printable).ToDictionary(Printable);
        return byPrintable.GetValueOrDefault(found) ?? byPrintable.GetValueOrDefault(unguarded ?? found) ?? text;
    }

    private static string Printable(string label)
    {
        IEnumerable<char> letters = Accents.Joined(label).Where(letter => !char.IsControl(letter) && letter < '\uFFFD');
        return string.Concat(letters.Select(WrittenNumber.Narrow)).Trim();
    }
}
