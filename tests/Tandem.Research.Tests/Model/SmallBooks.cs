using CsCheck;

namespace Tandem.Research.Tests;

/// <summary>Seeded books that are small enough to enumerate, rich in zero durations, zero weights and ties.</summary>
internal static class SmallBooks
{
    public static readonly TheoryData<Objective> Objectives = [Objective.Makespan, Objective.WeightedCompletion];

    private static readonly Gen<int> Scales = Gen.Int[0, 4].Select(k => new[] { 0, 1, 3, 10, 30 }[k]);

    private static readonly Gen<Order[]> Orders =
        from longestRoughing in Scales
        from longestFinishing in Scales
        from orders in Gen.Select(Gen.Int[0, longestRoughing], Gen.Int[0, longestFinishing], Gen.Int[0, 4], (a, b, w) =>
            new Order("", a, b) { Weight = w }
        ).Array[1, 9]
        select orders;

    public static IEnumerable<OrderBook> Take(int count)
    {
        var random = new PCG(1, 2022);
        for (int k = 0; k < count; k++)
            yield return new OrderBook(Orders.Generate(random, null, out _));
    }

    public static OrderBook Of(params (Rational A, Rational B, Rational W)[] orders) =>
        new(orders.Select(order => new Order("", order.A, order.B) { Weight = order.W }));

    public static SolveOptions For(Objective objective) =>
        new() { Objective = objective, TimeLimit = Timeout.InfiniteTimeSpan };
}
