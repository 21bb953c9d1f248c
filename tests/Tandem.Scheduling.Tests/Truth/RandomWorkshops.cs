namespace Tandem.Scheduling.Tests;

/// <summary>Seeded workshops in which each feature is there or not by the toss of a coin.</summary>
internal sealed class RandomWorkshops(Random random, long longest)
{
    /// <summary>A shop of up to five machines, with as many orders as keep the plans to try under the given number.</summary>
    public (Order[] Orders, SolveOptions Options) Enumerable(int overtake, double mostPlans = 6000)
    {
        int roughers = 1 + random.Next(overtake == 0 ? 3 : 2);
        int finishers = random.Next(3) == 0 ? 2 : 1;
        int count = 1;
        double plans = (roughers + finishers) * finishers;
        while (plans * (roughers + finishers) * finishers * NextPlaces(count) <= mostPlans)
        {
            plans *= (roughers + finishers) * finishers * NextPlaces(count);
            count++;
        }

        return Of(random.Next(10) == 0 ? 1 + random.Next(count) : count, roughers, finishers, overtake);

        double NextPlaces(int placed) => Math.Min(placed + 1, 1 + (0.65 * overtake));
    }

    public (Order[] Orders, SolveOptions Options) Of(int count, int roughers, int finishers, int overtake = 0)
    {
        // Ids need not follow each other.
        int gap = random.Next(3) == 0 ? 3 : 0;
        bool calendars = longest <= 30 && random.Next(3) == 0;
        bool readyTimes = random.Next(3) == 0;
        List<Period>? shared = calendars ? Closed(count) : null;
        ShopMachine[] more =
        [
            .. System
                .Linq.Enumerable.Range(0, roughers + finishers - 2)
                .Select(index => new ShopMachine(
                    (Machine)(2 + gap + index),
                    index < roughers - 1 ? MachineRole.Roughing : MachineRole.Finishing
                )
                {
                    Ready = Ready(),
                    Closed = Calendar(),
                }),
        ];
        var options = new SolveOptions
        {
            Objective = (Objective)random.Next(5),
            Overtake = overtake,
            M1Ready = Ready(),
            M2Ready = Ready(),
            M1Closed = Calendar(),
            M2Closed = Calendar(),
            MoreMachines = more,
        };
        Machine[] all = [Machine.M1, Machine.M2, .. more.Select(machine => machine.Id)];
        Machine[] finishing =
        [
            Machine.M2,
            .. more.Where(machine => machine.Role == MachineRole.Finishing).Select(machine => machine.Id),
        ];
        return (Orders(count, all, finishing, calendars ? 1.8 : 1), options);

        long Ready() => readyTimes && Coin() ? UpTo(4 * longest) : 0;

        List<Period>? Calendar() =>
            !calendars || random.Next(5) == 0 ? null
            : Coin() ? shared
            : Closed(count);
    }

    /// <summary>Gives some orders a status, with at most one running task on each machine.</summary>
    public Order[] WithProgress(Order[] orders, SolveOptions options)
    {
        List<Machine> idle = [Machine.M1, Machine.M2, .. options.MoreMachines?.Select(machine => machine.Id) ?? []];
        return Array.ConvertAll(orders, order =>
        {
            Rational? remaining = Coin() ? UpTo(longest) : null;
            int draw = random.Next(6);
            Machine? machine = idle.Count == 0 ? null : idle[random.Next(idle.Count)];
            bool finishes =
                machine == Machine.M2
                || options.MoreMachines?.Any(more => more.Id == machine && more.Role == MachineRole.Finishing) == true;
            if (draw == 0)
            {
                return order with
                {
                    Status = OrderStatus.Roughed,
                    Remaining = remaining,
                    RoughingMachines = null,
                    Machine = Coin() ? machine : null,
                };
            }
            if (draw == 1 && machine is { } rougher && idle.Remove(rougher))
            {
                return order with
                {
                    Status = OrderStatus.Roughing,
                    Remaining = remaining,
                    RoughingMachines = null,
                    Machine = rougher,
                };
            }
            if (draw == 2 && finishes && idle.Remove(machine!.Value))
            {
                return order with
                {
                    Status = OrderStatus.Finishing,
                    Remaining = remaining,
                    FinishingMachines = [machine.Value],
                };
            }
            return draw == 3 ? order with { Status = OrderStatus.Open, Remaining = remaining } : order;
        });
    }

    private Order[] Orders(int count, Machine[] all, Machine[] finishers, double slowness)
    {
        bool unequal = Coin(),
            released = Coin(),
            restricted = Coin(),
            deadlines = random.Next(3) == 0;
        bool roughingSetups = Coin(),
            finishingSetups = Coin(),
            transfers = Coin();
        int families = random.Next(4);
        long heaviest = random.Next(4) == 0 ? 1_000_000_000 : 6;
        long pace = (long)(longest * slowness * (0.9 + random.NextDouble()) / all.Length);
        return
        [
            .. System
                .Linq.Enumerable.Range(0, count)
                .Select(index => new Order($"J{index + 1}", UpTo(longest), UpTo(longest / 2))
                {
                    Weight = UpTo(heaviest),
                    RoughingOn = unequal ? Durations(all, longest) : null,
                    FinishingOn = unequal ? Durations(finishers, longest / 2) : null,
                    RoughingMachines = restricted ? Some(all) : null,
                    FinishingMachines = restricted ? Some(finishers) : null,
                    Family = families == 0 || random.Next(8) == 0 ? null : $"F{random.Next(families)}",
                    RoughingSetup = roughingSetups ? UpTo(longest / 2) : 0,
                    FinishingSetup = finishingSetups ? UpTo(longest / 3) : 0,
                    Transfer = transfers ? UpTo(longest / 2) : 0,
                    Release = released ? Math.Max((index * pace) + UpTo(2 * longest) - longest, 0) : 0,
                    Due =
                        index == count / 2 || random.Next(5) > 0
                            ? (index * pace) + UpTo(3 * longest) - (longest / 2)
                            : null,
                    Deadline =
                        deadlines && random.Next(4) == 0 ? ((index + 2) * pace) + longest + UpTo(3 * longest) : null,
                }),
        ];
    }

    private bool Coin() => random.Next(2) == 0;

    private long UpTo(long most) => random.NextInt64(most + 1);

    private Dictionary<Machine, Rational> Durations(Machine[] machines, long most) =>
        machines.Where(_ => random.Next(3) == 0).ToDictionary(machine => machine, _ => (Rational)UpTo(most));

    private Machine[]? Some(Machine[] machines) =>
        random.Next(3) > 0 ? null : [machines[random.Next(machines.Length)], machines[random.Next(machines.Length)]];

    // Some periods touch, overlap, are empty or begin before time 0.
    private List<Period> Closed(int count)
    {
        List<Period> periods = [];
        for (long start = UpTo(longest) - 3; start < 4 * count * longest; start += UpTo(4 * longest))
            periods.Add(new Period(start, start + UpTo(2 * longest)));
        return periods;
    }
}
