using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>An instance of the general model, with what its searches work out once and share.</summary>
internal sealed class ShopModel
{
    private readonly long[]? firstReleaseFrom;

    /// <summary>Parts of one book can share a <paramref name="clock"/>.</summary>
    public ShopModel(Instance instance, BlendedClock? clock = null)
    {
        Instance = instance;
        if (instance.Orders.Release is { } release)
        {
            firstReleaseFrom = [.. release, 0];
            for (int j = release.Length - 2; j >= 0; j--)
                firstReleaseFrom[j] = Math.Min(release[j], firstReleaseFrom[j + 1]);
        }

        Blends = new Blends(instance, clock ?? ClockOf(instance));
        Earliest = EarliestCompletions.Of(this);
    }

    public Instance Instance { get; }

    public Blends Blends { get; }

    /// <summary>No plan completes each order earlier.</summary>
    public long[] Earliest { get; }

    /// <summary>Whether the objective is a latest time, so that it can be searched as a set of deadlines.</summary>
    public bool IsBottleneck => Instance.Objective is Objective.Makespan or Objective.MaxLateness;

    public static BlendedClock? ClockOf(Instance instance) =>
        instance.HasCalendar ? new BlendedClock(instance.M1Calendar, instance.M2Calendar) : null;

    /// <summary>The earliest release of this order and those after it. M1 coming free before then is of no use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FirstReleaseFrom(int order) => firstReleaseFrom?[order] ?? 0;

    /// <summary>The completion after which an order begins to count, or <see cref="NumberColumn.Blank"/> if it never does.</summary>
    public long CostsFrom(int order) =>
        Instance.Objective switch
        {
            Objective.WeightedCompletion => 0,
            Objective.Makespan => order == Instance.Count - 1 ? 0 : NumberColumn.Blank,
            _ => Instance.Orders.Due![order],
        };

    /// <summary>The objective's value if every order completed at its earliest.</summary>
    public Int128 FirstBound()
    {
        Int128 bound = IsBottleneck ? Int128.MinValue : 0;
        for (int j = 0; j < Earliest.Length; j++)
        {
            if (CostsFrom(j) == NumberColumn.Blank)
                continue;
            long late = Earliest[j] - CostsFrom(j);
            if (IsBottleneck)
            {
                bound = Int128.Max(bound, late);
            }
            else if (late > 0)
            {
                bound += Math.BigMul(
                    Instance.Orders.Weight[j],
                    Instance.Objective == Objective.WeightedLate ? 1 : late
                );
            }
        }

        return bound;
    }
}
