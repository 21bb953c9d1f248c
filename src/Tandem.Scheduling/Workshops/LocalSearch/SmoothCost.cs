using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// What a local search minimises in place of the objective. A maximum, or a count of late orders, stays the same under
/// most changes and so gives no direction. This is a sum over the orders, and each term rises with the order's completion.
/// </summary>
internal sealed class SmoothCost
{
    private readonly Term[] terms;
    private readonly double perStep;
    private readonly double perStepOverdue;

    /// <summary>For makespan and lateness, an order counts as late when it is past the <paramref name="target"/> value.</summary>
    public SmoothCost(Instance instance, Int128 target)
    {
        double meanWeight = instance.IsBottleneck
            ? 1
            : Math.Max((double)instance.Orders.Totals.Weight / instance.Count, 1e-3);
        double perUnitOfWeight = instance.Objective == Objective.WeightedLate ? 1 / instance.TypicalWork : 1;

        // A slight pull toward early completions. It would also pull short orders forward, where they are free to move.
        perStep = (instance.Overtake == 0 ? 0.1 : 0.003) * meanWeight * perUnitOfWeight / instance.Count;
        perStepOverdue = 2 * meanWeight * instance.Count;

        terms = new Term[instance.Count];
        for (int order = 0; order < terms.Length; order++)
        {
            double due = instance.CountsFrom(order);
            double weight = instance.Orders.Weight[order];
            double deadline = instance.DeadlineOf(order);
            terms[order] = instance.Objective switch
            {
                Objective.Makespan or Objective.MaxLateness => new Term(due + (double)target, 1, 0, deadline),
                Objective.WeightedLate => new Term(
                    due,
                    0.1 * weight * perUnitOfWeight / instance.Count,
                    weight,
                    deadline
                ),
                _ => new Term(due, weight, 0, deadline),
            };
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int order, long completion)
    {
        ref readonly Term term = ref terms[order];
        double late = double.MaxNative(completion - term.Due, 0);
        double overdue = double.MaxNative(completion - term.Deadline, 0);
        return (perStep * completion)
            + (term.PerStepLate * late)
            + (term.IfLate * double.MinNative(late, 1))
            + (perStepOverdue * overdue);
    }

    private readonly record struct Term(double Due, double PerStepLate, double IfLate, double Deadline);
}
