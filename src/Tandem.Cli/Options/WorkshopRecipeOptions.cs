using System.CommandLine;
using Tandem.Files;
using Tandem.Research;

namespace Tandem.Cli;

/// <summary>The options of <c>generate</c> that only <c>--family workshop</c> takes.</summary>
internal sealed class WorkshopRecipeOptions
{
    private static readonly WorkshopRecipe Usual = new();

    private readonly NumberOption roughers = new(
        "--roughers",
        "N",
        $"For workshop: the roughing machines, as in solve. Default: {Usual.Roughers}."
    );
    private readonly NumberOption finishers = new(
        "--finishers",
        "N",
        $"For workshop: the finishing machines, as in solve. Default: {Usual.Finishers}."
    );
    private readonly NumberOption families = new(
        "--setup-families",
        "N",
        $"For workshop: how many families share setups; 0 for no setups. Default: {Usual.Families}."
    );
    private readonly NumberOption roughingSetup = new(
        "--roughing-setup",
        "MIN..MAX",
        $"For workshop: drawn for each family. Default: {Usual.RoughingSetup}."
    );
    private readonly NumberOption finishingSetup = new(
        "--finishing-setup",
        "MIN..MAX",
        $"For workshop: drawn for each family. Default: {Usual.FinishingSetup}."
    );
    private readonly NumberOption transfer = new("--transfer", "MIN..MAX", $"For workshop. Default: {Usual.Transfer}.");
    private readonly NumberOption spread = new(
        "--spread",
        "PERCENT",
        $"For workshop: how far durations differ by machine. Default: {Usual.Spread}."
    );
    private readonly ChoiceOption<GeneratedDates> dates = new(
        "--dates",
        "For workshop: the orders' dates",
        Spelling.Of(Usual.Dates)
    );

    public Option[] All => [roughers, finishers, families, roughingSetup, finishingSetup, transfer, spread, dates];

    /// <summary>The recipe, with the usual durations and weights.</summary>
    public WorkshopRecipe Read(ParseResult parsed)
    {
        int rougherCount = (int)(roughers.Whole(parsed, 1, BookGenerator.MostMachines - 1) ?? Usual.Roughers);
        int machinesLeft = BookGenerator.MostMachines - rougherCount;
        var recipe = new WorkshopRecipe
        {
            Roughers = rougherCount,
            Finishers = (int)(finishers.Whole(parsed, 1, machinesLeft) ?? Usual.Finishers),
            Families = (int)(families.Whole(parsed, 0, WorkshopGenerator.MostFamilies) ?? Usual.Families),
            RoughingSetup = roughingSetup.Range(parsed, BookGenerator.LongestDuration) ?? Usual.RoughingSetup,
            FinishingSetup = finishingSetup.Range(parsed, BookGenerator.LongestDuration) ?? Usual.FinishingSetup,
            Transfer = transfer.Range(parsed, BookGenerator.LongestDuration) ?? Usual.Transfer,
            Spread = (int)(spread.Whole(parsed, 0, 100) ?? Usual.Spread),
            Dates = dates.Choice(parsed) ?? Usual.Dates,
        };
        NumberOption? setup = Array.Find([roughingSetup, finishingSetup], option =>
            parsed.GetValue(option) is not null
        );
        if (recipe.Families == 0 && setup is not null)
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                setup.Name,
                $"it does not apply with {families.Name} 0, which means no setups."
            );
        }

        return recipe;
    }
}
