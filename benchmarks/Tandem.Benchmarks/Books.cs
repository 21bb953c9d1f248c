namespace Tandem.Benchmarks;

/// <summary>The seeded books that the suites solve. Weights are 1 to 10.</summary>
internal static class Books
{
    public static readonly Objective[] PaperObjectives = [Objective.Makespan, Objective.WeightedCompletion];

    public static OrderBook Plain(int count, long longestRoughing, long longestFinishing, int seed = 1)
    {
        var random = new Random(seed);
        return new OrderBook(
            Enumerable
                .Range(1, count)
                .Select(j => new Order(
                    $"J{j}",
                    random.NextInt64(1, longestRoughing + 1),
                    random.NextInt64(1, longestFinishing + 1)
                )
                {
                    Weight = random.Next(1, 11),
                })
        );
    }

    /// <summary>
    /// A shop at full load, which is the hard case: orders are released, or fall due, about as fast as the machines can work.
    /// Roughing is 1..480, and 70% to 130% of that on M2; finishing is 1..240. One order in 12 is pinned, and one in 8 has a deadline.
    /// </summary>
    public static OrderBook Shop(int count, bool released)
    {
        var random = new Random(released ? count : count + 1);
        return new OrderBook(
            Enumerable
                .Range(1, count)
                .Select(j =>
                {
                    int roughing = random.Next(1, 481);
                    return new Order($"J{j}", roughing, random.Next(1, 241))
                    {
                        Weight = random.Next(1, 11),
                        RoughingM2 = Math.Max(roughing * random.Next(70, 131) / 100, 1),
                        Release = released ? Math.Max(((j - 1) * 170) + random.Next(-400, 401), 0) : 0,
                        Due = (j * 176) + random.Next(1501),
                        Deadline = random.Next(8) == 0 ? (j * 230) + 4000 : null,
                        Machine = random.Next(12) == 0 ? (Machine)random.Next(2) : null,
                    };
                })
        );
    }
}
