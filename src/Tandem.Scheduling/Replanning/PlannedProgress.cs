namespace Tandem.Scheduling;

/// <summary>How far the orders and the machines have come by time 0, if they followed the previous plan.</summary>
internal sealed class PlannedProgress(SolveOptions options)
{
    private readonly Dictionary<Machine, ShopMachine> machines = options
        .AllMachines()
        .ToDictionary(machine => machine.Id);

    /// <summary>The order with its status, the machine of a task that has begun, and what remains of it.</summary>
    public Order Of(Order order, int index, ProposedOrder line)
    {
        if (
            line
            is not {
                RoughingStart: { } roughingStart,
                RoughingEnd: { } roughingEnd,
                FinishingStart: { } finishingStart,
                FinishingEnd: { } finishingEnd
            }
        )
        {
            throw new OrderBookException(
                "the previous plan has no times for it; expected the start and end of both tasks.",
                Columns.Order.Name,
                index
            );
        }
        if (roughingStart >= 0)
            return order;
        if (finishingEnd <= 0)
            return order with { Status = OrderStatus.Done };

        if (finishingStart < 0)
        {
            Rational finishing = Columns.DurationOn(TaskKind.Finishing, line.FinishingMachine).Get!(order)
                ?? order.Finishing;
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
        if (roughingEnd <= 0)
        {
            return begun with
            {
                Status = OrderStatus.Roughed,
                Remaining = roughingEnd + order.Transfer > 0 ? roughingEnd + order.Transfer : null,
            };
        }

        Rational roughing = Columns.DurationOn(TaskKind.Roughing, line.Machine).Get!(order) ?? order.Roughing;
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
            if (begun is { SetupStart: { } start, SetupEnd: { } end } && end > 0)
            {
                Rational length = Columns.SetupFor(begun.Task).Get!(order) ?? 0;
                resumed = WithReady(resumed, machine, AfterWorking(machine, Left(length, machine, start)));
            }
        }

        return resumed with
        {
            Setups = setups,
        };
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
    private Rational Left(Rational length, Machine id, Rational start)
    {
        Rational worked = -start;
        Rational countedUntil = start;
        foreach (Period closed in (machines.GetValueOrDefault(id)?.Closed ?? []).TakeWhile(period => period.Start < 0))
        {
            Rational from = Rational.Max(closed.Start, countedUntil);
            countedUntil = Rational.Max(countedUntil, Rational.Min(closed.End, 0));
            worked -= Rational.Max(countedUntil - from, 0);
        }

        return Rational.Max(length - worked, 0);
    }

    private Rational AfterWorking(Machine id, Rational work)
    {
        using var calendar = new CalendarReader(machines[id]);
        return calendar.End(Rational.Max(machines[id].Ready, 0), work);
    }

    /// <summary>The last task, or the setup for it, that a machine began before time 0.</summary>
    private sealed record Begun(int? Order, TaskKind Task, Rational? SetupStart, Rational? SetupEnd);
}
