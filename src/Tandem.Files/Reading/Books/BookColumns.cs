namespace Tandem.Files;

/// <summary>An order book's columns, and what planners call them.</summary>
internal static class BookColumns
{
    public const string Received = "received";

    public static readonly KnownColumn Label = new(
        Columns.Order.Name,
        FieldKind.Label,
        Synonyms: "orderno ordernumber ordernr ordernum orderid orderref workorder workorderno wo jobno jobnumber jobid job id auftrag auftragsnr auftragsnummer "
            + "commande pedido 订单 订单号 订单编号 工单 工单号 訂單 ordername jobname name label"
    );

    private static readonly KnownColumn[] All =
    [
        Label,
        new(
            Columns.Roughing.Name,
            FieldKind.Duration,
            "a",
            "roughingtime roughingduration rough roughtime roughingm1 roughingonm1 taska schruppen schruppzeit ébauche desbaste 粗加工 粗加工时间 粗加工工时"
        )
        {
            IsRequired = true,
        },
        new(
            Columns.Finishing.Name,
            FieldKind.Duration,
            "b",
            "finishingtime finishingduration finish finishtime finishingm2 taskb schlichten schlichtzeit finition acabado 精加工 精加工时间 精加工工时"
        )
        {
            IsRequired = true,
        },
        new(
            Columns.Weight.Name,
            FieldKind.Amount,
            "w",
            "weights weighting importance priorityweight gewichtung 权重 權重"
        ),
        new(
            Columns.RoughingM2.Name,
            FieldKind.Duration,
            "a2",
            "roughingonm2 roughingtimem2 roughingtimeonm2 m2roughing m2粗加工 粗加工m2"
        ),
        new(
            Columns.Release.Name,
            FieldKind.Earliest,
            Synonyms: "releasedate releasetime releaseat earlieststart availablefrom readydate readytime freigabedatum 释放时间 最早开始"
        ),
        new(
            Columns.Due.Name,
            FieldKind.Latest,
            Synonyms: "duedate duetime dueat dueby dueon datedue deliverydate liefertermin lieferdatum fällig fälligkeit 交期 交货期 交货日期"
        ),
        new(
            Columns.Deadline.Name,
            FieldKind.Latest,
            Synonyms: "deadlinedate deadlineat harddeadline latestfinish frist 截止日期 截止时间 最后期限"
        ),
        new(
            Columns.Machine.Name,
            FieldKind.Machine,
            Synonyms: "pin pinned pinnedto roughingmachine maschine 机器 机床"
        ),
        new(
            Received,
            FieldKind.Sequence,
            Synonyms: "receiveddate datereceived receivedat receivedon orderdate orderedon placed placedon auftragseingang bestelldatum 下单时间 下单日期 接单日期"
        ),
    ];

    public static KnownColumn Named(string name) => Array.Find(All, column => column.Name == name)!;

    /// <summary>The columns, with each mapping <c>name=header</c> applied.</summary>
    public static Vocabulary With(IReadOnlyList<string> mappings)
    {
        KnownColumn[] columns = [.. All];
        foreach (string mapping in mappings)
        {
            string[] parts = mapping.Split('=', 2, StringSplitOptions.TrimEntries);
            int index =
                parts.Length == 2 ? Array.FindIndex(columns, column => column.Key == HeaderText.KeyOf(parts[0])) : -1;
            if (index < 0)
            {
                throw Bad(
                    mapping,
                    $"expected NAME=HEADER, as in roughing=Drehen, where NAME is one of {string.Join(", ", All.Select(column => column.Name))}"
                );
            }

            if (columns[index].Mapped is { } earlier && earlier != parts[1])
                throw Bad(mapping, $"expected only one header for {columns[index].Name}");
            if (columns[index].IsRequired && parts[1] == "")
                throw Bad(mapping, $"expected a header, since every book needs {columns[index].Name}");
            columns[index] = columns[index] with { Mapped = parts[1] };
        }

        return new Vocabulary(columns, IsPlan: false);

        static InputException Bad(string mapping, string expected) =>
            InputException.BadSetting(Setting.Column, $"found {Findings.Quote(mapping)}; {expected}.");
    }
}
