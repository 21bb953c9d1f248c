using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// The machines taken as one, each with a share (a surrogate relaxation). The pool's <i>load</i> is the shared sum of the
/// times until which they are busy. Each order adds at least its <i>work</i> to the load, and no order completes before
/// the machines have had time for the load so far.
/// </summary>
internal sealed class Pool
{
    private readonly WorkshopModel model;
    private readonly Rounding rounding;
    private readonly double[] work;
    private readonly double mostCredit;

    /// <summary>With <paramref name="prices"/>, the work includes the setups that the book's sequence forces.</summary>
    public Pool(WorkshopModel model, Rounding rounding, double[] shares, long[] edges, SetupPrices? prices = null)
    {
        this.model = model;
        this.rounding = rounding;
        Prices = prices;
        Shares = shares;
        Clock = new PooledClock(model.Machines, shares, edges);
        mostCredit = prices is null ? 0 : shares.Zip(model.LongestSetups, (share, setup) => share * setup).Sum();
        work = new double[model.Count];
        for (int order = 0; order < work.Length; order++)
            work[order] = prices?.WorkOf(order) ?? CheapestPair(model, shares, order).Work;
    }

    public double[] Shares { get; }

    public SetupPrices? Prices { get; }

    public PooledClock Clock { get; }

    /// <summary>Whether a higher load delays a completion by at least as much, wherever it delays it at all.</summary>
    public bool DelaysInStep => !(model.HasCalendars && model.HasOneFinisher);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WorkOf(int order) => work[order];

    /// <summary>The two slots on which an order adds least to the load, if it is spared every setup that it can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Rougher, int Finisher, double Work) CheapestPair(WorkshopModel model, double[] shares, int order)
    {
        (int Rougher, int Finisher, double Work) best = (0, 0, double.PositiveInfinity);
        for (int rougher = 0; rougher < shares.Length; rougher++)
        {
            if (!model.Allows(order, TaskKind.Roughing, rougher))
                continue;
            double roughing = shares[rougher] * LeastTime(model, order, TaskKind.Roughing, rougher, rougher);
            for (int finisher = model.FirstFinisher; finisher < shares.Length; finisher++)
            {
                double both =
                    roughing + (shares[finisher] * LeastTime(model, order, TaskKind.Finishing, finisher, rougher));
                if (both < best.Work && model.Allows(order, TaskKind.Finishing, finisher))
                    best = (rougher, finisher, both);
            }
        }

        return best;
    }

    /// <summary>A task's duration with its setup, if that is sure to be needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long LeastTime(WorkshopModel model, int order, TaskKind task, int slot, int rougher)
    {
        bool followsOwnRoughing =
            task == TaskKind.Finishing && slot == rougher && !model.Instance.IsPastRoughing(order);
        bool needsSetup = followsOwnRoughing || model.Toolings.For(order, task) == Toolings.None;
        return model.Duration(order, task, slot) + (needsSetup ? model.Setup(order, task) : 0);
    }

    /// <summary>The least load before any order, if none is released before the given time.</summary>
    public double LoadAtStart(long release) =>
        model.Instance.Shop.Features.HasFlag(ShopFeatures.SetUpMachines) ? LeastLoad(release) : IdleLoad(release);

    private double IdleLoad(long release)
    {
        double load = 0;
        for (int slot = 0; slot < Shares.Length; slot++)
            load += Shares[slot] * Clock.UsableTime(slot, model.IdleUntil(slot, release));
        return load;
    }

    /// <summary>The least load of any state in which no order left is released before the given time.</summary>
    public double LeastLoad(long release) => IdleLoad(release) - mostCredit;

    /// <summary>The earliest completion of an order that brings the load to the given one; 0 if that says nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Completion(int order, double load)
    {
        if (!model.HasOneFinisher)
            return Math.Max(Clock.FirstReaching(load - rounding.Time) - rounding.Time, 0);

        // When the only finishing machine starts on the order, every other machine is done with its part of the load.
        int finisher = model.FirstFinisher;
        long finishing = model.Duration(order, TaskKind.Finishing, finisher);
        double start = Clock.FirstReaching(load - (Shares[finisher] * finishing) - rounding.Time) - rounding.Time;
        if (start <= 0)
            return 0;
        return model.HasCalendars
            ? model.Machines[finisher].End((long)Math.Ceiling(start), finishing) - rounding.Time
            : start + finishing;
    }

    /// <summary>The highest load, with an order in it, at which that order might meet a deadline.</summary>
    public double HighestLoad(int order, long deadline)
    {
        double highest = Clock.At(deadline);
        if (model.HasOneFinisher)
        {
            long finishing = model.Duration(order, TaskKind.Finishing, model.FirstFinisher);
            highest = Math.Min(highest, Clock.At(deadline - finishing) + (Shares[model.FirstFinisher] * finishing));
        }

        return highest + rounding.Time;
    }
}
