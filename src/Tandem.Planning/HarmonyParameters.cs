using Tandem.Files;
using Tandem.Research;

namespace Tandem.Planning;

/// <summary>Checks a request's parameters for harmony search.</summary>
internal static class HarmonyParameters
{
    public static HarmonyOptions Of(PlanningRequest request)
    {
        var defaults = new HarmonyOptions();
        return new HarmonyOptions
        {
            Seed = request.Seed ?? defaults.Seed,
            MemorySize = Checked("--harmony-memory", request.HarmonyMemory, request.HarmonyMemory >= 1, "1 or more")
                ?? defaults.MemorySize,
            ConsiderationRate = Rate("--consideration-rate", request.ConsiderationRate),
            PitchAdjustmentRate = Rate("--pitch-adjustment-rate", request.PitchAdjustmentRate),
            Improvisations = Checked(
                "--improvisations",
                request.Improvisations,
                request.Improvisations >= 0,
                "0 or more"
            ) ?? defaults.Improvisations,
        };
    }

    /// <summary>
    /// A tuning parameter that would have no effect is refused rather than ignored. A seed is not: it asks for a
    /// repeatable run, which every other algorithm gives anyway.
    /// </summary>
    public static void RefuseIfUnused(PlanningRequest request)
    {
        string? given = request switch
        {
            { Algorithm: PlanningAlgorithm.HarmonySearch } => null,
            { HarmonyMemory: not null } => "--harmony-memory",
            { ConsiderationRate: not null } => "--consideration-rate",
            { PitchAdjustmentRate: not null } => "--pitch-adjustment-rate",
            { Improvisations: not null } => "--improvisations",
            _ => null,
        };
        if (given is not null)
        {
            throw new InputException(
                given,
                $"this is for harmony-search, and the algorithm is {Spelling.Of(request.Algorithm)}.",
                given
            );
        }
    }

    private static double? Rate(string option, double? rate) =>
        Checked(option, rate, rate is >= 0 and <= 1, "a number from 0 to 1");

    private static T? Checked<T>(string option, T? value, bool isValid, string expected)
        where T : struct =>
        value is null || isValid
            ? value
            : throw new InputException(
                option,
                FormattableString.Invariant($"found {value}; expected {expected}."),
                option
            );
}
