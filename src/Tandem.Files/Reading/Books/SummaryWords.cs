namespace Tandem.Files;

/// <summary>What spreadsheets in many languages call a row that sums up others.</summary>
internal static class SummaryWords
{
    private static readonly HashSet<string> Totals = Set(
        "total totals grandtotal subtotal overall sum sums σ summe gesamt gesamtsumme insgesamt zwischensumme ergebnis gesamtergebnis totaux totalgénéral soustotal somme"
            + " totales totalgeneral suma totale totali totalecomplessivo somma totais totalgeral soma totaal eindtotaal subtotaal som totalt summa ialt samtals yhteensä"
            + " kokku kopā išviso razem ogółem łącznie celkem součet spolu összesen összeg végösszeg ukupno skupaj gjithsej toplam geneltoplam σύνολο άθροισμα"
            + " итого итог всего сумма общийитог разом всього усього общо укупно 合计 总计 小计 总和 共计 汇总 合計 總計 小計 総計 計 합계 총계 소계"
            + " tổng tổngcộng jumlah jumla kabuuan รวม ผลรวม कुल योग মোট المجموع الإجمالي مجموع جمع סהכ סךהכל"
    );

    private static readonly HashSet<string> Averages = Set(
        "average avg mean median mittelwert durchschnitt moyenne promedio média gemiddelde среднее 平均 平均值"
    );

    private static readonly HashSet<string> Extremes = Set(
        "max min maximum minimum count anzahl 最大 最小 最大值 最小值"
    );

    // What a total may be of.
    private static readonly HashSet<string> Subjects = Set(
        "grand sub all of in time work load orders jobs week month zeit aufträge woche kw 工时 时间"
    );

    /// <summary>Whether the text is such a word and at most says what is summed, as "Total (h)" and "Week 13 total" do.</summary>
    public static bool IsTotal(string text)
    {
        List<string> words = HeaderText.Words(text);
        if (text is "∑" || Totals.Contains(string.Concat(words)))
            return true;

        // "Total 4711" may be a customer and an order number.
        List<string> rest = words.FindAll(word => !Totals.Contains(word));
        return rest.Count < words.Count
            && (rest.Count == 0 || rest.Exists(IsSubject))
            && rest.TrueForAll(word => IsSubject(word) || word.All(char.IsAsciiDigit));

        static bool IsSubject(string word) => Subjects.Contains(word) || UnitNames.Find(word) is not null;
    }

    /// <summary>Whether the text has such a word in it, as "Acme total" and "Gesamtaufwand" do.</summary>
    public static bool MentionsTotal(string text)
    {
        List<string> words = HeaderText.Words(text);
        return text is "∑"
            || words.Exists(word => Totals.Contains(word) || IsCompound(word))
            || Totals.Contains(string.Concat(words));
    }

    public static bool IsAverage(string text) => Averages.Contains(HeaderText.KeyOf(text));

    public static bool IsStatistic(string text) => IsAverage(text) || Extremes.Contains(HeaderText.KeyOf(text));

    // German, Chinese and Japanese join the word to what is summed.
    private static bool IsCompound(string word) =>
        word.StartsWith("gesamt", StringComparison.Ordinal)
        || word.EndsWith("summe", StringComparison.Ordinal)
        || (
            word[^1] > '\u2E80'
            && Array.Exists(["合计", "总计", "小计", "汇总", "合計", "總計", "小計"], total =>
                word.Contains(total, StringComparison.Ordinal)
            )
        );

    private static HashSet<string> Set(string words) => new(words.Split(' '));
}
