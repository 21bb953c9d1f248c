using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What an algorithm sees: the orders, the machines and the objective, all in whole steps.</summary>
internal sealed record Instance(OrderSteps Orders, Workshop Shop, Objective Objective)
{
    private static readonly Features PlainOrders = Features
        .Paper.With(Columns.Due)
        .With(ShopFeatures.ReadyTimes | ShopFeatures.M1ReadyAfterM2);

    /// <summary>How many places an order may move. One less than the number of orders frees the sequence.</summary>
    public int Overtake { get; init; }

    public int Count => Orders.Count;

    /// <summary>Whether the objective is a latest time rather than a sum, so that a value is a set of deadlines.</summary>
    public bool IsBottleneck => Objective is Objective.Makespan or Objective.MaxLateness;

    /// <summary>Everything that an engine must heed to solve this instance.</summary>
    public Features Features
    {
        get
        {
            ShopFeatures shop = Shop.Features;
            if (Objective is not (Objective.Makespan or Objective.WeightedCompletion))
                shop |= ShopFeatures.DueDateObjective;
            if (Overtake > 0)
                shop |= ShopFeatures.Overtaking;
            return new Features(Orders.Used, shop);
        }
    }

    /// <summary>Whether this is the paper's problem, apart from ready times.</summary>
    public bool IsPlain => PlainOrders.Covers(Features);

    /// <summary>About how many steps one order takes in all; at least 1.</summary>
    public double TypicalWork => 1 + ((double)Orders.Totals.Work / Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rational Time(long steps) => Rational.OfSteps(steps, Orders.StepsPerUnit);

    /// <summary>An objective value in the book's units.</summary>
    public Rational Value(Int128 steps)
    {
        Int128 stepsPerUnit = Objective switch
        {
            Objective.Makespan or Objective.MaxLateness => Orders.StepsPerUnit,
            Objective.WeightedLate => Orders.WeightStepsPerUnit,
            _ => (Int128)Orders.StepsPerUnit * Orders.WeightStepsPerUnit,
        };
        return new Rational(steps, stepsPerUnit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReleaseOf(int order) => Orders.Release is { } release ? release[order] : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long DeadlineOf(int order) => Orders.Deadline is { } deadline ? deadline[order] : OrderSteps.Blank;

    /// <summary>Whether an order's roughing is done or running, so that it takes no machine's time in the order's turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPastRoughing(int order) => Orders.StatusOf(order) != OrderStatus.Open;

    /// <summary>The same for either task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPast(int order, TaskKind task) =>
        task == TaskKind.Roughing ? IsPastRoughing(order) : Orders.StatusOf(order) == OrderStatus.Finishing;

    public bool IsRunning(int order, TaskKind task) =>
        Orders.StatusOf(order) == (task == TaskKind.Roughing ? OrderStatus.Roughing : OrderStatus.Finishing);

    /// <summary>Where an order that is past its roughing had that done, if the book says.</summary>
    public Machine? RoughedOn(int order) =>
        Orders.MachinesNamed(Columns.Machine, order) is { Count: 1 } named ? named.First : null;

    /// <summary>The time between an order's two tasks on the given machines.</summary>
    public long TransferOf(int order, Machine rougher, Machine finisher)
    {
        Machine? from = IsPastRoughing(order) ? RoughedOn(order) : rougher;
        return from == finisher ? 0 : Orders[Columns.Transfer]?[order] ?? 0;
    }

    /// <summary>The machines that can and may do a task.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MachineSet Allowed(int order, TaskKind task)
    {
        MachineSet named = Orders.MachinesNamed(Columns.MachinesFor(task), order);
        if (named.Bits != 0)
            return named;
        return task == TaskKind.Roughing ? Shop.All : Shop.Finishers;
    }

    /// <summary>The completion after which an order begins to count, or <see cref="OrderSteps.Blank"/> if it never does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CountsFrom(int order) =>
        Objective is Objective.Makespan or Objective.WeightedCompletion ? 0 : Orders.Due![order];

    /// <summary>The same instance with one column replaced, or removed.</summary>
    public Instance With(Column column, long[]? cells) => this with { Orders = Orders.With(column, cells) };

    /// <summary>The instance that asks how early one order can complete.</summary>
    public Instance Hastening(int order)
    {
        if (Overtake == 0 && order == Count - 1)
            return this with { Objective = Objective.Makespan };

        // If only this order is due, and at time 0, the largest lateness is its completion.
        long[] due = [.. Enumerable.Repeat(OrderSteps.Blank, Count)];
        due[order] = 0;
        return With(Columns.Due, due) with { Objective = Objective.MaxLateness };
    }
}
