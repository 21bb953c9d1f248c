namespace Tandem.Scheduling.Tests;

/// <summary>Seeded books of the shapes that strain the engine.</summary>
internal static class RandomBooks
{
    /// <summary>The paper's model; one book in three has pins too, unless they are turned off.</summary>
    public static Order[] Plain(Random random, int count, long longest, bool pins = true)
    {
        int shape = random.Next(7),
            weighting = random.Next(5);
        long divisor = random.Next(2, 8),
            longestFinishing = random.Next(4) switch
            {
                0 => 0,
                1 => longest,
                _ => longest / 3,
            };
        double pinned = pins && random.Next(3) == 0 ? Math.Pow(random.NextDouble(), 2) : 0;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(j => new Order($"J{j + 1}", Roughing(j), random.NextInt64(longestFinishing + 1))
                {
                    Weight = Weight(j),
                    Machine = random.NextDouble() < pinned ? (Machine)(random.Next(4) / 3) : null,
                }),
        ];

        long Roughing(int j) =>
            shape switch
            {
                0 => random.NextInt64((longest / divisor) + 1) * divisor,
                1 => j == count / 2 ? 1 : random.NextInt64((longest / divisor) + 1) * divisor,
                2 => random.Next(2) == 0 ? longest : Math.Max(longest - 3, 0),
                3 => random.NextInt64(random.Next(12) == 0 ? longest + 1 : (longest / 10) + 2),
                _ => random.NextInt64(longest + 1),
            };

        long Weight(int j) =>
            weighting switch
            {
                0 => random.Next(6) == 0 ? random.Next(1000) : 0,
                1 => random.Next(4) == 0 ? random.Next(1_000_000_001) : 1,
                2 => j == count * 2 / 3 ? 7 : 0,
                _ => random.Next(11),
            };
    }

    /// <summary>A random mix of every column, ready times and calendars, with times of about <paramref name="longest"/>.</summary>
    public static (Order[] Orders, SolveOptions Options) Shop(
        Random random,
        int count,
        long longest,
        double deadlineShare = 0.15
    )
    {
        bool unequal = Coin(),
            released = Coin(),
            pinned = Coin(),
            deadlines = Coin(),
            calendars = longest <= 30 && Coin();
        long pace = (long)(longest * (calendars ? 0.9 : 0.55) * (0.7 + (0.6 * random.NextDouble()))),
            heaviest = random.Next(4) == 0 ? 1_000_000_000 : 6;
        Order[] orders =
        [
            .. Enumerable
                .Range(0, count)
                .Select(j => new Order($"J{j + 1}", UpTo(longest), UpTo(longest / 2))
                {
                    Weight = UpTo(heaviest),
                    RoughingM2 = unequal && Coin() ? UpTo(longest * 5 / 4) : null,
                    Release = released ? Math.Max((j * pace) + UpTo(2 * longest) - longest, 0) : 0,
                    Due = j == count / 2 || random.Next(5) > 0 ? (j * pace) + UpTo(3 * longest) - (longest / 2) : null,
                    Deadline =
                        deadlines && random.NextDouble() < deadlineShare ? ((j + 2) * pace) + UpTo(3 * longest) : null,
                    Machine = pinned && random.Next(4) == 0 ? (Machine)random.Next(2) : null,
                }),
        ];
        return (
            orders,
            new SolveOptions
            {
                Objective = (Objective)random.Next(5),
                M1Ready = random.Next(3) == 0 ? UpTo(4 * longest) : 0,
                M2Ready = random.Next(3) == 0 ? UpTo(2 * longest) : 0,
                M1Closed = calendars ? Closed() : null,
                M2Closed = calendars && random.Next(4) > 0 ? Closed() : null,
            }
        );

        bool Coin() => random.Next(2) == 0;

        long UpTo(long most) => random.NextInt64(most + 1);

        // Some periods touch, overlap, are empty or begin before time 0.
        List<Period> Closed()
        {
            List<Period> periods = [];
            for (long start = UpTo(longest) - 3; start < 3 * count * longest; start += UpTo(4 * longest))
                periods.Add(new Period(start, start + UpTo(2 * longest)));
            return periods;
        }
    }
}
