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
        ];

    public static Option[] Clock() =>
        [
            new ChoiceOption<TimeUnit>("--unit", "What a bare number means, and the unit of the results"),
            new TextOption("--start", "DATETIME", "Puts time 0 on the clock, as in 2026-03-27T06:00."),
            new TextOption(
                "--time-zone",
                "ZONE",
                "The shop's zone, as in Europe/Berlin. Default: the shop file's, else UTC."
            ),
            new TextOption("--m1-ready", "TIME", "When M1 comes free: a time or, with --start, a date. Default: 0."),
            new TextOption("--m2-ready", "TIME", "When M2 comes free. Default: 0."),
        ];

    public static Option[] Reading() =>
        [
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
            new TextOption("--seed", "N", "Harmony search: the seed of its random choices. Default: 1."),
            new TextOption("--harmony-memory", "N", "Harmony search: how many plans it remembers."),
            new TextOption("--consideration-rate", "P", "Harmony search: the chance of taking a machine from memory."),
            new TextOption("--pitch-adjustment-rate", "P", "Harmony search: the chance of then adjusting it."),
            new TextOption("--improvisations", "N", "Harmony search: how many new plans it tries."),
        ];

    public static Option[] NewOrder() =>
        [
            new TextOption("--roughing", "DURATION", "The new order's roughing, as in 90, 1:30 or 1h30m.")
            {
                Required = true,
            },
            new TextOption("--finishing", "DURATION", "The new order's finishing.") { Required = true },
            new TextOption("--roughing-m2", "DURATION", "Its roughing on M2, if that differs."),
            new TextOption("--release", "TIME", "Its earliest start. Default: 0."),
            new ChoiceOption<Machine>("--machine", "Pins its roughing"),
            new TextOption("--order", "LABEL", "What to call it. Default: New order."),
        ];
}
