using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What one order costs for each of M2's ticks at which it might complete, as cells.</summary>
internal sealed class CompletionCosts(LabellingModel model)
{
    private uint[] cells = [];
    private long firstTick;

    public long Bytes => sizeof(uint) * (long)cells.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<uint> From(long tick) => cells.AsSpan((int)(tick - firstTick));

    /// <summary>Returns the cost at the first tick. The cells hold how much more each tick costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Fill(int order, long first, long last)
    {
        int length = (int)(last - first + 1);
        if (cells.Length < length + Cells.Lanes)
            cells = new uint[2 * (length + Cells.Lanes)];
        firstTick = first;

        OrderCost cost = model.CostOf(order);
        long leastCost = cost.At(model.M2Clock.TimeOf(first));
        long stepsPerTick = model.StepsPerTick;
        Span<uint> left = cells.AsSpan(0, length);
        for (long tick = first; !left.IsEmpty; )
        {
            int inShift = (int)Math.Min(model.M2Clock.EndOfShift(tick) - tick, left.Length - 1) + 1;
            long completion = model.M2Clock.TimeOf(tick);
            foreach (ref uint cell in left[..inShift])
            {
                cell = (uint)Math.Min(cost.At(completion) - leastCost, Cells.Empty);
                completion += stepsPerTick;
            }

            left = left[inShift..];
            tick += inShift;
        }

        return leastCost;
    }
}
