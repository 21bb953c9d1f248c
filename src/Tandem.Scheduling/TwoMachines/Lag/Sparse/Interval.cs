namespace Tandem.Scheduling;

/// <summary>A node of an <see cref="IntervalGraph{TCost}"/>: the excesses from Low to High, both included, at one stage.</summary>
internal struct Interval<TCost>
{
    public long Low;
    public long High;

    /// <summary>A lower bound on the cost of reaching any of these excesses.</summary>
    public TCost CostBefore;

    /// <summary>A lower bound on the cost of the remaining orders from any of them.</summary>
    public TCost CostAfter;
}
