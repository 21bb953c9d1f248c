namespace Tandem.Files;

/// <summary>A plan's columns. Each time may be a number, or a clock time in a column whose name ends in <c>_at</c>.</summary>
internal static class PlanHeaders
{
    public const string RoughingStart = "roughing_start",
        RoughingEnd = "roughing_end",
        FinishingStart = "finishing_start",
        FinishingEnd = "finishing_end";
    public const string OnClock = "_at";

    public static readonly Vocabulary Vocabulary = new(
        [
            BookColumns.Label,
            new(
                Columns.Machine.Name,
                FieldKind.Machine,
                Synonyms: "roughingmachine roughingon roughedon maschine 机器 机床"
            )
            {
                IsRequired = true,
            },
            .. Time(RoughingStart, "roughingstarts startroughing astart starta"),
            .. Time(RoughingEnd, "roughingends endroughing aend enda"),
            .. Time(FinishingStart, "finishingstarts startfinishing bstart startb"),
            .. Time(FinishingEnd, "finishingends endfinishing bend endb completion completiontime"),
        ],
        IsPlan: true
    );

    private static KnownColumn[] Time(string name, string synonyms) =>
        [new(name, FieldKind.Earliest, Synonyms: synonyms), new(name + OnClock, FieldKind.Earliest)];
}
