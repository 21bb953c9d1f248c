namespace Tandem.Scheduling;

/// <summary>How far the orders and the machines have come by time 0, if they followed the previous plan.</summary>
internal sealed class PlannedProgress(SolveOptions options)
{
    private readonly Dictionary<Machine, ShopMachine> machines = options
        .AllMachines()
        .ToDictionary(machine => machine.Id);

    private readonly Rational? firstStart = options.Previous!.Min(line => line.RoughingStart ?? line.FinishingStart);

    /// <summary>The order with its status, the machine of a task that has begun, and what remains of it.</summary>
    public Order Of(Order order, int index, ProposedOrder line)
    {
        bool wasRoughed = line.Status is OrderStatus.Roughed or OrderStatus.Finishing;
        bool lacksRoughing = !wasRoughed && (line.RoughingStart is null || line.RoughingEnd is null);
        if (lacksRoughing || line is not { FinishingStart: { } finishingStart, FinishingEnd: { } finishingEnd })
        {
            throw new OrderBookException(
                "the previous plan has no times for it; expected the start and end of both tasks.",
                Columns.Order.Name,
                index
            );
        }
        if (line.Status == OrderStatus.Open && line.RoughingStart >= 0)
            return order;
        if (finishingEnd <= 0)
            return order with { Status = OrderStatus.Done };

        if (finishingStart < 0 || line.Status == OrderStatus.Finishing)
        {
            Rational finishing = Columns.DurationOn(TaskKind.Finishing, line.FinishingMachine).Get!(order)
                ?? order.Finishing;
            if (line.Status == OrderStatus.Finishing)
                finishing = line.Remaining ?? OpenTime(line.FinishingMachine, finishingStart, finishingEnd);
            return order with
            {
                Status = OrderStatus.Finishing,
                FinishingMachines = [line.FinishingMachine],
                Remaining = Left(finishing, line.FinishingMachine, finishingStart),
            };
        }

        // The part has been moving since its roughing ended, whichever machine is now to finish it.
        Order begun = order with
        {
            Machine = machines.ContainsKey(line.Machine) ? line.Machine : null,
            RoughingMachines = null,
            Release = 0,
        };
        if (wasRoughed || line.RoughingEnd <= 0)
        {
            // A roughing that the plan does not show had ended before the plan's first task.
            Rational? arrival = (wasRoughed ? firstStart : line.RoughingEnd) + order.Transfer;
            if (wasRoughed && arrival > finishingStart)
                arrival = finishingStart;
            return begun with
            {
                Status = OrderStatus.Roughed,
                Remaining = arrival > 0 && order.Transfer > 0 ? arrival : null,
            };
        }

        Rational roughingStart = line.RoughingStart!.Value;
        Rational roughing = Columns.DurationOn(TaskKind.Roughing, line.Machine).Get!(order) ?? order.Roughing;
        if (line.Status == OrderStatus.Roughing)
            roughing = line.Remaining ?? OpenTime(line.Machine, roughingStart, line.RoughingEnd!.Value);
        return begun with { Status = OrderStatus.Roughing, Remaining = Left(roughing, line.Machine, roughingStart) };
    }

    /// <summary>The options with each machine set up for what it last began. A setup under way is completed first.</summary>
    public SolveOptions WithSetups(OrderBook book, PreviousPlan previous, int[] kept)
    {
        Dictionary<Machine, Begun> lastBegun = [];
        for (int place = 0; place < previous.OrderOfLine.Length; place++)
        {
            ProposedOrder line = options.Previous![place];
            int? order = previous.OrderOfLine[place];
            if ((line.RoughingSetupStart ?? line.RoughingStart) < 0)
            {
                lastBegun[line.Machine] = new Begun(
                    order,
                    TaskKind.Roughing,
                    line.RoughingSetupStart,
                    line.RoughingSetupEnd
                );
            }
            if ((line.FinishingSetupStart ?? line.FinishingStart) < 0)
            {
                lastBegun[line.FinishingMachine] = new Begun(
                    order,
                    TaskKind.Finishing,
                    line.FinishingSetupStart,
                    line.FinishingSetupEnd
                );
            }
        }

        AddInheritedSetups(lastBegun, book, previous);
        SolveOptions resumed = options;
        List<MachineSetup> setups = [];
        foreach ((Machine machine, Begun begun) in lastBegun)
        {
            // Nothing is known of a machine whose last order is gone from the book, or did not go as planned.
            if (
                begun.Order is not { } index
                || book[index] is not { Status: null } order
                || !machines.ContainsKey(machine)
            )
            {
                continue;
            }
            int position = Array.BinarySearch(kept, index);
            setups.Add(new MachineSetup(machine, begun.Task, order.Family, position >= 0 ? position : null));
            if (begun.SetupEnd is { } end && end > 0)
            {
                // Of a setup from before the previous plan it is known only that it ends in time for its task.
                Rational length = Columns.SetupFor(begun.Task).Get!(order) ?? 0;
                Rational ready = begun.SetupStart is { } start
                    ? AfterWorking(machine, Left(length, machine, start))
                    : Rational.Min(AfterWorking(machine, length), Rational.Max(end, machines[machine].Ready));
                resumed = WithReady(resumed, machine, ready);
            }
        }

        return resumed with
        {
            Setups = setups,
        };
    }

    /// <summary>
    /// A plan that began with work under way may spare a machine's first task its setup, since that had begun before.
    /// If the machine has begun nothing since, it still has that setup, or is still at it.
    /// </summary>
    private void AddInheritedSetups(Dictionary<Machine, Begun> lastBegun, OrderBook book, PreviousPlan previous)
    {
        IReadOnlyList<ProposedOrder> lines = options.Previous!;
        if (lines.All(line => line.Status == OrderStatus.Open))
            return;

        // A running task comes first on its machine, wherever its line is.
        HashSet<Machine> seen =
        [
            .. lastBegun.Keys,
            .. lines.Where(line => line.Status == OrderStatus.Roughing).Select(line => line.Machine),
            .. lines.Where(line => line.Status == OrderStatus.Finishing).Select(line => line.FinishingMachine),
        ];
        for (int place = 0; place < lines.Count; place++)
        {
            ProposedOrder line = lines[place];
            int? order = previous.OrderOfLine[place];
            if (line.Status == OrderStatus.Open)
                Inherit(order, TaskKind.Roughing, line.Machine, line.RoughingSetupStart, line.RoughingStart);
            Inherit(order, TaskKind.Finishing, line.FinishingMachine, line.FinishingSetupStart, line.FinishingStart);
        }

        void Inherit(int? order, TaskKind task, Machine machine, Rational? setupStart, Rational? start)
        {
            bool isFirst = seen.Add(machine);
            if (isFirst && setupStart is null && order is { } index && Columns.SetupFor(task).Get!(book[index]) > 0)
                lastBegun[machine] = new Begun(order, task, null, start);
        }
    }

    private static SolveOptions WithReady(SolveOptions options, Machine id, Rational ready) =>
        id switch
        {
            Machine.M1 => options with { M1Ready = ready },
            Machine.M2 => options with { M2Ready = ready },
            _ => options with
            {
                MoreMachines =
                [
                    .. options.MoreMachines!.Select(machine =>
                        machine.Id == id ? machine with { Ready = ready } : machine
                    ),
                ],
            },
        };

    /// <summary>What is left of work that began in the past. It goes by the time worked, since the future may have changed.</summary>
    private Rational Left(Rational length, Machine id, Rational start) =>
        Rational.Max(length - OpenTime(id, Rational.Min(start, 0), 0), 0);

    private Rational OpenTime(Machine id, Rational start, Rational end)
    {
        Rational open = end - start;
        Rational countedUntil = start;
        foreach (
            Period closed in (machines.GetValueOrDefault(id)?.Closed ?? []).TakeWhile(period => period.Start < end)
        )
        {
            Rational from = Rational.Max(closed.Start, countedUntil);
            countedUntil = Rational.Max(countedUntil, Rational.Min(closed.End, end));
            open -= Rational.Max(countedUntil - from, 0);
        }

        return open;
    }

    private Rational AfterWorking(Machine id, Rational work)
    {
        using var calendar = new CalendarReader(machines[id]);
        return calendar.End(Rational.Max(machines[id].Ready, 0), work);
    }

    /// <summary>The last task, or the setup for it, that a machine began before time 0.</summary>
    private sealed record Begun(int? Order, TaskKind Task, Rational? SetupStart, Rational? SetupEnd);
}
