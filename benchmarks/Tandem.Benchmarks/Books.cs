namespace Tandem.Benchmarks;

/// <summary>The seeded orders that the two-machine suites plan. Weights are 1 to 10.</summary>
internal static class Books
{
    public static readonly Objective[] PaperObjectives = [Objective.Makespan, Objective.WeightedCompletion];

    public static Order[] Plain(int count, long longestRoughing, long longestFinishing, int seed = 1)
    {
        var random = new Random(seed);
        var orders = new Order[count];
        for (int index = 0; index < count; index++)
        {
            long roughing = random.NextInt64(1, longestRoughing + 1);
            long finishing = random.NextInt64(1, longestFinishing + 1);
            orders[index] = new Order($"J{index + 1}", roughing, finishing) { Weight = random.Next(1, 11) };
        }

        return orders;
    }

    /// <summary>Plain orders in minutes, restated as a spreadsheet would: in hours, rounded to six decimals.</summary>
    public static Order[] InRoundedHours(Order[] orders)
    {
        return Array.ConvertAll(orders, order =>
            order with
            {
                Roughing = Hours(order.Roughing),
                Finishing = Hours(order.Finishing),
            }
        );

        static decimal Hours(Rational minutes) => Math.Round((decimal)minutes / 60, 6);
    }

    /// <summary>
    /// A shop at full load, which is the hard case: orders are released, or fall due, about as fast as the machines can work.
    /// Roughing is 1..480, and 70% to 130% of that on M2; finishing is 1..240. One order in 12 is pinned, and one in 8 has a deadline.
    /// </summary>
    public static Order[] Shop(int count, bool released, int seed)
    {
        var random = new Random(seed);
        var orders = new Order[count];
        for (int number = 1; number <= count; number++)
        {
            int roughing = random.Next(1, 481);
            orders[number - 1] = new Order($"J{number}", roughing, random.Next(1, 241))
            {
                Weight = random.Next(1, 11),
                RoughingM2 = Math.Max(roughing * random.Next(70, 131) / 100, 1),
                Release = released ? Math.Max(((number - 1) * 170) + random.Next(-400, 401), 0) : 0,
                Due = (number * 176) + random.Next(1501),
                Deadline = random.Next(8) == 0 ? (number * 230) + 4000 : null,
                Machine = random.Next(12) == 0 ? (Machine)random.Next(2) : null,
            };
        }

        return orders;
    }

    /// <summary>A backlog whose due dates and deadlines leave M2 as many working minutes under shifts as it had without.</summary>
    public static Order[] UnderShifts(Order[] backlog)
    {
        return Array.ConvertAll(backlog, order =>
            order with
            {
                Due = OnTheClock(order.Due),
                Deadline = OnTheClock(order.Deadline),
            }
        );

        static Rational? OnTheClock(Rational? time) =>
            time is { } minutes ? WorkingWeek.OfM2.WhenOpenFor((long)minutes.Numerator) : null;
    }
}
