namespace Tandem.Files;

/// <summary>What spreadsheets in many languages call a row that sums up others.</summary>
internal static class SummaryWords
{
    private static readonly HashSet<string> Totals = Set(
        "total totals grandtotal subtotal overall sum sums σ summe gesamt gesamtsumme insgesamt zwischensumme ergebnis gesamtergebnis totaux totalgénéral soustotal somme"
        + " totales totalgeneral suma totale totali totalecomplessivo somma totais totalgeral soma totaal eindtotaal subtotaal som totalt summa ialt samtals yhteensä"
        + " kokku kopā išviso razem ogółem łącznie celkem součet spolu összesen összeg végösszeg ukupno skupaj gjithsej toplam geneltoplam σύνολο άθροισμα"
        + " итого итог всего сумма общийитог разом всього усього общо укупно 合计 总计 小计 总和 共计 汇总 合計 總計 小計 総計 計 합계 총계 소계"
        + " tổng tổngcộng jumlah jumla kabuuan รวม ผลรวม कुल योग মোট المجموع الإجمالي مجموع جمع סהכ סךהכל");

    private static readonly HashSet<string> Averages = Set("average avg mean median mittelwert durchschnitt moyenne promedio média gemiddelde среднее 平均 平均值");

    /// <summary>Whether the text is such a word and nothing else, punctuation aside.</summary>
    public static bool IsTotal(string text) => text is "∑" || Totals.Contains(HeaderText.KeyOf(text));

    /// <summary>Whether the text has such a word in it, as "Total (12 orders)" and "Week 13 total" do.</summary>
    public static bool MentionsTotal(string text)
    {
        List<string> words = HeaderText.Words(text);
        return text is "∑" || words.Exists(Totals.Contains) || Totals.Contains(string.Concat(words));
    }

    public static bool IsAverage(string text) => Averages.Contains(HeaderText.KeyOf(text));

    private static HashSet<string> Set(string words) => new(words.Split(' '));
}
