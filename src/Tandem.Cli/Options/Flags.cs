using System.CommandLine;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>The planning flags as <c>--help</c> describes them. <see cref="TypedOptions"/> reads their values.</summary>
internal static class Flags
{
    public static Option[] Search() =>
        [
            new ChoiceOption<Objective>("--objective", "What to minimise", "makespan"),
            new ChoiceOption<PlanningAlgorithm>("--algorithm", "How to search", "auto"),
            new TextOption(
                "--time-limit",
                "SECONDS",
                "Stop searching after this long, or never with none. Default: 10."
            ),
            new TextOption("--gap", "PERCENT", "Stop once the plan is proven this close to the optimum, as in 0.1%."),
            new TextOption("--memory-limit", "SIZE", "The most memory for the search, as in 512MB. Default: 1GB."),
            new TextOption("--threads", "N", "The most threads for the search. Default: one per core."),
            new TextOption(
                "--seed",
                "N",
                "Seeds the local search for a wide --overtake, and harmony search. Default: 1."
            ),
        ];

    public static Option Overtake() =>
        new TextOption(
            "--overtake",
            "K|any",
            "How many places an order may move from its place in the book. Default: 0."
        );

    public static Option AsPlanned() =>
        new Option<bool>("--as-planned")
        {
            Description = "Orders with a blank status have followed the previous plan until --start.",
        };

    public static Option[] Machines() =>
        [
            new TextOption("--roughers", "N", "Without a shop file: how many machines only rough. Default: 1."),
            new TextOption("--finishers", "N", "Without a shop file: how many machines finish. Default: 1."),
            new Option<string[]>("--ready")
            {
                HelpName = "MACHINE=TIME",
                Description = "When a machine comes free, as in M3=90: a time or, with --start, a date. Repeatable.",
            },
            new TextOption("--m1-ready", "TIME", "The same as --ready M1=TIME."),
            new TextOption("--m2-ready", "TIME", "The same as --ready M2=TIME."),
        ];

    public static Option[] Clock() =>
        [
            new ChoiceOption<TimeUnit>("--unit", "What a bare number means, and the unit of the results"),
            new TextOption("--start", "DATETIME", "Puts time 0 on the clock, as in 2026-03-27T06:00, or now."),
            new TextOption(
                "--time-zone",
                "ZONE",
                "The shop's zone, as in Europe/Berlin or UTC+8. Default: the shop file's, else UTC."
            ),
        ];

    public static Option[] Reading() =>
        [
            new Option<string[]>("--column")
            {
                HelpName = "NAME=HEADER",
                Description = "Reads a column from another header, as in roughing=Drehen. Repeatable.",
            },
            new Option<string[]>("--operation")
            {
                HelpName = "TASK=NAME",
                Description =
                    "In a book with a row per operation: roughing=NAME, finishing=NAME or skip=NAME. Repeatable.",
            },
            new Option<string[]>("--set")
            {
                HelpName = "NAME=VALUE",
                Description = "Gives a column one value for every order, as in finishing=0. Repeatable.",
            },
            new TextOption("--sheet", "NAME", "The workbook's sheet that holds the orders, by name or position."),
            new TextOption(
                "--encoding",
                "NAME",
                "The text's encoding, as in gb18030, if it cannot be told from the file."
            ),
            new ChoiceOption<DateOrder>("--date-order", "How to read a date such as 03/04/2026"),
            new TextOption("--decimal-separator", ".|,", "How to read a number such as 1,250."),
            new ChoiceOption<LastRow>("--last-row", "What the last row is, if it may be a totals row"),
        ];

    public static Option[] Harmony() =>
        [
            new TextOption("--harmony-memory", "N", "Harmony search: how many plans it remembers."),
            new TextOption("--consideration-rate", "P", "Harmony search: the chance of taking a machine from memory."),
            new TextOption("--pitch-adjustment-rate", "P", "Harmony search: the chance of then adjusting it."),
            new TextOption("--improvisations", "N", "Harmony search: how many new plans it tries."),
        ];

    /// <summary>An option for each column that describes a new order.</summary>
    public static Option[] NewOrder() => [.. Planning.NewOrder.Described.Select(OptionFor)];

    private static TextOption OptionFor(KnownColumn column)
    {
        string flag = FlagWording.FlagOf(Setting.OfColumn(column.Name));
        string valueName = column switch
        {
            { IsDuration: true } => "DURATION",
            { IsTime: true } => "TIME",
            { HoldsMachines: true } => "MACHINES",
            _ => "NAME",
        };

        // The duration on M2 stands in the help for those on all machines.
        string pattern = column.General is { } task ? $" Likewise --{task}-m1 to --{task}-m{MachineList.Most}." : "";
        return new TextOption(
            flag,
            valueName,
            $"New order: {char.ToLowerInvariant(column.Meaning[0])}{column.Meaning[1..]}{pattern}"
        )
        {
            Required = column.IsRequired,
            Hidden = column.Machine is not (null or Machine.M2),
        };
    }
}
