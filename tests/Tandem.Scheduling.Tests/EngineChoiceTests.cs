namespace Tandem.Scheduling.Tests;

/// <summary>An engine that ignored a feature would call a wrong plan optimal, so none may ever be handed one.</summary>
public class EngineChoiceTests
{
    private static readonly ShopMachine[] Fourteen =
    [
        .. Enumerable.Range(2, 14).Select(id => new ShopMachine((Machine)id, MachineRole.Finishing)),
    ];

    [Fact]
    public void A_book_with_any_one_column_goes_to_an_engine_that_declares_it()
    {
        foreach (
            Column column in Columns.All.Where(column => column.Kind is not (ColumnKind.Label or ColumnKind.Sequence))
        )
        {
            long cell = column.Kind == ColumnKind.Status ? (long)OrderStatus.Roughed : 2;
            Instance instance = Instances
                .Of(new OrderBook([new Order("A", 4, 3)]), new SolveOptions())
                .With(column, [cell]);
            Assert.True(instance.Features.Columns.Contains(column));
            Assert.True(Engines.For(instance, Tuning.Default).Supports.Columns.Contains(column), column.Name);
        }
    }

    [Fact]
    public void Each_feature_goes_to_the_fastest_engine_that_has_it()
    {
        Order order = new("A", 4, 3) { Due = 5 };
        var plain = new SolveOptions();
        Assert.IsType<LagEngine>(EngineFor(order with { Family = "X", FinishingMachines = [Machine.M2] }, plain));
        Assert.IsType<LabellingEngine>(EngineFor(order with { Release = 1 }, plain));
        Assert.IsType<LabellingEngine>(EngineFor(order, plain with { M1Ready = 1 }));
        Assert.IsType<LabellingEngine>(EngineFor(order, plain with { M2Closed = [new Period(1, 2)] }));
        Assert.IsType<LabellingEngine>(EngineFor(order, plain with { Objective = Objective.WeightedLate }));
        Assert.IsType<WorkshopEngine>(EngineFor(order with { Transfer = 1 }, plain));
        Assert.IsType<WorkshopEngine>(EngineFor(order with { FinishingSetup = 1 }, plain));
        Assert.IsType<WorkshopEngine>(EngineFor(order, plain with { Overtake = 1 }));
        Assert.IsType<WorkshopEngine>(EngineFor(order, plain with { MoreMachines = Fourteen }));

        static IEngine EngineFor(Order order, SolveOptions options) =>
            Engines.For(Instances.Of(new OrderBook([order, order]), options), Tuning.Default);
    }

    [Fact]
    public void A_column_that_no_engine_declares_is_refused_before_any_runs()
    {
        // No engine declares this one, since a reader uses it up in sorting the rows. It stands for one that was forgotten.
        Instance instance = Instances
            .Of(new OrderBook([new Order("A", 4, 3)]), new SolveOptions())
            .With(Columns.Received, [7]);
        var search = new Search(instance, new Budget(Timeout.InfiniteTimeSpan, 1 << 20, threads: 1, default));
        OrderBookException refusal = Assert.Throws<OrderBookException>(() =>
            Engines.Run(search, Algorithm.Auto, Tuning.Default)
        );
        Assert.Equal(("No engine can plan with received.", 0), (refusal.Message, search.Statistics.Passes));
    }

    [Fact]
    public void Sixteen_machines_each_take_one_order()
    {
        // Fifteen can finish, and do both tasks of an order in 7. M1 cannot, so it is of no use.
        var book = new OrderBook(Enumerable.Range(0, 15).Select(index => new Order($"J{index}", 4, 3)));
        Solution solution = Solver.Solve(book, new SolveOptions { MoreMachines = Fourteen });
        Assert.Equal((SolveStatus.Optimal, 7), (solution.Status, solution.Value));
    }
}
