namespace Tandem.Files;

/// <summary>What the number in a cell of a <see cref="PlanColumn"/> stands for.</summary>
internal enum PlanCell
{
    /// <summary>The label of the order at that position in the book.</summary>
    Label,
    Whole,
    Machine,

    /// <summary>An <see cref="OrderStatus"/>.</summary>
    Status,

    /// <summary>Steps, written in the book's unit.</summary>
    Time,

    /// <summary>Steps, written as a moment on the shop's clock.</summary>
    Moment,

    /// <summary>Like <see cref="Time"/>, and stressed where the format can.</summary>
    Lateness,

    /// <summary>A lateness in words, as "4 d 14 h". Only a workbook has it.</summary>
    LatenessInWords,
}

/// <summary>A column's cell for one place of a plan; <see cref="OrderSteps.Blank"/> if it is empty.</summary>
internal delegate long PlanCellOf(int place, in OrderTimes times);

/// <summary>One column of a written plan. Every cell is a number, so that millions can be written without allocating.</summary>
internal sealed record PlanColumn(string Header, PlanCell Kind, PlanCellOf CellOf)
{
    /// <summary>Whether JSON leaves a blank cell's member out. Otherwise it is null.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The twin of a column of times, which shows them on the clock.</summary>
    public PlanColumn OnClock() => this with { Header = Header + PlanHeaders.OnClock, Kind = PlanCell.Moment };
}
