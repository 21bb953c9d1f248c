using System.Text;
using System.Text.RegularExpressions;

namespace Tandem.Files;

/// <summary>
/// A header taken apart. Its key is its letters and digits in lower case, so that case, spacing and punctuation do
/// not matter. Its stem is the key without what only says how the cells are measured, as in "Roughing (min/pc)" or
/// "Due (dd.mm.yyyy)".
/// </summary>
internal sealed partial record HeaderText(string Key, string Stem)
{
    public TimeUnit? Unit { get; init; }

    /// <summary>Whether the unit is a pattern such as h:mm.</summary>
    public bool IsPattern { get; init; }

    /// <summary>Whether that pattern has a point in it, as h.mm does.</summary>
    public bool HasDotForColon { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>Whether it says "per piece" or "each".</summary>
    public bool IsEach { get; init; }

    /// <summary>Whether it is marked as a column of an ERP's table of operations, as "Time (Operations)" is.</summary>
    public bool IsOfOperation { get; init; }

    public bool IsMinutesAndSeconds => IsPattern && Unit == TimeUnit.Minutes;

    /// <summary>How it measures its cells, as a header says that in brackets; null if it does not.</summary>
    public string? Measure
    {
        get
        {
            string mark = HasDotForColon ? "." : ":";
            string? unit =
                !IsPattern ? Unit?.Name()
                : IsMinutesAndSeconds ? $"mm{mark}ss"
                : $"h{mark}mm";
            return IsEach ? $"{unit} each".Trim() : unit;
        }
    }

    public static string KeyOf(string header) => string.Concat(Words(header));

    public static HeaderText Of(string header)
    {
        string key = KeyOf(header);

        // The letter of "Op D" or "H" names a step or a column, not a unit.
        if (header is [>= 'A' and <= 'Z'] or [.., ' ', >= 'A' and <= 'Z'])
            return new HeaderText(key, key);
        bool mayBeMarked = header.AsSpan().ContainsAny('/', ')', '）');
        string own = mayBeMarked ? OperationMark().Replace(header, "") : header;
        List<string> words = WordsWithPer(own);
        bool isEach = TakeOutEach(words);
        if (!isEach)
            words = Words(own);
        HeaderText text = WithoutMeasure(key, words);
        return text with
        {
            HasDotForColon = text.IsPattern && DottedPattern().IsMatch(header),
            IsEach = isEach,
            IsOfOperation = own != header,
        };
    }

    /// <summary>Whether it counts pieces in a time, as "(pcs/h)" does.</summary>
    public static bool IsRate(string header)
    {
        List<string> words = WordsWithPer(header);
        return words is [.., var piece, var per, var unit]
            && MeasureWords.IsPiece(piece)
            && IsPer(per)
            && UnitNames.Find(unit) is not null;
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

    /// <summary>This header, measured as a unit above or below it says.</summary>
    public HeaderText MeasuredAs(HeaderText other)
    {
        HeaderText measure = Unit is null || (other.IsPattern && !IsPattern) ? other : this;
        return this with
        {
            Unit = measure.Unit,
            IsPattern = measure.IsPattern,
            HasDotForColon = measure.HasDotForColon,
            DateOrder = DateOrder ?? other.DateOrder,
            IsEach = IsEach || other.IsEach,
        };
    }

    // Chinese has no spaces around its words for "per" and "each".
    private static List<string> WordsWithPer(string header) =>
        Words(
            new StringBuilder(header)
                .Replace("单件", " each ")
                .Replace("每件", " each ")
                .Replace("／", " per ")
                .Replace("/", " per ")
                .ToString()
        );

    private static bool IsPer(string word) => word is "per" or "je" or "pro" or "par" or "por";

    private static bool TakeOutEach(List<string> words)
    {
        for (int i = 1; i < words.Count; i++)
        {
            if (IsPer(words[i - 1]) && MeasureWords.IsPiece(words[i]))
            {
                words.RemoveRange(i - 1, 2);
                return true;
            }
        }

        return words.RemoveAll(word => word is "each" or "ea" or "stückzeit") > 0;
    }

    private static HeaderText WithoutMeasure(string key, List<string> words)
    {
        for (int count = Math.Min(words.Count, 5); count > 0; count--)
        {
            string tail = string.Join(' ', words.GetRange(words.Count - count, count));
            TimeUnit? ofPattern = UnitOfPattern(tail);
            TimeUnit? unit = ofPattern ?? UnitNames.Find(tail);
            DateOrder? order = OrderOfPattern(tail);
            if (unit is null && order is null)
                continue;
            int stem = words.Count - count;
            if (stem > 0 && words[stem - 1] is "in" or "en")
                stem--;
            return new HeaderText(key, string.Concat(words.GetRange(0, stem)))
            {
                Unit = unit,
                IsPattern = ofPattern is not null,
                DateOrder = order,
            };
        }

        string whole = string.Concat(words);
        return words is [.., var last] && UnitNames.Ending(last) is { } joined
            ? new HeaderText(key, whole[..^joined.Length]) { Unit = UnitNames.Find(joined) }
            : new HeaderText(key, whole);
    }

    private static TimeUnit? UnitOfPattern(string tail) =>
        tail switch
        {
            "mm ss" or "m ss" or "min sec" or "min sek" or "分 秒" => TimeUnit.Minutes,
            "h mm" or "hh mm" or "h mm ss" or "hh mm ss" or "h min" or "std min" or "时 分" => TimeUnit.Hours,
            _ => null,
        };

    [GeneratedRegex(@"(h|std|m|min)[.,](mm|min|ss|se[ck])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DottedPattern();

    // Odoo puts the table's name before the header, and ERPNext after it.
    [GeneratedRegex(
        @"^(?:work ?orders?|workorder_ids|operations|arbeitsaufträge|ordres de travail|órdenes de trabajo|工单)/| ?[(（](?:operations|work order operation|arbeitsgänge|opérations|operaciones|工序)[)）]\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OperationMark();

    private static DateOrder? OrderOfPattern(string tail) =>
        tail.Replace(" hh mm", "", StringComparison.Ordinal) switch
        {
            "dd mm yyyy" or "dd mm yy" or "tt mm jjjj" => Files.DateOrder.Dmy,
            "mm dd yyyy" or "mm dd yy" => Files.DateOrder.Mdy,
            "yyyy mm dd" or "yyyymmdd" => Files.DateOrder.Ymd,
            _ => null,
        };
}
