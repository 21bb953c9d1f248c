namespace Tandem.Scheduling;

/// <summary>Explains a book that has no plan, by lifting its deadlines and pins and solving what is left.</summary>
internal sealed class ConflictSearch(Search whole, Tuning tuning)
{
    private static readonly Column[] PinColumns = [Columns.Machine, Columns.FinishingMachine];

    private readonly Instance instance = whole.Instance;

    // Each order's deadline and pins, and whether they are in force.
    private readonly bool[] keepsDeadline = Stated(whole.Instance, Columns.Deadline);
    private readonly bool[] keepsPins = Stated(whole.Instance, PinColumns);
    private bool isComplete = true;

    public Conflict Explain()
    {
        int failing = FirstFailing();
        keepsDeadline.AsSpan(failing + 1).Clear();
        long completion = EarliestCompletion(failing);

        // Earlier deadlines are lifted first, so that what remains lies close to the failing order.
        int count = OrdersThatMatterTo(failing);
        Rule[] rules =
        [
            .. InForce(keepsDeadline, failing).Select(order => new Rule(keepsDeadline, order)),
            .. InForce(keepsPins, count).Select(order => new Rule(keepsPins, order)),
        ];
        LiftUnneeded(rules, failing);
        return new Conflict(
            failing,
            instance.Time(completion),
            InForce(keepsDeadline, count),
            InForce(keepsPins, count),
            isComplete
        );
    }

    private static bool[] Stated(Instance instance, params Column[] columns)
    {
        bool[] stated = new bool[instance.Count];
        foreach (long[]? cells in columns.Select(column => instance.Orders[column]))
        {
            for (int order = 0; order < cells?.Length; order++)
                stated[order] |= cells[order] != OrderSteps.Blank;
        }

        return stated;
    }

    private static int[] InForce(bool[] keeps, int count) =>
        [.. Enumerable.Range(0, count).Where(order => keeps[order])];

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
            rule.Keeps[rule.Order] = false;
        if (HasNoPlan(failing))
            return;
        foreach (Rule rule in rules)
            rule.Keeps[rule.Order] = true;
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
        int count = OrdersThatMatterTo(last);
        OrderSteps orders = instance.Orders.First(count).With(Columns.Due, null);
        orders = orders.With(Columns.Deadline, Kept(Columns.Deadline, order => order <= last && keepsDeadline[order]));
        foreach (Column column in PinColumns)
            orders = orders.With(column, Kept(column, order => keepsPins[order]));
        return instance with { Orders = orders, Objective = Objective.Makespan };

        long[]? Kept(Column column, Func<int, bool> keeps) =>
            orders[column]?.Select((cell, order) => keeps(order) ? cell : OrderSteps.Blank).ToArray();
    }

    /// <summary>One order's deadline or pins, by the array that says whether they are in force.</summary>
    private readonly record struct Rule(bool[] Keeps, int Order);
}
