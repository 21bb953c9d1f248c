using System.Text;

namespace Tandem.Files;

/// <summary>
/// A header taken apart. Its key is its letters and digits in lower case, so that case, spacing and punctuation do
/// not matter. Its stem is the key without a closing unit or date pattern, as in "Roughing (h)" or "Due (dd.mm.yyyy)".
/// </summary>
internal sealed record HeaderText(
    string Key,
    string Stem,
    TimeUnit? Unit = null,
    bool IsMinutesAndSeconds = false,
    DateOrder? DateOrder = null
)
{
    public static string KeyOf(string header) => string.Concat(Words(header));

    public static HeaderText Of(string header)
    {
        List<string> words = Words(header);
        string key = string.Concat(words);

        // The letter of "Op D" or "H" names a step or a column, not a unit.
        if (header is [>= 'A' and <= 'Z'] or [.., ' ', >= 'A' and <= 'Z'])
            return new HeaderText(key, key);
        for (int count = Math.Min(words.Count, 5); count > 0; count--)
        {
            string tail = string.Join(' ', words.GetRange(words.Count - count, count));
            bool isMinutesAndSeconds = tail is "mm ss" or "m ss" or "min sec";
            TimeUnit? unit =
                isMinutesAndSeconds ? TimeUnit.Minutes
                : tail is "h mm" or "hh mm" or "h mm ss" or "hh mm ss" or "h min" ? TimeUnit.Hours
                : UnitNames.Find(tail);
            DateOrder? order = OrderOfPattern(tail);
            if (unit is null && order is null)
                continue;
            int stem = words.Count - count;
            if (stem > 0 && words[stem - 1] is "in" or "en")
                stem--;
            return new HeaderText(key, string.Concat(words.GetRange(0, stem)), unit, isMinutesAndSeconds, order);
        }

        return new HeaderText(key, key);
    }

    /// <summary>
    /// A unit that does not close its header. It must open a bracket or be a plural, as in "Time (min) grinding" and
    /// "Hours turning", since "Min time", "Std time" and "Second op" name no unit.
    /// </summary>
    public static TimeUnit? InnerUnit(string header)
    {
        IEnumerable<string> bracketed = header
            .Split('(', '[', '（')
            .Skip(1)
            .Where(rest => rest is not [>= 'A' and <= 'Z', ')' or ']', ..])
            .SelectMany(rest => Words(rest).Take(1));
        IEnumerable<string> plurals = Words(header)
            .Where(word => word is [_, _, .., 's'] or "stunden" or "minuten" or "sekunden");
        return bracketed.Concat(plurals).Select(UnitNames.Find).FirstOrDefault(unit => unit is not null);
    }

    /// <summary>The words in lower case, split at punctuation and at a capital that follows a small letter.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        var word = new StringBuilder();
        char previous = ' ';
        foreach (char written in Accents.Joined(text) + " ")
        {
            char letter = WrittenNumber.Narrow(written);
            bool isMark =
                letter > 127
                && char.GetUnicodeCategory(letter)
                    is System.Globalization.UnicodeCategory.NonSpacingMark
                        or System.Globalization.UnicodeCategory.SpacingCombiningMark;
            bool isPart = isMark || char.IsLetterOrDigit(letter);
            if (word.Length > 0 && (!isPart || (char.IsUpper(letter) && char.IsLower(previous))))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isPart)
                word.Append(char.ToLowerInvariant(letter));
            previous = letter;
        }

        return words;
    }

    private static DateOrder? OrderOfPattern(string tail) =>
        tail.Replace(" hh mm", "", StringComparison.Ordinal) switch
        {
            "dd mm yyyy" or "dd mm yy" or "tt mm jjjj" => Files.DateOrder.Dmy,
            "mm dd yyyy" or "mm dd yy" => Files.DateOrder.Mdy,
            "yyyy mm dd" or "yyyymmdd" => Files.DateOrder.Ymd,
            _ => null,
        };
}
