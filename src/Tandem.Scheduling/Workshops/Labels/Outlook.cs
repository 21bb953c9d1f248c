using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tandem.Scheduling;

/// <summary>What lies ahead of a state: a true bound on the cost still to come, and a guess at it for ranking.</summary>
/// <param name="Bound">Infinite if some later deadline must be missed.</param>
/// <param name="Estimate">The guess.</param>
/// <param name="Penalty">What the <see cref="Ranking"/> adds to that.</param>
internal readonly record struct Prospect(double Bound, double Estimate, double Penalty);

/// <summary>Judges the states of one pass, which looks for plans under a cutoff and ranks its labels in one way.</summary>
internal sealed class Outlook
{
    // Time given away to level the machines is lost for good, so with more orders left than this it is worth less.
    private const double LongBook = 200;
    private const double PriceOfSlack = 2;

    private readonly Ranking ranking;
    private readonly bool ranksByBound;
    private readonly int orders;
    private readonly int machines;
    private readonly PoolLoads poolLoads;
    private readonly PoolTables tables;
    private readonly TwoMachineLags? lags;
    private readonly TimelineTable? timelines;
    private readonly Vector256<double>[]? limits;
    private readonly double[] leastLoads;
    private readonly ExpectedWaste waste;
    private readonly double tolerance;

    // What it costs to delay the next few orders by a step.
    private readonly double costOfDelay;

    public Outlook(Forecast forecast, Int128 cutoff, Ranking ranking)
    {
        Instance instance = forecast.Model.Instance;
        this.ranking = ranking;
        ranksByBound = ranking == Ranking.ByBound;
        Forecast = forecast;
        Cutoff = cutoff;
        orders = instance.Count;
        machines = forecast.Model.Machines.Length;
        poolLoads = forecast.PoolLoads;
        tables = forecast.Tables;
        lags = forecast.Lags;
        timelines = forecast.Timelines;
        limits = forecast.LimitsFor(cutoff);
        leastLoads = forecast.Earliest.Loads[0];
        waste = new ExpectedWaste(instance, forecast.Trail, tables, instance.IsBottleneck ? null : limits);
        tolerance = forecast.Rounding.Time;

        double nextWeights = (double)instance.Orders.Totals.Weight / orders * machines;
        costOfDelay = instance.Objective switch
        {
            Objective.Makespan or Objective.MaxLateness => 0.1,
            Objective.WeightedLate => nextWeights / instance.TypicalWork,
            _ => nextWeights,
        };
    }

    public Forecast Forecast { get; }

    /// <summary>Only plans with a value under this are looked for.</summary>
    public Int128 Cutoff { get; }

    /// <summary>Judges a state at a node's id. It stops short, without a guess, once the bound is over <paramref name="enough"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Prospect From(int stage, int node, ReadOnlySpan<long> row, double enough)
    {
        Vector256<double> loads = poolLoads.Of(stage, row);
        double slack = limits is null ? double.PositiveInfinity : -PoolTables.Highest(loads - limits[node]);
        if (slack < -tolerance)
            return new Prospect(double.PositiveInfinity, 0, 0);

        double bound = tables.Bound(node, loads - Vector256.Create(tolerance));
        if (lags is not null)
            bound = double.MaxNative(bound, lags.From(node, row, 0));
        if (timelines is not null && bound <= enough)
            bound = double.MaxNative(bound, timelines.From(stage, row));
        if (bound > enough || ranksByBound)
            return new Prospect(bound, bound, 0);

        double lead = LeadOf(row[..machines]) * double.MinNative(LongBook / (orders - stage), 1);
        double allowance = (ranking.Allowance * waste.Allowances[stage]) + (ranking.LeadWaste * lead);
        double estimate = tables.Estimate(node, loads + Vector256.Create(allowance));
        if (lags is not null)
            estimate = double.MaxNative(estimate, lags.From(node, row, allowance));

        double surplus = loads[0] - leastLoads[node];
        double shortOfSlack = double.MaxNative(waste.NeededSlack[stage] - slack, 0);
        double steps = (ranking.LoadPrice * surplus) + (ranking.LeadPrice * lead) + (PriceOfSlack * shortOfSlack);
        return new Prospect(bound, estimate, costOfDelay * steps);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeadOf(ReadOnlySpan<long> times)
    {
        long latest = 0;
        foreach (long time in times)
            latest = Branchless.Max(latest, time);
        double squares = 0;
        foreach (long time in times)
        {
            double behind = latest - time;
            squares += behind * behind;
        }

        return Math.Sqrt(squares / times.Length);
    }
}
