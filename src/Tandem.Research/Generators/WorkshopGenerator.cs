namespace Tandem.Research;

/// <summary>
/// Random books for a workshop. The durations and weights are those of <see cref="BookGenerator.Uniform"/> for the same
/// seed, and each further feature has its own stream of random numbers. Nothing here asks the solver, so a better solver
/// never changes a seed's book.
/// </summary>
internal sealed class WorkshopGenerator
{
    public const int MostFamilies = 1000;

    // Orders arrive a little faster than the shop can work, and fall due around the time that it can have them done.
    private const int ReleasePercent = 95;

    private readonly WorkshopRecipe recipe;
    private readonly int count;
    private readonly OrderColumns columns;
    private readonly long[] roughing;
    private readonly long[] finishing;
    private readonly long[] roughingSetup;
    private readonly long[] finishingSetup;

    private WorkshopGenerator(int count, WorkshopRecipe recipe, SplitMix64 streams)
    {
        this.recipe = recipe;
        this.count = count;
        columns = BookGenerator.Unlabelled(count);
        roughing = Draw(Columns.Roughing, recipe.Roughing, streams.Split());
        finishing = Draw(Columns.Finishing, recipe.Finishing, streams.Split());
        Draw(Columns.Weight, recipe.Weight, streams.Split());
        roughingSetup = new long[count];
        finishingSetup = new long[count];
    }

    /// <exception cref="OrderBookException">The book is past the limits.</exception>
    public static OrderBook Generate(int orders, long seed, WorkshopRecipe recipe)
    {
        var streams = new SplitMix64(seed);
        var generator = new WorkshopGenerator(orders, recipe, streams);
        generator.DrawFamilies(streams.Split());
        generator.Draw(Columns.Transfer, recipe.Transfer, streams.Split());
        generator.DrawUnequalDurations(streams.Split());
        generator.DrawDates(streams.Split());
        return new OrderBook(generator.columns);
    }

    private long[] Draw(Column column, WholeRange range, SplitMix64 random)
    {
        long[] numbers = [.. BookGenerator.Draws(random, range, count)];
        BookGenerator.Fill(columns[column], numbers);
        return numbers;
    }

    private void DrawFamilies(SplitMix64 random)
    {
        if (recipe.Families == 0)
            return;
        long[] roughingByFamily = [.. BookGenerator.Draws(random.Split(), recipe.RoughingSetup, recipe.Families)];
        long[] finishingByFamily = [.. BookGenerator.Draws(random.Split(), recipe.FinishingSetup, recipe.Families)];
        for (int order = 0; order < count; order++)
        {
            long family = random.Between(0, recipe.Families - 1);
            columns.SetFamily(order, FormattableString.Invariant($"F{family + 1}"));
            roughingSetup[order] = roughingByFamily[family];
            finishingSetup[order] = finishingByFamily[family];
        }

        BookGenerator.Fill(columns[Columns.RoughingSetup], roughingSetup);
        BookGenerator.Fill(columns[Columns.FinishingSetup], finishingSetup);
    }

    /// <summary>The general durations stay those of roughing on M1 and finishing on M2.</summary>
    private void DrawUnequalDurations(SplitMix64 streams)
    {
        if (recipe.Spread == 0)
            return;
        Vary(Columns.RoughingM2, roughing, streams.Split());
        foreach (ShopMachine machine in recipe.MoreMachines())
        {
            Vary(Columns.DurationOn(TaskKind.Roughing, machine.Id), roughing, streams.Split());
            if (machine.Role == MachineRole.Finishing)
                Vary(Columns.DurationOn(TaskKind.Finishing, machine.Id), finishing, streams.Split());
        }
    }

    private void Vary(Column column, long[] general, SplitMix64 random)
    {
        for (int order = 0; order < count; order++)
        {
            long percent = random.Between(100 - recipe.Spread, 100 + recipe.Spread);
            long rounded = ((general[order] * percent) + 50) / 100;
            columns[column].Set(order, rounded, 1);
        }
    }

    /// <summary>Dates follow the time at which a shop that never idles would have done each order.</summary>
    private void DrawDates(SplitMix64 streams)
    {
        if (recipe.Dates == GeneratedDates.None)
            return;
        SplitMix64 releases = streams.Split();
        SplitMix64 dues = streams.Split();
        long usualWork = (recipe.Roughing.Min + recipe.Roughing.Max + recipe.Finishing.Min + recipe.Finishing.Max) / 2;
        Int128 roughingWork = 0;
        Int128 finishingWork = 0;
        Int128 doneAt = 0;
        for (int order = 0; order < count; order++)
        {
            if (recipe.Dates == GeneratedDates.ReleaseAndDue)
            {
                Int128 release = (doneAt * ReleasePercent / 100) - releases.Between(0, 2 * usualWork);
                columns[Columns.Release].Set(order, new Rational(Int128.Max(release, 0), 1));
            }

            roughingWork += roughing[order] + UsualSetup(roughingSetup[order], recipe.Roughers);
            finishingWork += finishing[order] + UsualSetup(finishingSetup[order], recipe.Finishers);
            Int128 onAllMachines = (roughingWork + finishingWork) / (recipe.Roughers + recipe.Finishers);
            doneAt = Int128.Max(onAllMachines, finishingWork / recipe.Finishers);

            Int128 due = Int128.Max(doneAt - usualWork + dues.Between(0, 5 * usualWork), 0);
            columns[Columns.Due].Set(order, new Rational(due, 1));
        }
    }

    /// <summary>Each machine is set up for one family, so only the orders of the other families need a setup.</summary>
    private long UsualSetup(long setup, int machines) =>
        recipe.Families > machines ? setup * (recipe.Families - machines) / recipe.Families : 0;
}
