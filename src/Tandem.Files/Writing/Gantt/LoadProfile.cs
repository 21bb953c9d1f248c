namespace Tandem.Files;

/// <summary>A lane cut into equal columns, with the share of each that goes to roughing, finishing and closed time.</summary>
internal sealed class LoadProfile
{
    private readonly Stretch window;

    public LoadProfile(Lane lane, int columns)
    {
        (window, Roughing, Finishing, Closed) = (lane.Window, new double[columns], new double[columns], new double[columns]);
        foreach (Stretch closed in lane.Closed) Spread(closed, Closed);
        List<Stretch> parts = [];
        foreach (Work work in lane.Work())
        {
            lane.OpenParts(work, parts);
            foreach (Stretch part in parts) Spread(part, work.IsFinishing ? Finishing : Roughing);
        }
    }

    public double[] Roughing { get; }

    public double[] Finishing { get; }

    public double[] Closed { get; }

    private void Spread(Stretch time, double[] shares)
    {
        double scale = shares.Length / window.Length, from = (time.From - window.From) * scale, to = (time.To - window.From) * scale;
        for (int column = (int)from; column < shares.Length && column < to; column++) shares[column] += Math.Min(to, column + 1) - Math.Max(from, column);
    }
}
