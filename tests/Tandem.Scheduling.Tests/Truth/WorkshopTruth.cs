namespace Tandem.Scheduling.Tests;

/// <summary>
/// The workshop's rules as the manual states them, tried for every sequence and every choice of machines. It takes whole
/// times, and uses none of the solver's code.
/// </summary>
internal sealed class WorkshopTruth(IReadOnlyList<Order> orders, SolveOptions options)
{
    private readonly ShopMachine[] machines =
    [
        new(Machine.M1, MachineRole.Roughing) { Ready = options.M1Ready, Closed = options.M1Closed },
        new(Machine.M2, MachineRole.Finishing) { Ready = options.M2Ready, Closed = options.M2Closed },
        .. options.MoreMachines ?? [],
    ];

    public Rational? Optimum() => Least(ends => Value(ends));

    /// <summary>The least that a function of the completions, by position in the book, can be over all valid plans.</summary>
    public Rational? Least(Func<long[], Rational> measure)
    {
        Rational? least = null;
        ForEachPlan(
            (_, ends) =>
            {
                Rational value = measure(ends);
                least = least is null || value < least ? value : least;
            }
        );
        return least;
    }

    /// <summary>Visits every valid plan, with its completions by position in the book.</summary>
    public void ForEachPlan(Action<(int Index, Machine Rougher, Machine Finisher)[], long[]> visit)
    {
        var plan = new (int, Machine, Machine)[orders.Count];
        long[] ends = new long[orders.Count];
        bool[] isDone = new bool[orders.Count];
        Extend(0, Start(), 0);

        void Extend(int place, State[] shop, long previous)
        {
            if (place == orders.Count)
            {
                visit(plan, ends);
                return;
            }

            for (int index = 0; index < orders.Count; index++)
            {
                if (isDone[index] || Math.Abs(index - place) > options.Overtake)
                    continue;
                isDone[index] = true;
                foreach ((int rougher, int finisher) in Pairs(orders[index]))
                {
                    State[] next = [.. shop];
                    plan[place] = (index, machines[rougher].Id, machines[finisher].Id);
                    ends[index] = Math.Max(previous, Do(next, orders[index], rougher, finisher));
                    if (!(ends[index] > orders[index].Deadline))
                        Extend(place + 1, next, ends[index]);
                }

                isDone[index] = false;
            }
        }
    }

    /// <summary>The completions of a plan, by position in the book. It fails the test if the plan breaks a rule.</summary>
    public long[] Completions(Plan plan)
    {
        Assert.Equal(Enumerable.Range(0, orders.Count), plan.Select(line => line.Index).Order());
        long[] ends = new long[orders.Count];
        State[] shop = Start();
        long previous = 0;
        foreach ((int place, PlannedOrder line) in plan.Index())
        {
            Order order = orders[line.Index];
            (int Rougher, int Finisher) pair = (SlotOf(line.Machine), SlotOf(line.FinishingMachine));
            Assert.Contains(
                order.Status is OrderStatus.Roughed or OrderStatus.Finishing ? (0, pair.Finisher) : pair,
                Pairs(order)
            );
            Assert.True(Math.Abs(line.Index - place) <= options.Overtake);
            previous = Math.Max(previous, Do(shop, order, pair.Rougher, pair.Finisher));
            Assert.False(previous > order.Deadline);
            ends[line.Index] = previous;
        }

        return ends;
    }

    public Rational Value(long[] ends) =>
        options.Objective == Objective.Makespan
            ? ends.Max()
            : Enumeration.Value(orders, [.. ends.Select(end => (Rational)end)], options.Objective);

    /// <summary>Whatever the solution claims is so.</summary>
    public void Confirms(Solution solution, Rational? optimum)
    {
        if (optimum is not null)
        {
            Assert.True(
                solution.LowerBound <= optimum,
                $"The bound {solution.LowerBound} is above the optimum {optimum}."
            );
        }
        Assert.Equal(
            solution.Plan is not null && solution.Value == solution.LowerBound,
            solution.Status == SolveStatus.Optimal
        );
        if (solution.Plan is not { } plan)
            return;
        long[] ends = Completions(plan);
        Assert.All(plan, line => Assert.Equal(ends[line.Index], line.Completion));
        Assert.Equal(Value(ends), solution.Value);
        Verification verification = Verifier.Verify(plan.Book, plan, options);
        Assert.Empty(verification.Violations);
        Assert.Equal(solution.Value, verification.Value);
    }

    private static long Whole(Rational time) => (long)time.Numerator;

    private int SlotOf(Machine id) => Array.FindIndex(machines, machine => machine.Id == id);

    private State[] Start()
    {
        State[] shop = [.. machines.Select(machine => new State(Math.Max(Whole(machine.Ready), 0), null, false))];
        foreach (Order order in orders.Where(order => order.Status is OrderStatus.Roughing or OrderStatus.Finishing))
        {
            bool finishes = order.Status == OrderStatus.Finishing;
            int slot = finishes ? Pairs(order).Single().Item2 : Pairs(order).First().Item1;
            shop[slot] = new State(RunningEnd(order, slot), order.Family, finishes);
        }

        return shop;
    }

    private long RunningEnd(Order order, int slot)
    {
        long left = Whole(order.Remaining ?? Duration(order, machines[slot].Id, order.Status == OrderStatus.Finishing));
        return Work(machines[slot].Closed, Math.Max(Whole(machines[slot].Ready), 0), left);
    }

    private static Rational Duration(Order order, Machine machine, bool finishes)
    {
        if ((finishes ? order.FinishingOn : order.RoughingOn)?.TryGetValue(machine, out Rational own) == true)
            return own;
        if (finishes)
            return order.Finishing;
        return machine == Machine.M2 ? order.RoughingM2 ?? order.Roughing : order.Roughing;
    }

    private IEnumerable<(int, int)> Pairs(Order order) =>
        from rougher in machines
        where
            order.Status is OrderStatus.Roughed or OrderStatus.Finishing
                ? rougher.Id == Machine.M1
                : (order.Machine ?? rougher.Id) == rougher.Id && order.RoughingMachines?.Contains(rougher.Id) != false
        from finisher in machines
        where finisher.Role == MachineRole.Finishing && order.FinishingMachines?.Contains(finisher.Id) != false
        select (SlotOf(rougher.Id), SlotOf(finisher.Id));

    private long Do(State[] shop, Order order, int rougher, int finisher)
    {
        if (order.Status == OrderStatus.Finishing)
            return RunningEnd(order, finisher);
        if (order.Status == OrderStatus.Roughed)
        {
            long moving = order.Machine == machines[finisher].Id ? 0 : Whole(order.Remaining ?? 0);
            return Do(shop, order, finisher, finishes: true, Whole(order.Release) + moving);
        }

        long roughed =
            order.Status == OrderStatus.Roughing
                ? RunningEnd(order, rougher)
                : Do(shop, order, rougher, finishes: false, Whole(order.Release));
        return Do(shop, order, finisher, finishes: true, roughed + (rougher == finisher ? 0 : Whole(order.Transfer)));
    }

    private long Do(State[] shop, Order order, int slot, bool finishes, long arrives)
    {
        ShopMachine machine = machines[slot];
        long free = shop[slot].Free;
        if (order.Family is null || shop[slot].Family != order.Family || shop[slot].Finished != finishes)
            free = Work(machine.Closed, free, Whole(finishes ? order.FinishingSetup : order.RoughingSetup));

        free = Work(machine.Closed, Math.Max(free, arrives), Whole(Duration(order, machine.Id, finishes)));
        shop[slot] = new State(free, order.Family, finishes);
        return free;
    }

    private static long Work(IEnumerable<Period>? closed, long now, long length)
    {
        foreach (Period period in closed ?? [])
        {
            long open = Math.Max(Whole(period.Start) - now, 0);
            if (length <= open)
                break;
            length -= open;
            now = Math.Max(now + open, Whole(period.End));
        }

        return now + length;
    }

    private readonly record struct State(long Free, string? Family, bool Finished);
}
