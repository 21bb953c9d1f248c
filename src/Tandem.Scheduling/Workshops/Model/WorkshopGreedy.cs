using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One pass that gives each order the pair of machines that uses up the least machine time, idle time and setups
/// included, with a lean toward finishing early. An order that could miss its deadline takes the quickest pair.
/// </summary>
internal static class WorkshopGreedy
{
    /// <summary>Chooses the machines for the orders in the given sequence, or in the book's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Assignment Choose(Instance instance, int[]? sequence = null)
    {
        var floor = new ShopFloor(instance);
        var steps = new Step[instance.Count];
        for (int place = 0; place < steps.Length; place++)
        {
            steps[place] = BestPair(instance, floor, sequence?[place] ?? place);
            floor.Do(steps[place]);
        }

        return Assignment.Of(steps);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Step BestPair(Instance instance, ShopFloor floor, int order)
    {
        Step best = default;
        (long Overdue, double Score) least = (long.MaxValue, 0);
        foreach (Machine rougher in instance.Allowed(order, TaskKind.Roughing))
        {
            long roughed = floor.EndOf(order, TaskKind.Roughing, rougher, instance.ReleaseOf(order));
            foreach (Machine finisher in instance.Allowed(order, TaskKind.Finishing))
            {
                var step = new Step(order, rougher, finisher);
                long finished = floor.FinishingEndOf(step, roughed);
                double used = TimeUsed(instance, floor, finisher, finished);
                if (rougher != finisher && !instance.IsPastRoughing(order))
                    used += TimeUsed(instance, floor, rougher, roughed);

                long overdue = Math.Max(finished - instance.DeadlineOf(order), 0);
                double score = used + (0.75 * finished);
                if (overdue < least.Overdue || (overdue == least.Overdue && score < least.Score))
                {
                    best = step;
                    least = (overdue, score);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long TimeUsed(Instance instance, ShopFloor floor, Machine machine, long until) =>
        instance.Shop[machine].OpenTimeAt(until) - instance.Shop[machine].OpenTimeAt(floor.FreeAt(machine));
}
