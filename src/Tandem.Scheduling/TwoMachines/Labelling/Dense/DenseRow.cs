namespace Tandem.Scheduling;

/// <summary>The labels that share the tick at which M1 is free: one cell for each tick at which M2 may be.</summary>
/// <param name="M1Free">That tick of M1's.</param>
/// <param name="FirstM2Free">M2's tick in the first cell.</param>
/// <param name="Part">The part of the stage that holds the cells.</param>
/// <param name="Offset">Where they begin in that part.</param>
/// <param name="Length">How many there are.</param>
/// <param name="Least">None of them is under this.</param>
internal readonly record struct DenseRow(long M1Free, long FirstM2Free, int Part, int Offset, int Length, uint Least)
{
    public long LastM2Free => FirstM2Free + Length - 1;
}
