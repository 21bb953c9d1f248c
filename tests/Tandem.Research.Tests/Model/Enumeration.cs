namespace Tandem.Research.Tests;

/// <summary>The truth for small books: the model's rule on every choice of machines, sharing no code with the solvers.</summary>
internal static class Enumeration
{
    public static IEnumerable<Machine[]> Choices(int orders) =>
        Enumerable
            .Range(0, 1 << orders)
            .Select(mask => Enumerable.Range(0, orders).Select(j => (Machine)((mask >> j) & 1)).ToArray());

    public static Rational Optimum(OrderBook book, Objective objective)
    {
        Order[] orders = [.. book];
        return Choices(orders.Length).Min(machines => Value(orders, machines, objective));
    }

    public static Rational Value(IReadOnlyList<Order> orders, IReadOnlyList<Machine> machines, Objective objective)
    {
        Rational m1 = 0,
            m2 = 0,
            weighted = 0;
        for (int j = 0; j < orders.Count; j++)
        {
            Order order = orders[j];
            if (machines[j] == Machine.M1)
                m1 += order.Roughing;
            else
                m2 += order.Roughing;
            m2 = (m1 > m2 ? m1 : m2) + order.Finishing;
            weighted += order.Weight * m2;
        }

        return objective == Objective.Makespan ? m2 : weighted;
    }

    public static void AssertOptimal(OrderBook book, Solution solution, Rational optimum)
    {
        Assert.Equal((SolveStatus.Optimal, optimum, optimum), (solution.Status, solution.Value, solution.LowerBound));
        Assert.Equal(optimum, Value(book, solution.Plan!.Machines, solution.Objective));
    }

    public static void AssertTruthful(OrderBook book, Solution solution, Rational optimum)
    {
        Assert.Equal(Value(book, solution.Plan!.Machines, solution.Objective), solution.Value);
        Assert.InRange(optimum, solution.LowerBound!.Value, solution.Value!.Value, Comparer<Rational>.Default);
        Assert.Equal(
            solution.Value == solution.LowerBound ? SolveStatus.Optimal : SolveStatus.Feasible,
            solution.Status
        );
    }
}
