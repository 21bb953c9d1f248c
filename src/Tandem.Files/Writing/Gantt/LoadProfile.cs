using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A lane cut into equal columns, with the share of each that goes to roughing, finishing, setups and closed time.</summary>
internal sealed class LoadProfile
{
    private readonly double origin,
        columnsPerUnit;

    public LoadProfile(Lane lane, int columns)
    {
        origin = lane.Window.From;
        columnsPerUnit = columns / lane.Window.Length;
        Roughing = new double[columns];
        Finishing = new double[columns];
        Setup = new double[columns];
        Closed = new double[columns];
        foreach (Stretch closed in lane.Closed)
            Spread(closed, Closed);
        lane.ForEach(Add);
    }

    public double[] Roughing { get; }

    public double[] Finishing { get; }

    public double[] Setup { get; }

    public double[] Closed { get; }

    // Compiled in full at once: a command ends before the runtime would get round to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Work work, List<Stretch> parts)
    {
        double[] shares = work.IsFinishing ? Finishing : Roughing;
        for (int i = 0; i < parts.Count; i++)
            Spread(parts[i], work.IsSetup ? Setup : shares);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Spread(Stretch time, double[] shares)
    {
        double from = (time.From - origin) * columnsPerUnit,
            to = (time.To - origin) * columnsPerUnit;
        for (int column = (int)from; column < shares.Length && column < to; column++)
            shares[column] += double.MinNative(to, column + 1) - double.MaxNative(from, column);
    }
}
