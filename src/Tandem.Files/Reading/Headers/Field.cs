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

    public string Name => Column.Name;

    public ColumnKind Kind => Column.Kind;

    /// <summary>The way out for a column that was never meant for planning.</summary>
    public Hint HowToLeaveOut => Hint.Aside(Setting.Column, $"{Name}= leaves the column out");
}
