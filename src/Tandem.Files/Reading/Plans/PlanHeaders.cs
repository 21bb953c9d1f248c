namespace Tandem.Files;

/// <summary>A plan's columns. Each time may be a number, or a clock time in a column whose name ends in <c>_at</c>.</summary>
internal static class PlanHeaders
{
    public const string Index = "index";
    public const string RoughingSetupStart = "roughing_setup_start";
    public const string RoughingSetupEnd = "roughing_setup_end";
    public const string RoughingStart = "roughing_start";
    public const string RoughingEnd = "roughing_end";
    public const string FinishingSetupStart = "finishing_setup_start";
    public const string FinishingSetupEnd = "finishing_setup_end";
    public const string FinishingStart = "finishing_start";
    public const string FinishingEnd = "finishing_end";
    public const string Completion = "completion";
    public const string OnClock = "_at";

    /// <summary>Goes before the header of a user's column that would otherwise be taken for one of the plan's.</summary>
    public const string BookMark = "book: ";

    public static Vocabulary For(MachineList machines)
    {
        // With one finishing machine, an order's completion is the end of its finishing.
        string? standIn = machines.CountOf(MachineRole.Finishing) == 1 ? Completion : null;
        KnownColumn[] additions =
        [
            Known(Index, ColumnKind.Amount, ""),
            new(Columns.FinishingMachine) { Synonyms = $"{Columns.FinishingMachine.Synonyms} finishingon finishedon" },
            .. Time(RoughingSetupStart),
            .. Time(RoughingSetupEnd),
            .. Time(FinishingSetupStart),
            .. Time(FinishingSetupEnd),
            .. Time(Completion, "completiontime"),
        ];
        KnownColumn[] columns =
        [
            new(Columns.Order),
            new(Columns.Machine)
            {
                Synonyms = "roughingmachine roughingon roughedon maschine 机器 机床",
                IsRequired = true,
            },
            .. Time(RoughingStart, "roughingstarts startroughing astart starta"),
            .. Time(RoughingEnd, "roughingends endroughing aend enda"),
            .. Time(FinishingStart, "finishingstarts startfinishing bstart startb"),
            .. Time(FinishingEnd, "finishingends endfinishing bend endb", standIn),
            .. Array.ConvertAll(additions, column => column with { IsAddition = true }),
        ];
        return new Vocabulary(columns, IsPlan: true);
    }

    private static KnownColumn[] Time(string name, string synonyms = "", string? standIn = null) =>
        [
            Known(name, ColumnKind.Earliest, synonyms) with
            {
                StandIn = standIn,
            },
            Known(name + OnClock, ColumnKind.Earliest, ""),
        ];

    private static KnownColumn Known(string name, ColumnKind kind, string synonyms) =>
        new(new Column(name, kind, meaning: "")) { Synonyms = synonyms };
}
