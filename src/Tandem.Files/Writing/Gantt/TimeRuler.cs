using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// Where each time of a window is drawn, as a share of the width. Time in which every machine is closed can be folded:
/// each such stretch then takes one narrow band, however long it is.
/// </summary>
internal sealed class TimeRuler
{
    // With many nights in view the bands get narrower, so that together they take no more of the width than this.
    private const double ShareOfAllBands = 0.2;

    private readonly Stretch[] folds;

    // The time that a band is as wide as, and for each fold the time that the folds before it hide.
    private readonly double bandLength;
    private readonly double[] hiddenBefore;

    public TimeRuler(Stretch window)
        : this(window, [], 0) { }

    private TimeRuler(Stretch window, Stretch[] folds, double bandLength)
    {
        Window = window;
        this.folds = folds;
        this.bandLength = bandLength;
        hiddenBefore = new double[folds.Length + 1];
        for (int i = 0; i < folds.Length; i++)
            hiddenBefore[i + 1] = hiddenBefore[i] + folds[i].Length - bandLength;
        ShownLength = window.Length - hiddenBefore[^1];
    }

    public Stretch Window { get; }

    public IReadOnlyList<Stretch> Folds => folds;

    /// <summary>The unfolded time that would fill the width.</summary>
    public double ShownLength { get; }

    /// <summary>Whether the bands are as wide as was asked for.</summary>
    public bool HasFullBands { get; private init; }

    /// <summary>Folds what is closed in all the lanes, into bands of about <paramref name="bandShare"/> of the width. It takes a clock.</summary>
    public static TimeRuler Folded(PlanDocument document, Lane[] lanes, double bandShare)
    {
        Stretch window = lanes[0].Window;
        Stretch[] closed = lanes.Select(lane => lane.Closed).Aggregate(Overlaps);
        double open = window.Length - closed.Sum(stretch => stretch.Length);
        if (document.Clock is null || closed.Length == 0 || open <= window.Length * 1e-9)
            return new TimeRuler(window);

        // A break that is about as short as a band would gain nothing by folding.
        Stretch[] folds = Array.FindAll(closed, stretch => stretch.Length > 2 * open * ShareOfEach(closed.Length));
        double unfolded = window.Length - folds.Sum(stretch => stretch.Length);
        double share = ShareOfEach(folds.Length);
        double bandLength = unfolded * share / (1 - (folds.Length * share));
        return new TimeRuler(window, Array.FindAll(folds, fold => fold.Length > bandLength), bandLength)
        {
            HasFullBands = share == bandShare,
        };

        double ShareOfEach(int bands) => Math.Min(bandShare, ShareOfAllBands / Math.Max(bands, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ShareAt(double time)
    {
        int next = Stretch.FirstEndingAfter(folds, time);
        double hidden = hiddenBefore[next];
        if (next < folds.Length && time > folds[next].From)
            hidden += (time - folds[next].From) * (1 - (bandLength / folds[next].Length));
        return (time - Window.From - hidden) / ShownLength;
    }

    public double TimeAt(double share)
    {
        double shown = Window.From + (share * ShownLength);
        for (int i = 0; i < folds.Length; i++)
        {
            double intoBand = shown + hiddenBefore[i] - folds[i].From;
            if (intoBand <= 0)
                return shown + hiddenBefore[i];
            if (intoBand < bandLength)
                return folds[i].From + (intoBand / bandLength * folds[i].Length);
        }

        return shown + hiddenBefore[^1];
    }

    /// <summary>The time itself, or the end of the fold that it is in.</summary>
    public double FirstUnfolded(double time)
    {
        int next = Stretch.FirstEndingAfter(folds, time);
        return next < folds.Length && time >= folds[next].From ? folds[next].To : time;
    }

    /// <summary>The time that two lists share. Both are sorted and apart, and so is the result.</summary>
    private static Stretch[] Overlaps(Stretch[] first, Stretch[] second)
    {
        List<Stretch> shared = [];
        foreach (Stretch stretch in first)
        {
            for (
                int i = Stretch.FirstEndingAfter(second, stretch.From);
                i < second.Length && second[i].From < stretch.To;
                i++
            )
            {
                shared.Add(second[i].Within(stretch));
            }
        }

        return [.. shared];
    }
}
