namespace Tandem.Files;

/// <summary>A known column, as one file has it.</summary>
internal sealed record Field(KnownColumn Column, int Index, string Header)
{
    /// <summary>The unit that the header states.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>Whether the header says that 1:30 is a minute and a half.</summary>
    public bool IsMinutesAndSeconds { get; init; }

    /// <summary>Whether its numbers are dates such as 20260327.</summary>
    public bool HasCompactDates { get; init; }

    /// <summary>Whether the header says that 2.30 stands for 2:30.</summary>
    public bool HasDotForColon { get; init; }

    /// <summary>Whether the header, or a workbook's cells, say that its times are written like 1:30.</summary>
    public bool HasColonTimes { get; init; }

    /// <summary>The cells that look like numbers and are dates, such as 260327, by their text.</summary>
    public Dictionary<string, DateTime>? NumberedDates { get; init; }

    /// <summary>Whether a number in it is always just that number, which allows the short cut for plain ones.</summary>
    public bool HasPlainNumbers => !HasCompactDates && !HasDotForColon && !HasColonTimes && NumberedDates is null;

    public bool IsPointInTime => Kind is ColumnKind.Earliest or ColumnKind.Latest;

    public string Name => Column.Name;

    public ColumnKind Kind => Column.Kind;

    /// <summary>The way out for a column that was never meant for planning.</summary>
    public Hint HowToLeaveOut => Hint.Aside(Setting.Column, $"{Name}= leaves the column out");
}
