using System.CommandLine;
using Tandem.Files;
using Tandem.Research;

namespace Tandem.Cli;

/// <summary>The options that say which book to generate.</summary>
internal sealed class GeneratorOptions
{
    private readonly ChoiceOption<Family> family = new(
        "--family",
        "The kind of book; all but the first two are the paper's",
        "uniform"
    );
    private readonly NumberOption orders = new("--orders", "N", "How many orders. Default: 100.");
    private readonly NumberOption seed = new("--seed", "S", "Any whole number. Default: 1.");
    private readonly NumberOption roughing = new(
        "--roughing",
        "MIN..MAX",
        $"For uniform and workshop, or partition's numbers. Default: {BookGenerator.DefaultRoughing}."
    );
    private readonly NumberOption finishing = new(
        "--finishing",
        "MIN..MAX",
        $"For uniform and workshop. Default: {BookGenerator.DefaultFinishing}."
    );
    private readonly NumberOption weight = new(
        "--weight",
        "MIN..MAX",
        $"For all but partition. Default: {BookGenerator.DefaultWeights}."
    );
    private readonly NumberOption totalRoughing = new(
        "--total-roughing",
        "T",
        "For table2: the roughing to split among the orders. Default: 1000."
    );
    private readonly NumberOption numbers = new(
        "--numbers",
        "LIST",
        "For partition: the numbers to halve, as in 3,1,2. Default: random ones."
    );
    private readonly NumberOption epsilon = new(
        "--epsilon",
        "E",
        "For partition: the orders' finishing time. Default: 0."
    );
    private readonly WorkshopRecipeOptions workshop = new();

    private enum Family
    {
        Uniform,
        Workshop,
        Table2,
        Table3,
        Partition,
    }

    private Option[] Details =>
        [orders, seed, roughing, finishing, weight, totalRoughing, numbers, epsilon, .. workshop.All];

    public void AddTo(Command command)
    {
        foreach (Option option in Details.Prepend(family))
            command.Add(option);
    }

    public OrderBook Generate(ParseResult parsed, Action<string> notify)
    {
        Family chosen = family.Choice(parsed) ?? Family.Uniform;
        RefuseUnused(parsed, chosen);

        // The reduction adds an order before the numbers and one after them.
        int count = (int)(orders.Whole(parsed, chosen == Family.Partition ? 3 : 1, BookGenerator.MostOrders) ?? 100);
        long seedValue = seed.Whole(parsed) ?? 1;
        WholeRange roughings = roughing.Range(parsed, BookGenerator.LongestDuration) ?? BookGenerator.DefaultRoughing;
        WholeRange finishings = finishing.Range(parsed, BookGenerator.LongestDuration)
            ?? BookGenerator.DefaultFinishing;
        WholeRange weights = weight.Range(parsed, BookGenerator.GreatestWeight) ?? BookGenerator.DefaultWeights;
        return chosen switch
        {
            Family.Uniform => BookGenerator.Uniform(count, seedValue, roughings, finishings, weights),
            Family.Workshop => WorkshopGenerator.Generate(
                count,
                seedValue,
                workshop.Read(parsed) with
                {
                    Roughing = roughings,
                    Finishing = finishings,
                    Weight = weights,
                }
            ),
            Family.Table2 => BookGenerator.Table2(
                count,
                seedValue,
                totalRoughing.Whole(parsed, 0, BookGenerator.LongestDuration) ?? 1000,
                weights
            ),
            Family.Table3 => BookGenerator.Table3(count, seedValue, weights),
            _ => Partition(
                parsed,
                numbers.List(parsed, 1, BookGenerator.LongestDuration)
                    ?? RandomNumbers(count - 2, seedValue, roughings),
                notify
            ),
        };
    }

    private long[] RandomNumbers(int count, long seedValue, WholeRange range) =>
        range.Min >= 1
            ? BookGenerator.Numbers(seedValue, range, count)
            : throw new InputException(
                ProblemCode.BadValue,
                roughing.Name,
                $"found {range}; expected partition's numbers to be at least 1."
            );

    private OrderBook Partition(ParseResult parsed, long[] values, Action<string> notify)
    {
        Rational half = PartitionReduction.HalfSum(values);
        decimal finishingTime = epsilon.Decimal(
            parsed,
            value => value >= 0 && value < half,
            $"0 or more, and less than {half}, which is half of the numbers' sum"
        ) ?? 0;
        var reduction = new PartitionReduction(values, finishingTime);
        notify($"The numbers can be split into two equal sums exactly if the least makespan is {reduction.Threshold}.");
        return reduction.Book;
    }

    private void RefuseUnused(ParseResult parsed, Family chosen)
    {
        bool listed = chosen == Family.Partition && parsed.GetValue(numbers) is not null;
        Option[] used = chosen switch
        {
            Family.Uniform => [orders, seed, roughing, finishing, weight],
            Family.Workshop => [orders, seed, roughing, finishing, weight, .. workshop.All],
            Family.Table2 => [orders, seed, totalRoughing, weight],
            Family.Table3 => [orders, seed, weight],
            _ => listed ? [numbers, epsilon] : [orders, seed, roughing, epsilon],
        };
        if (Details.Except(used).FirstOrDefault(option => parsed.GetResult(option) is not null) is not { } unused)
            return;
        string taken = Spelling.List([.. used.Select(option => option.Name)], "and");
        throw new InputException(
            ProblemCode.NotApplicable,
            unused.Name,
            $"it does not apply to --family {Spelling.Of(chosen)}{(listed ? " with --numbers" : "")}, which takes {taken}."
        );
    }
}
