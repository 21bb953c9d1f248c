using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A lane cut into equal columns, with the share of each that goes to roughing, finishing, setups and closed time.</summary>
internal sealed class LoadProfile
{
    /// <summary>How many times finer each profile of a chart that zooms is than the one before.</summary>
    public const int Refinement = 4;

    private readonly TimeRuler ruler;

    public LoadProfile(Lane lane, TimeRuler ruler, int columns)
    {
        this.ruler = ruler;
        Roughing = new double[columns];
        Finishing = new double[columns];
        Setup = new double[columns];
        Closed = new double[columns];
        foreach (Stretch closed in lane.Closed)
            Spread(closed, Closed);
        lane.ForEach(Add);
        if (ruler.Folds.Count > 0 && !ruler.HasFullBands)
            LeaveOutFolds();
    }

    public double[] Roughing { get; }

    public double[] Finishing { get; }

    public double[] Setup { get; }

    public double[] Closed { get; }

    /// <summary>The zooms at which the load is drawn afresh, in finer columns, until there is room for bars.</summary>
    public static IEnumerable<int> Zooms(Plot plot, double barsFrom)
    {
        for (int zoom = 1; zoom < barsFrom && plot.Keeps(new ZoomRange(zoom)); zoom *= Refinement)
            yield return zoom;
    }

    // Many thin bands would cut a notch into every few columns, so the shares are made those of the time that is not folded.
    private void LeaveOutFolds()
    {
        double[] folded = new double[Closed.Length];
        foreach (Stretch fold in ruler.Folds)
            Spread(fold, folded);
        for (int column = 0; column < folded.Length; column++)
        {
            double rest = 1 - folded[column];
            if (rest < 0.01)
                continue;
            Closed[column] = Math.Max(Closed[column] - folded[column], 0) / rest;
            Roughing[column] /= rest;
            Finishing[column] /= rest;
            Setup[column] /= rest;
        }
    }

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
        double from = ruler.ShareAt(time.From) * shares.Length;
        double to = ruler.ShareAt(time.To) * shares.Length;
        for (int column = (int)from; column < shares.Length && column < to; column++)
            shares[column] += double.MinNative(to, column + 1) - double.MaxNative(from, column);
    }
}
