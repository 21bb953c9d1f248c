using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Simulated annealing: it keeps each random change that costs less than a falling, random allowance. A run is measured
/// in orders timed and not by the clock, so the same seed always gives the same plan.
/// </summary>
internal sealed class Annealing
{
    /// <summary>What timing one order counts as in a search's work.</summary>
    public const int WorkPerOrder = 4;

    private const int CoolingSteps = 64;
    private const double CoolingFactor = 0.92;

    // How many places past a change its effect is given to turn out well.
    private const int Patience = 4;

    private readonly WorkshopModel model;
    private readonly Search search;
    private readonly Dice dice;
    private readonly ShopStates states;
    private readonly PlanChanges changes;

    // The plan as it stands, with the state before each place and the cost at it; and a copy to try changes on.
    private readonly Placing[] plan;
    private readonly long[] rows;
    private readonly double[] costs;
    private readonly long[] completions;
    private readonly Placing[] trial;
    private readonly long[] row;

    private SmoothCost smoothCost = null!;
    private long ordersTimed;
    private Placing[]? best;
    private Int128 bestValue;
    private double aboveLowest;

    public Annealing(WorkshopModel model, Search search, Dice dice)
    {
        this.model = model;
        this.search = search;
        this.dice = dice;
        states = new ShopStates(model);
        changes = new PlanChanges(model, dice);
        plan = new Placing[model.Count];
        trial = new Placing[model.Count];
        rows = new long[(model.Count + 1) * states.Width];
        costs = new double[model.Count];
        completions = new long[model.Count];
        row = states.Start(0);
        row.CopyTo(rows, 0);
    }

    public static long BytesFor(WorkshopModel model) => (model.Count + 1L) * (96 + (16 * model.Machines.Length));

    /// <summary>Offers the best plan met on the way, and returns the last one, which may miss a deadline.</summary>
    /// <param name="start">The plan to begin with.</param>
    /// <param name="heat">The first allowance, as a part of what a typical change loses.</param>
    /// <param name="work">How many orders to time.</param>
    public Assignment Run(Assignment start, double heat, long work)
    {
        search.Statistics.BeginPass("local search");
        Load(start);
        double temperature = heat * TypicalLoss();
        best = null;
        aboveLowest = 0;
        bestValue = search.Value;
        ordersTimed = 0;
        for (int step = 1; step <= CoolingSteps && Stir(temperature, work / CoolingSteps * step); step++)
            temperature *= CoolingFactor;

        if (best is not null)
            search.Offer(ToAssignment(best));
        return ToAssignment(plan);
    }

    /// <summary>Tries changes at one temperature until so many orders have been timed in all. False if it is time to stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Stir(double temperature, long until)
    {
        while (ordersTimed < until)
        {
            long before = ordersTimed;
            double loss = TryChange(temperature * dice.Exponential());
            aboveLowest = Math.Max(aboveLowest + loss, 0);

            // The true value takes a pass over the plan, so it is worked out only near the lowest smooth cost so far.
            if (loss < 0 && aboveLowest <= temperature && TrueValue() is { } value && value < bestValue)
            {
                best = [.. plan];
                bestValue = value;
            }

            if (search.Spend(WorkPerOrder * (ordersTimed - before)) || bestValue <= search.Bound)
                return false;
        }

        return true;
    }

    private Assignment ToAssignment(Placing[] placings) =>
        Assignment.Of([
            .. placings.Select(placing => new Step(placing.Order, IdOf(placing.Rougher), IdOf(placing.Finisher))),
        ]);

    private Machine IdOf(int slot) => model.Machines[slot].Id;

    private byte SlotOf(Machine id) => (byte)Array.FindIndex(model.Machines, machine => machine.Id == id);

    private void Load(Assignment start)
    {
        // The target lies a little under the best value, so that several orders show where it is tight.
        Int128 margin = 1 + (model.Instance.Orders.Totals.Work / model.Count / (2 + dice.Below(30)));
        Int128 value = Int128.Min(search.Value, PlanValue.Of(model.Instance, start, out _));
        smoothCost = new SmoothCost(model.Instance, Int128.Max(value - margin, search.Bound));
        for (int place = 0; place < plan.Length; place++)
        {
            plan[place] = new Placing(
                start.OrderAt(place),
                SlotOf(start.Roughing[place]),
                SlotOf(start.FinisherAt(place))
            );
        }
        plan.CopyTo(trial, 0);
        Retime(0, plan.Length);
    }

    /// <summary>About what a small change loses. Many lose next to nothing and a few break deadlines, so it goes by a quartile.</summary>
    private double TypicalLoss()
    {
        List<double> losses = [];
        for (int sample = 0; sample < 200; sample++)
        {
            (int first, int last) = changes.Make(trial);
            if (changes.IsAllowed(trial, plan, first, last))
                losses.Add(Loss(first, last, double.PositiveInfinity));
            Undo(first, last);
        }

        losses.RemoveAll(loss => loss <= 0);
        losses.Sort();
        return losses.Count == 0 ? 0 : losses[3 * losses.Count / 4] / 4;
    }

    /// <summary>Returns how much dearer the plan has become: 0 if the change was not kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TryChange(double allowance)
    {
        (int first, int last) = changes.Make(trial);
        ordersTimed += 4 + ((last - first) / 4);
        double loss = changes.IsAllowed(trial, plan, first, last)
            ? Loss(first, last, allowance)
            : double.PositiveInfinity;
        if (loss > allowance)
        {
            Undo(first, last);
            return 0;
        }

        trial.AsSpan(first..(last + 1)).CopyTo(plan.AsSpan(first));
        Retime(first, last);
        return loss;
    }

    private void Undo(int first, int last) => plan.AsSpan(first..(last + 1)).CopyTo(trial.AsSpan(first));

    /// <summary>How much more the trial costs than the plan. It gives up, with infinity, once that looks to be over the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Loss(int first, int last, double allowance)
    {
        Span<long> state = row;
        ShopStates.Copy(RowAt(first), state);
        double loss = 0;
        for (int place = first; place < trial.Length; place++)
        {
            Placing placing = trial[place];
            long completion = states.Do(state, placing.Order, placing.Rougher, placing.Finisher);
            loss += smoothCost.Of(placing.Order, completion) - costs[place];
            ordersTimed++;
            if (place < last || (place - last) % Patience != 0)
                continue;

            // Past the change the orders are the plan's own. From the same state, the rest costs the same.
            ReadOnlySpan<long> planned = RowAt(place + 1);
            if (state.SequenceEqual(planned))
                return loss;
            if (place > last && loss > allowance && IsLaterOnTheWhole(state, planned))
                return double.PositiveInfinity;
        }

        return loss;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLaterOnTheWhole(ReadOnlySpan<long> state, ReadOnlySpan<long> planned)
    {
        double later = 0;
        for (int entry = 0; entry < states.TimeCount; entry++)
            later += state[entry] - planned[entry];
        return later >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<long> RowAt(int place) => rows.AsSpan(place * row.Length, row.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Retime(int first, int last)
    {
        Span<long> state = row;
        ShopStates.Copy(RowAt(first), state);
        for (int place = first; place < plan.Length; place++)
        {
            Placing placing = plan[place];
            completions[place] = states.Do(state, placing.Order, placing.Rougher, placing.Finisher);
            costs[place] = smoothCost.Of(placing.Order, completions[place]);
            ordersTimed += 2;
            if (place >= last && state.SequenceEqual(RowAt(place + 1)))
                return;
            ShopStates.Copy(state, RowAt(place + 1));
        }
    }

    /// <summary>The objective's value for the plan; null if it misses a deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Int128? TrueValue()
    {
        ordersTimed += plan.Length / 4;
        Instance instance = model.Instance;
        Int128 value = instance.IsBottleneck ? Int128.MinValue : 0;
        for (int place = 0; place < plan.Length; place++)
        {
            if (completions[place] > instance.DeadlineOf(plan[place].Order))
                return null;
            value = PlanValue.Including(instance, value, plan[place].Order, completions[place]);
        }

        return value;
    }
}
