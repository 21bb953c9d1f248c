namespace Tandem.Research.Tests;

public class WorkshopGeneratorTests
{
    private static readonly WorkshopRecipe FiveMachines = new() { Roughers = 3, Finishers = 2 };

    [Fact]
    public void A_family_has_one_pair_of_setups_and_every_number_keeps_to_its_range()
    {
        OrderBook book = WorkshopGenerator.Generate(500, 3, FiveMachines);
        var setups = book.Select(order => (order.Family, order.RoughingSetup, order.FinishingSetup))
            .Distinct()
            .ToList();
        Assert.Equal(["F1", "F2", "F3", "F4", "F5"], setups.Select(setup => setup.Family).Order());
        Assert.All(setups, setup => Assert.InRange((decimal)setup.RoughingSetup, 5, 45));
        Assert.All(setups, setup => Assert.InRange((decimal)setup.FinishingSetup, 5, 20));
        Assert.Equal(Enumerable.Range(0, 13), book.Select(order => (int)order.Transfer.Numerator).Distinct().Order());
    }

    [Fact]
    public void Durations_differ_by_up_to_the_spread_on_the_machines_that_can_do_the_task()
    {
        WorkshopRecipe recipe = FiveMachines with { Roughing = new(100, 100), Finishing = new(200, 200), Spread = 10 };
        OrderBook book = WorkshopGenerator.Generate(500, 3, recipe);
        var roughing = book.SelectMany(order => order.RoughingOn?.ToArray() ?? []).ToList();
        var finishing = book.SelectMany(order => order.FinishingOn?.ToArray() ?? []).ToList();
        Assert.Equal([Machine.M3, Machine.M4, Machine.M5], roughing.Select(on => on.Key).Distinct().Order());
        Assert.Equal([Machine.M5], finishing.Select(on => on.Key).Distinct());
        Assert.Equal((90, 110), (roughing.Min(on => on.Value), roughing.Max(on => on.Value)));
        Assert.Equal((180, 220), (finishing.Min(on => on.Value), finishing.Max(on => on.Value)));
    }

    [Fact]
    public void Dates_follow_the_work_of_a_shop_that_never_idles()
    {
        // Of 5 families, 3 need a roughing setup on two roughers and 4 a finishing setup on one finisher. So an order
        // is 60 + 6 + 20 + 4 = 90 of work, or 30 on each of three machines, and its two tasks take 80.
        var recipe = new WorkshopRecipe
        {
            Roughers = 2,
            Roughing = new(60, 60),
            Finishing = new(20, 20),
            RoughingSetup = new(10, 10),
            FinishingSetup = new(5, 5),
        };
        foreach ((int before, Order order) in WorkshopGenerator.Generate(300, 5, recipe).Index())
        {
            int latestRelease = 30 * before * 95 / 100;
            int doneAt = 30 * (before + 1);
            Assert.InRange((decimal)order.Release, latestRelease - 160, latestRelease);
            Assert.InRange((decimal)order.Due!.Value, doneAt - 80, doneAt + 320);
        }
    }

    [Fact]
    public void Leaving_out_one_feature_changes_no_other()
    {
        OrderBook whole = WorkshopGenerator.Generate(50, 9, FiveMachines);
        WorkshopRecipe plainer = FiveMachines with { Transfer = new(0, 0), Dates = GeneratedDates.Due };
        Assert.Equal(
            whole.Select(order => order with { Transfer = 0, Release = 0 }),
            WorkshopGenerator.Generate(50, 9, plainer)
        );
    }
}
