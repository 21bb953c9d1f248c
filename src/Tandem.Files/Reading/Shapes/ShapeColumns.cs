namespace Tandem.Files;

/// <summary>
/// The columns of books that do not state an order's two durations, but give pieces or operations to work them out from.
/// Synonyms are header keys, the most telling first.
/// </summary>
internal static class ShapeColumns
{
    private const string Durations =
        "expectedduration durationexpected plannedduration plannedtime duration operationtime timerequired expectedtimerequired "
        + "processingtime runtime time erwartetedauer dauer vorgabezeit bearbeitungszeit zeit duréeprévue durée temps "
        + "duraciónesperada duración tiempo 预计时长 计划工时 工时 时长 加工时间 时间";

    public static readonly Column Quantity = new("quantity", ColumnKind.Amount, "How many pieces the order has.")
    {
        Synonyms =
            "qtytomanufacture quantitytoproduce productqty orderquantity orderqty quantity qty quantitypcs qtypcs pieces pcs "
            + "stückzahl menge mengestk anzahl losgröße quantité qté cantidad piezas 数量 数量件 件数 批量 數量",
    };

    public static readonly Column RoughingEach = EachOf(Columns.Roughing);

    public static readonly Column FinishingEach = EachOf(Columns.Finishing);

    public static readonly Column Operation = new(
        "operation",
        ColumnKind.Group,
        "In a book with a row per operation: its name."
    )
    {
        Synonyms =
            "operationname operation operationid workorder op process step task arbeitsgang vorgang arbeitsauftrag "
            + "opération ordredetravail operación ordendetrabajo 工序名称 工序",
    };

    public static readonly Column Duration = new("duration", ColumnKind.Duration, "How long the operation takes.")
    {
        Synonyms = Durations,
    };

    public static readonly Column DurationEach = new(
        "duration_each",
        ColumnKind.Duration,
        "How long the operation takes for each piece."
    )
    {
        Synonyms = Durations,
    };

    public static readonly Column OperationStatus = new(
        "operation_status",
        ColumnKind.Status,
        "How far the operation is."
    )
    {
        Synonyms =
            "operationstatus operationstate opstatus vorgangsstatus operationstatut operationestado operation状态 工序状态",
    };

    public static readonly Column Workstation = new(
        "workstation",
        ColumnKind.Group,
        "The machine that a running operation is on."
    )
    {
        Synonyms =
            "workstation workcenter workcentre workcenterid arbeitsplatz postedetravail centrodetrabajo 工作中心 工作站",
    };

    public static IReadOnlyList<Column> OfPieces { get; } = [Quantity, RoughingEach, FinishingEach];

    public static IReadOnlyList<Column> OfOperations { get; } =
    [Operation, Duration, DurationEach, OperationStatus, Workstation];

    /// <summary>The column that gives a duration per piece, if it has one.</summary>
    public static Column? EachFor(Column duration) =>
        duration.Name switch
        {
            "roughing" => RoughingEach,
            "finishing" => FinishingEach,
            "duration" => DurationEach,
            _ => null,
        };

    /// <summary>The vocabulary of a book with a row per operation. An ERP has names of its own for the label and the sequence.</summary>
    public static KnownColumn[] ForOperations(IEnumerable<KnownColumn> columns) =>
        [
            .. columns
                .Where(column => column.Each is null || column.Definition == Duration)
                .Where(column => !column.IsEach || column.Definition == DurationEach)
                .Select(InOperations),
        ];

    private static KnownColumn InOperations(KnownColumn column) =>
        column.Kind switch
        {
            ColumnKind.Label => column with
            {
                IsRequired = true,
                Synonyms =
                    $"manufacturingorder productionorder fertigungsauftrag {column.Synonyms} reference referenz référence referencia 参考",
            },
            ColumnKind.Sequence => column with
            {
                Synonyms =
                    $"{column.Synonyms} createdon created creation creationdate createdate datecreated createdat erstelltam crééle creadoel 创建时间 创建日期",
            },
            _ when column.Definition == Operation || column.Definition == Duration => column with
            {
                IsRequired = true,
                IsAddition = false,
            },
            _ => column,
        };

    private static Column EachOf(Column whole) =>
        new(
            $"{whole.Name}_each",
            ColumnKind.Duration,
            $"How long {whole.Name} takes for each piece, on top of {whole.Name}."
        )
        {
            Synonyms = $"{whole.Name} {whole.Alias} {whole.Synonyms}",
            Task = whole.Task,
        };
}
