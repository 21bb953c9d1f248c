using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A cost that rises with a time: Rate × max(time, Floor) − Credit.</summary>
internal readonly record struct Charge(double Rate, double Floor, double Credit)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double time) => (Rate * double.MaxNative(time, Floor)) - Credit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> At(Vector<double> times) =>
        (Rate * Vector.MaxNative(times, new Vector<double>(Floor))) - new Vector<double>(Credit);
}

/// <summary>What the machines' routes did in one round.</summary>
internal sealed class TimelineTally(int orders, int machines)
{
    /// <summary>By task: how many machines did it.</summary>
    public double[] TimesDone { get; } = new double[2 * orders];

    /// <summary>By task: the completion that it implies, averaged over the machines that did it.</summary>
    public double[] Completions { get; } = new double[2 * orders];

    /// <summary>By order and slot: when the machine was free after that order.</summary>
    public double[] FreeTimes { get; } = new double[orders * machines];

    public void Clear() => Array.Clear(TimesDone);

    public void NoteTask(int task, int copies, double completion)
    {
        Completions[task] =
            ((Completions[task] * TimesDone[task]) + (completion * copies)) / (TimesDone[task] + copies);
        TimesDone[task] += copies;
    }

    /// <summary>The copies are the twins from this slot on.</summary>
    public void NoteFree(int order, int slot, int copies, double time) =>
        FreeTimes.AsSpan((order * machines) + slot, copies).Fill(time);
}

/// <summary>
/// The multipliers of the <see cref="TimelineBound"/>. No order completes before any of its <i>witnesses</i>: the times at
/// which the machines are free after it, and the ends of its own tasks and of those of the few orders before it. Its
/// weight is shared out among them, and each task has a price.
/// </summary>
internal sealed class TimelineCharges
{
    private const int OrdersWitnessing = 4;

    // The routes swing from round to round, so the multipliers follow running means, by steps of these sizes at first.
    private const double Smoothing = 0.2;
    private const double PriceStep = 0.08;
    private const double ShareStep = 0.8;

    private readonly WorkshopModel model;
    private readonly int machines;
    private readonly int witnesses;

    // For each order: the time under which a witness adds nothing to its cost, and its completion in the best plan.
    private readonly double[] floors;
    private readonly long[] expected;

    // For each order, a share for each machine, then for each task, going back from its own finishing. They add up to 1.
    private readonly double[] shares;
    private readonly double[] sharePulls;
    private readonly double[] prices;
    private readonly double[] pricePulls;
    private readonly double[] priceScales;
    private readonly Charge[] taskCharges;
    private readonly double typicalWork;

    /// <summary>It begins near the bound of a pool with the given shares.</summary>
    public TimelineCharges(WorkshopModel model, double[] poolShares, long[] earliest, long[] expected)
    {
        Instance instance = model.Instance;
        this.model = model;
        this.expected = expected;
        machines = poolShares.Length;
        witnesses = machines + (2 * OrdersWitnessing);
        typicalWork = instance.TypicalWork;
        floors =
        [
            .. earliest.Select((time, order) => (double)Math.Max(time, Counts(order) ? instance.CountsFrom(order) : 0)),
        ];
        shares = new double[model.Count * witnesses];
        sharePulls = new double[shares.Length];
        prices = new double[2 * model.Count];
        pricePulls = new double[prices.Length];
        priceScales = new double[model.Count];
        taskCharges = new Charge[prices.Length];

        double weightLeft = 0;
        for (int order = model.Count - 1; order >= 0; order--)
        {
            weightLeft += WeightOf(order) * (expected[order] >= floors[order] ? 1 : 0.5);
            priceScales[order] = typicalWork * ((weightLeft / machines) + WeightOf(order));
            for (int task = 2 * order; task <= (2 * order) + 1; task++)
                prices[task] = weightLeft * SetupPrices.CheapestTime(model, poolShares, order, (TaskKind)(task % 2));

            Span<double> own = SharesOf(order);
            for (int witness = 0; witness < witnesses; witness++)
            {
                own[witness] =
                    witness < machines ? Math.Max(poolShares[witness], 0.01) : (TaskOf(order, witness) >= 0 ? 0.05 : 0);
            }
            Normalise(own);
        }
    }

    /// <summary>The sum of the sizes of all terms, for the margin against rounding.</summary>
    public double Magnitude(double horizon) =>
        machines
        * (
            prices.Sum(Math.Abs)
            + Enumerable
                .Range(0, model.Count)
                .Sum(order => WeightOf(order) * (horizon + floors[order] + expected[order] + Math.Abs(DueOf(order))))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Charge ForFreeTime(int order, int slot) =>
        new(WeightOf(order) * shares[(order * witnesses) + slot], floors[order], 0);

    public Charge ForTask(int task) => taskCharges[task];

    /// <summary>Works out the tasks' charges, and returns what the bound has beside the cost of the routes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Settle()
    {
        Array.Clear(taskCharges);
        double constant = 0;
        for (int order = 0; order < model.Count; order++)
        {
            constant -= WeightOf(order) * DueOf(order);
            for (int witness = machines; witness < witnesses && TaskOf(order, witness) >= 0; witness++)
            {
                // A task's charge to all the orders that it witnesses is merged into one, which is never higher.
                ref Charge charge = ref taskCharges[TaskOf(order, witness)];
                double rate = WeightOf(order) * SharesOf(order)[witness];
                charge = new Charge(charge.Rate + rate, charge.Floor + (rate * floors[order]), 0);
            }
        }

        for (int task = 0; task < taskCharges.Length; task++)
        {
            // A task is also paid what it would be charged at its expected time, so its price need not follow the shares.
            Charge summed = taskCharges[task];
            var charge = new Charge(summed.Rate, summed.Rate > 0 ? summed.Floor / summed.Rate : 0, 0);
            double credit = prices[task] + charge.At(expected[task / 2]);
            taskCharges[task] = charge with { Credit = credit };
            constant += credit;
        }

        return constant;
    }

    /// <summary>An order's part in what <see cref="Settle"/> returns.</summary>
    public double ConstantOf(int order) =>
        taskCharges[2 * order].Credit + taskCharges[(2 * order) + 1].Credit - (WeightOf(order) * DueOf(order));

    /// <summary>
    /// The weight that the orders from this one on put on the tasks of earlier orders, merged into one charge. Once those
    /// tasks are done, the last completion is a witness in their place.
    /// </summary>
    public Charge CarriedInto(int first)
    {
        double rate = 0;
        double floorsCharged = 0;
        for (int order = first; order < Math.Min(first + OrdersWitnessing, model.Count); order++)
        {
            for (int witness = machines; witness < witnesses; witness++)
            {
                double carried = TaskOf(order, witness) < 2 * first ? WeightOf(order) * SharesOf(order)[witness] : 0;
                rate += carried;
                floorsCharged += carried * floors[order];
            }
        }

        return new Charge(rate, rate > 0 ? floorsCharged / rate : 0, 0);
    }

    /// <summary>Raises the prices of the tasks that were left out, and moves weight to the later witnesses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(TimelineTally tally, double step)
    {
        for (int task = 0; task < prices.Length; task++)
        {
            pricePulls[task] += Smoothing * (1 - tally.TimesDone[task] - pricePulls[task]);
            prices[task] += PriceStep * step * priceScales[task / 2] * pricePulls[task];
        }

        Span<double> testimony = stackalloc double[witnesses];
        for (int order = 0; order < model.Count; order++)
        {
            Span<double> own = SharesOf(order);
            double mean = 0;
            for (int witness = 0; witness < witnesses; witness++)
            {
                ref double pull = ref sharePulls[(order * witnesses) + witness];
                pull += Smoothing * (Testimony(tally, order, witness) - pull);
                testimony[witness] = pull;
                mean += own[witness] * pull;
            }

            for (int witness = 0; witness < witnesses; witness++)
                own[witness] *= 1 + Math.Clamp(ShareStep * step * (testimony[witness] - mean) / typicalWork, -0.5, 0.5);
            Normalise(own);
        }
    }

    private static void Normalise(Span<double> parts)
    {
        double sum = 0;
        foreach (double part in parts)
            sum += part;
        foreach (ref double part in parts)
            part /= sum;
    }

    /// <summary>How much later than expected a witness says that the order completes.</summary>
    private double Testimony(TimelineTally tally, int order, int witness)
    {
        double usual = Math.Max(expected[order], floors[order]);
        if (witness < machines)
            return Math.Max(tally.FreeTimes[(order * machines) + witness], floors[order]) - usual;
        int task = TaskOf(order, witness);
        if (task < 0)
            return 0;
        double planned = Math.Max(expected[task / 2], floors[order]);
        return planned - usual + (tally.TimesDone[task] * (Math.Max(tally.Completions[task], floors[order]) - planned));
    }

    private int TaskOf(int order, int witness) => (2 * order) + 1 - (witness - machines);

    private Span<double> SharesOf(int order) => shares.AsSpan(order * witnesses, witnesses);

    private bool Counts(int order) => model.Instance.CountsFrom(order) != OrderSteps.Blank;

    private double WeightOf(int order) => Counts(order) ? model.Instance.Orders.Weight[order] : 0;

    private double DueOf(int order) => Counts(order) ? model.Instance.CountsFrom(order) : 0;
}
