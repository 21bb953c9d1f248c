using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>
/// The bounds assume that no machine time is wasted from here on, and so see trouble too late. For ranking labels, this
/// works out at each stage how much the best plan so far really goes on to waste.
/// </summary>
internal sealed class ExpectedWaste
{
    /// <summary>Takes the pools' load limits if the book has deadlines that they stand for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExpectedWaste(Instance instance, Trail trail, PoolTables tables, Vector256<double>[]? limits)
    {
        Allowances = new double[instance.Count + 1];
        NeededSlack = new double[instance.Count + 1];
        double typicalWork = instance.TypicalWork;
        Int128 costToCome = instance.IsBottleneck ? -Limits.TotalSteps : 0;
        double trueSlack = double.PositiveInfinity;
        double allowance = 0;
        for (int stage = instance.Count - 1; stage >= 0; stage--)
        {
            int order = trail.Plan.OrderAt(stage);
            costToCome = PlanValue.Including(instance, costToCome, order, trail.Completions[stage]);

            // In a long book the allowance changes little from one stage to the next.
            if ((instance.Count - 1 - stage) % (1 + (instance.Count / 2000)) == 0)
            {
                allowance = AllowanceFor(
                    (double)costToCome,
                    tables,
                    trail.Nodes[stage],
                    trail.Loads[stage],
                    typicalWork
                );
            }
            Allowances[stage] = allowance;
            if (limits is null)
                continue;

            if (instance.DeadlineOf(order) != OrderSteps.Blank)
                trueSlack = Math.Min(trueSlack, instance.DeadlineOf(order) - trail.Completions[stage]);
            double promisedSlack = -PoolTables.Highest(trail.Loads[stage] - limits[trail.Nodes[stage]]);
            NeededSlack[stage] = double.IsFinite(promisedSlack - trueSlack)
                ? Math.Max(promisedSlack - trueSlack, 0)
                : 0;
        }
    }

    /// <summary>By stage: the rise in the loads at which the tables tell the best plan's true cost.</summary>
    public double[] Allowances { get; }

    /// <summary>By stage: how much of the slack that the load limits promise is lost before a deadline comes.</summary>
    public double[] NeededSlack { get; }

    private static double AllowanceFor(
        double cost,
        PoolTables tables,
        int node,
        Vector256<double> loads,
        double typicalWork
    )
    {
        double low = 0;
        double high = typicalWork / 16;
        for (
            int doubling = 0;
            doubling < 16 && tables.Estimate(node, loads + Vector256.Create(high)) < cost;
            doubling++
        )
        {
            low = high;
            high *= 2;
        }

        for (int halving = 0; halving < 6; halving++)
        {
            double middle = (low + high) / 2;
            if (tables.Estimate(node, loads + Vector256.Create(middle)) < cost)
                low = middle;
            else
                high = middle;
        }

        return low;
    }
}
