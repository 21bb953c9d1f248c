namespace Tandem.Research.Tests;

public class RefusalTests
{
    private static readonly Order Plain = new("", 4, 2);

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void A_column_outside_the_model_is_refused_at_its_first_use(string algorithm)
    {
        (string, Order)[] cases =
        [
            ("roughing_m2", Plain with { RoughingM2 = 3 }),
            ("release", Plain with { Release = 1 }),
            ("due", Plain with { Due = 0 }),
            ("deadline", Plain with { Deadline = 99 }),
            ("machine", Plain with { Machine = Machine.M1 }),
            ("machine", Plain with { RoughingMachines = [Machine.M2] }),
            ("finishing_machine", Plain with { FinishingMachines = [Machine.M2] }),
            ("roughing_m1", Plain with { RoughingOn = On(Machine.M1) }),
            ("roughing_m3", Plain with { RoughingOn = On(Machine.M3) }),
            ("finishing_m2", Plain with { FinishingOn = On(Machine.M2) }),
            ("finishing_m16", Plain with { FinishingOn = On(Machine.M16) }),
            ("roughing_setup", Plain with { RoughingSetup = 1 }),
            ("finishing_setup", Plain with { FinishingSetup = 1 }),
            ("transfer", Plain with { Transfer = 1 }),
        ];
        foreach ((string column, Order order) in cases)
        {
            var error = Assert.Throws<OrderBookException>(() =>
                PaperAlgorithms.Solve(algorithm, new OrderBook([Plain, order, order]), new SolveOptions())
            );
            Assert.Equal((column, 1), (error.Column, error.OrderIndex));
            Assert.Contains(algorithm, error.Message);
            Assert.Contains($"has no {column};", error.Message);
        }

        static Dictionary<Machine, Rational> On(Machine machine) => new() { [machine] = 7 };
    }

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void An_option_outside_the_model_is_refused_by_name(string algorithm)
    {
        (string, SolveOptions)[] cases =
        [
            ("weighted-tardiness", new() { Objective = Objective.WeightedTardiness }),
            ("max-lateness", new() { Objective = Objective.MaxLateness }),
            ("weighted-late", new() { Objective = Objective.WeightedLate }),
            ("m1-ready", new() { M1Ready = 0.5m }),
            ("m2-ready", new() { M2Ready = 1 }),
            ("calendar for M1", new() { M1Closed = [new Period(1, 2)] }),
            ("calendar for M2", new() { M2Closed = [new Period(1, 2)] }),
            ("machine M3", new() { MoreMachines = [new ShopMachine(Machine.M3, MachineRole.Roughing)] }),
            ("machine M5", new() { MoreMachines = [new ShopMachine(Machine.M5, MachineRole.Finishing)] }),
            ("Overtaking", new() { Overtake = 1 }),
            ("Overtaking", new() { Overtake = SolveOptions.OvertakeAny }),
        ];
        foreach ((string name, SolveOptions options) in cases)
        {
            Assert.Contains(
                name,
                Assert
                    .Throws<OrderBookException>(() => PaperAlgorithms.Solve(algorithm, new OrderBook([Plain]), options))
                    .Message
            );
        }
    }

    [Theory]
    [MemberData(nameof(PaperAlgorithms.Names), MemberType = typeof(PaperAlgorithms))]
    public void Settings_that_constrain_nothing_are_accepted(string algorithm)
    {
        var book = new OrderBook([Plain with { RoughingM2 = 4, Release = -1, Family = "without a setup" }]);
        Enumeration.AssertOptimal(
            book,
            PaperAlgorithms.Solve(algorithm, book, new SolveOptions { M1Ready = -3, M2Closed = [] }),
            6
        );
    }
}
