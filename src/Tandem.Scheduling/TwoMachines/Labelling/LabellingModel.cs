using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A two-machine shop, with what the passes of the labelling search work out once and share.</summary>
internal sealed class LabellingModel
{
    private readonly long[]? firstReleaseFrom;

    public LabellingModel(TwoMachineShop shop)
    {
        Shop = shop;
        if (shop.Orders.Release is { } release)
        {
            firstReleaseFrom = [.. release, 0];
            for (int order = release.Length - 2; order >= 0; order--)
                firstReleaseFrom[order] = Math.Min(release[order], firstReleaseFrom[order + 1]);
        }

        StepsPerTick = TickClock.StepsPerTickOf(shop);

        Relaxation = new SurrogateRelaxation(shop, SurrogateClock.Of(shop));
        Earliest = EarliestCompletions.Of(this);
    }

    public TwoMachineShop Shop { get; }

    public long StepsPerTick { get; }

    public TickClock M1Clock => new(Shop.M1Calendar, StepsPerTick);

    public TickClock M2Clock => new(Shop.M2Calendar, StepsPerTick);

    public SurrogateRelaxation Relaxation { get; }

    /// <summary>For each order, a time before which no plan completes it.</summary>
    public long[] Earliest { get; }

    /// <summary>Whether the objective is a maximum over the orders, so that it can be searched as a set of deadlines.</summary>
    public bool IsBottleneck => Shop.Objective is Objective.Makespan or Objective.MaxLateness;

    /// <summary>The earliest release of this order and those after it. M1 coming free before then is of no use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FirstReleaseFrom(int order) => firstReleaseFrom?[order] ?? 0;

    /// <summary>
    /// The time from which the objective counts an order as late, or <see cref="OrderSteps.Blank"/> if it never does.
    /// Completion times are lateness against a due date of 0, so this lets one search serve every objective.
    /// </summary>
    public long DueOf(int order) =>
        Shop.Objective switch
        {
            Objective.WeightedCompletion => 0,
            Objective.Makespan => order == Shop.Count - 1 ? 0 : OrderSteps.Blank,
            _ => Shop.Orders.Due![order],
        };

    /// <summary>An order's part in a summed objective. It has none in a maximum, which is searched as deadlines.</summary>
    public OrderCost CostOf(int order)
    {
        long weight = IsBottleneck ? 0 : Shop.Orders.Weight[order];
        long mostCharged = Shop.Objective == Objective.WeightedLate ? 1 : long.MaxValue;
        return new OrderCost(weight, DueOf(order), mostCharged, Earliest[order]);
    }

    /// <summary>The objective's value if every order completed at its earliest.</summary>
    public Int128 FirstBound()
    {
        Int128 bound = IsBottleneck ? Int128.MinValue : 0;
        for (int order = 0; order < Earliest.Length; order++)
        {
            long due = DueOf(order);
            if (due == OrderSteps.Blank)
                continue;
            long lateness = Earliest[order] - due;
            if (IsBottleneck)
            {
                bound = Int128.Max(bound, lateness);
            }
            else if (lateness > 0)
            {
                long charged = Shop.Objective == Objective.WeightedLate ? 1 : lateness;
                bound += Math.BigMul(Shop.Orders.Weight[order], charged);
            }
        }

        return bound;
    }
}
