namespace Tandem.Scheduling;

/// <summary>Explains a book that has no plan, by solving parts of it.</summary>
internal sealed class ConflictSearch(Search whole, Tuning tuning)
{
    private readonly Instance instance = whole.Instance;
    private readonly SurrogateClock? clock = SurrogateClock.Of(new TwoMachineShop(whole.Instance));
    private bool complete = true;

    public Conflict Explain()
    {
        long[] deadlines = [.. instance.Orders.Deadline!];
        Machine?[] pins = [.. instance.Orders.Pins ?? new Machine?[instance.Count]];
        int failing = FirstFailing(deadlines, pins);

        Search earliest = Part(failing + 1, [.. deadlines.AsSpan(0, failing), NumberColumn.Blank], pins);
        Engine.Run(earliest, Algorithm.Auto, tuning);
        complete &= earliest.IsProven && earliest.Best is not null;
        long completion = (long)(earliest.Bound == Int128.MaxValue ? 0 : earliest.Bound);

        // Earlier deadlines are lifted first, so that what remains lies close to the failing order.
        (int Order, bool IsPin)[] rules =
        [
            .. Enumerable.Range(0, failing).Where(j => deadlines[j] != NumberColumn.Blank).Select(j => (j, false)),
            .. Enumerable.Range(0, failing + 1).Where(j => pins[j] is not null).Select(j => (j, true)),
        ];
        LiftUnneeded(rules, failing + 1, deadlines, pins);
        return new Conflict(
            failing,
            instance.Time(completion),
            [.. Enumerable.Range(0, failing + 1).Where(j => deadlines[j] != NumberColumn.Blank)],
            [.. Enumerable.Range(0, failing + 1).Where(j => pins[j] is not null)],
            complete
        );
    }

    private int FirstFailing(long[] deadlines, Machine?[] pins)
    {
        int[] dated = [.. Enumerable.Range(0, instance.Count).Where(j => deadlines[j] != NumberColumn.Blank)];
        int low = 0,
            high = dated.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (HasNoPlan(dated[middle] + 1, deadlines, pins))
                high = middle;
            else
                low = middle + 1;
        }

        return dated[low];
    }

    /// <summary>Lifts the rules together if the conflict outlasts that, and otherwise each half in turn.</summary>
    private void LiftUnneeded(ReadOnlySpan<(int Order, bool IsPin)> rules, int count, long[] deadlines, Machine?[] pins)
    {
        if (rules.IsEmpty)
            return;
        Set(rules, lifted: true);
        if (HasNoPlan(count, deadlines, pins))
            return;
        Set(rules, lifted: false);
        if (rules.Length == 1 || !complete)
            return;
        LiftUnneeded(rules[..(rules.Length / 2)], count, deadlines, pins);
        LiftUnneeded(rules[(rules.Length / 2)..], count, deadlines, pins);

        void Set(ReadOnlySpan<(int Order, bool IsPin)> some, bool lifted)
        {
            foreach ((int order, bool isPin) in some)
            {
                if (isPin)
                    pins[order] = lifted ? null : instance.Orders.Pins![order];
                else
                    deadlines[order] = lifted ? NumberColumn.Blank : instance.Orders.Deadline![order];
            }
        }
    }

    /// <summary>True only when that is proven.</summary>
    private bool HasNoPlan(int count, long[] deadlines, Machine?[] pins)
    {
        if (whole.Budget.Check() is not null)
            return complete = false;
        Search part = Part(count, deadlines, pins);
        var shop = new TwoMachineShop(part.Instance);
        if (part.Offer(TwoMachineGreedy.Choose(shop)))
            return false;
        LabellingSearch.FindAnyPlan(new LabellingModel(shop, clock), part, tuning);
        complete &= part.Best is not null || part.IsProven;
        return part.Best is null && part.IsProven;
    }

    private Search Part(int count, long[] deadlines, Machine?[] pins)
    {
        OrderSteps all = instance.Orders;
        long[] roughing = all.Roughing[..count];
        OrderSteps first = all with
        {
            Roughing = roughing,
            RoughingM2 = all.RoughingM2 == all.Roughing ? roughing : all.RoughingM2[..count],
            Finishing = all.Finishing[..count],
            Weight = all.Weight[..count],
            Release = all.Release?[..count],
            Due = null,
            Deadline = deadlines.AsSpan(0, count).ContainsAnyExcept(NumberColumn.Blank) ? deadlines[..count] : null,
            Pins = Array.Exists(pins[..count], pin => pin is not null) ? pins[..count] : null,
        };
        return new Search(instance with { Orders = first, Objective = Objective.Makespan }, whole.Budget)
        {
            Statistics = whole.Statistics,
        };
    }
}
