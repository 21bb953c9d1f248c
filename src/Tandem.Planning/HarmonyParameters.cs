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
            MemorySize = Checked(Setting.HarmonyMemory, request.HarmonyMemory, request.HarmonyMemory >= 1, "1 or more")
                ?? defaults.MemorySize,
            ConsiderationRate = Rate(Setting.ConsiderationRate, request.ConsiderationRate),
            PitchAdjustmentRate = Rate(Setting.PitchAdjustmentRate, request.PitchAdjustmentRate),
            Improvisations = Checked(
                Setting.Improvisations,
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
        Setting? given = request switch
        {
            { Algorithm: PlanningAlgorithm.HarmonySearch } => null,
            { HarmonyMemory: not null } => Setting.HarmonyMemory,
            { ConsiderationRate: not null } => Setting.ConsiderationRate,
            { PitchAdjustmentRate: not null } => Setting.PitchAdjustmentRate,
            { Improvisations: not null } => Setting.Improvisations,
            _ => null,
        };
        if (given is not null)
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                given,
                $"this is for harmony-search, and the algorithm is {Spelling.Of(request.Algorithm)}.",
                given
            );
        }
    }

    private static double? Rate(Setting setting, double? rate) =>
        Checked(setting, rate, rate is >= 0 and <= 1, "a number from 0 to 1");

    private static T? Checked<T>(Setting setting, T? value, bool isValid, string expected)
        where T : struct =>
        value is null || isValid
            ? value
            : throw InputException.BadSetting(
                setting,
                FormattableString.Invariant($"found {value}; expected {expected}.")
            );
}
