namespace Tandem.Scheduling;

/// <summary>Explains a book that has no plan, by lifting its deadlines, pins, releases and ready times and solving what is left.</summary>
internal sealed class ConflictSearch
{
    private readonly Search whole;
    private readonly Tuning tuning;
    private readonly Instance instance;

    // Which of the rules are in force: by order, and the ready times by machine id.
    private readonly bool[] keepsDeadline;
    private readonly bool[] keepsPins;
    private readonly bool[] keepsRelease;
    private readonly bool[] keepsReady = new bool[Limits.Machines];
    private bool isComplete = true;

    public ConflictSearch(Search whole, Tuning tuning)
    {
        this.whole = whole;
        this.tuning = tuning;
        instance = whole.Instance;
        keepsDeadline = ByOrder(order => instance.DeadlineOf(order) != OrderSteps.Blank);
        keepsPins = ByOrder(order => IsPinned(order, TaskKind.Roughing) || IsPinned(order, TaskKind.Finishing));

        // The release of an order whose roughing is running only says when that ends.
        keepsRelease = ByOrder(order => instance.ReleaseOf(order) > 0 && !instance.IsRunning(order, TaskKind.Roughing));
        foreach (MachineSteps machine in instance.Shop.Machines)
            keepsReady[(int)machine.Id] = machine.Ready > 0;
    }

    public Conflict Explain()
    {
        int failing = FirstFailing();
        keepsDeadline.AsSpan(failing + 1).Clear();
        long completion = EarliestCompletion(failing);

        // Earlier deadlines are lifted first, so that what remains lies close to the failing order.
        int count = OrdersThatMatterTo(failing);
        LiftUnneeded([.. Rules(keepsDeadline, failing), .. Rules(keepsPins, count)], failing);
        LiftUnneeded([.. Rules(keepsRelease, count), .. Rules(keepsReady, keepsReady.Length)], failing);
        return new Conflict(
            failing,
            instance.Time(completion),
            InForce(keepsDeadline, count),
            InForce(keepsPins, count),
            isComplete
        )
        {
            Releases = InForce(keepsRelease, count),
            LateMachines = [.. InForce(keepsReady, keepsReady.Length).Select(id => (Machine)id)],
        };
    }

    private static int[] InForce(bool[] keeps, int count) =>
        [.. Enumerable.Range(0, count).Where(index => keeps[index])];

    private static IEnumerable<Rule> Rules(bool[] keeps, int count) =>
        InForce(keeps, count).Select(index => new Rule(keeps, index));

    private bool[] ByOrder(Func<int, bool> holds) => [.. Enumerable.Range(0, instance.Count).Select(holds)];

    /// <summary>The machine of a task that is done or running is a fact, and no pin.</summary>
    private bool IsPinned(int order, TaskKind task) =>
        !instance.IsPast(order, task) && instance.Orders.MachinesNamed(Columns.MachinesFor(task), order).Count > 0;

    /// <summary>Later orders cannot affect this one, unless they may overtake it.</summary>
    private int OrdersThatMatterTo(int order) => instance.Overtake == 0 ? order + 1 : instance.Count;

    private int FirstFailing()
    {
        int[] dated = InForce(keepsDeadline, instance.Count);
        int low = 0;
        int high = dated.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (HasNoPlan(dated[middle]))
                high = middle;
            else
                low = middle + 1;
        }

        return dated[low];
    }

    private long EarliestCompletion(int failing)
    {
        keepsDeadline[failing] = false;
        Instance part = UpTo(failing).Hastening(failing);
        keepsDeadline[failing] = true;

        var search = new Search(part, whole.Budget) { Statistics = whole.Statistics };
        Engines.Run(search, Algorithm.Auto, tuning);
        isComplete &= search.IsProven && search.Best is not null;
        return search.Bound == Int128.MaxValue ? 0 : (long)Int128.Max(search.Bound, 0);
    }

    /// <summary>Lifts the rules together if the conflict outlasts that, and otherwise each half in turn.</summary>
    private void LiftUnneeded(ReadOnlySpan<Rule> rules, int failing)
    {
        if (rules.IsEmpty)
            return;
        foreach (Rule rule in rules)
            rule.Keeps[rule.Index] = false;
        if (HasNoPlan(failing))
            return;
        foreach (Rule rule in rules)
            rule.Keeps[rule.Index] = true;
        if (rules.Length == 1 || !isComplete)
            return;
        LiftUnneeded(rules[..(rules.Length / 2)], failing);
        LiftUnneeded(rules[(rules.Length / 2)..], failing);
    }

    /// <summary>Whether it is proven that the deadlines in force, up to this order's, cannot all be met.</summary>
    private bool HasNoPlan(int last)
    {
        if (whole.Budget.Check() is not null)
        {
            isComplete = false;
            return false;
        }

        var search = new Search(UpTo(last), whole.Budget) { Statistics = whole.Statistics, Goal = Search.AnyValue };
        Engines.Run(search, Algorithm.Auto, tuning);
        isComplete &= search.Best is not null || search.IsProven;
        return search.Best is null && search.IsProven;
    }

    /// <summary>The instance with only the rules in force, and with no deadline after this order's.</summary>
    private Instance UpTo(int last)
    {
        OrderSteps orders = instance.Orders.First(OrdersThatMatterTo(last)).With(Columns.Due, null);
        Lift(Columns.Deadline, order => order > last || !keepsDeadline[order]);
        Lift(Columns.Machine, order => IsPinned(order, TaskKind.Roughing) && !keepsPins[order]);
        Lift(Columns.FinishingMachine, order => IsPinned(order, TaskKind.Finishing) && !keepsPins[order]);
        Lift(Columns.Release, order => !keepsRelease[order] && !instance.IsRunning(order, TaskKind.Roughing));
        MachineSteps[] machines = Array.ConvertAll(instance.Shop.Machines, machine =>
            keepsReady[(int)machine.Id] ? machine : machine with { Ready = 0 }
        );
        return instance with { Orders = orders, Shop = new Workshop(machines), Objective = Objective.Makespan };

        void Lift(Column column, Func<int, bool> isLifted)
        {
            long none = column.Default ?? OrderSteps.Blank;
            orders = orders.With(
                column,
                orders[column]?.Select((cell, order) => isLifted(order) ? none : cell).ToArray()
            );
        }
    }

    /// <summary>One rule, by the array that says whether it is in force.</summary>
    private readonly record struct Rule(bool[] Keeps, int Index);
}
