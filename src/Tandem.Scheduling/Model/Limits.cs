namespace Tandem.Scheduling;

/// <summary>
/// The sizes within which nothing overflows: times stay under 4 × 10^18 and so fit 64 bits even when doubled,
/// and objective values stay under 10^35 and fit 128.
/// </summary>
internal static class Limits
{
    public const int Orders = 10_000_000;
    public const int Machines = 16;
    public const long DurationSteps = 1_000_000_000_000;
    public const long TotalSteps = 1_000_000_000_000_000_000;
    public const long WeightSteps = 1_000_000_000;
    public const long StepsPerUnit = 1_000_000_000_000;
    public const int ClosedPeriods = 2_000_000;

    /// <summary>The coarsest step, as a count per unit, that holds both a column's numbers and a new denominator.</summary>
    public static long CommonStepsPerUnit(
        long stepsPerUnit,
        Int128 denominator,
        string? column = null,
        int? orderIndex = null
    )
    {
        Int128 common =
            denominator > StepsPerUnit
                ? denominator
                : stepsPerUnit / Divisors.Gcd(stepsPerUnit, denominator) * denominator;
        return common <= StepsPerUnit
            ? (long)common
            : throw new OrderBookException(
                "the numbers need a step finer than the limit of 10^-12; round them to 6 decimals.",
                column,
                orderIndex
            );
    }

    public static OrderBookException Exceeded(
        Rational found,
        long limit,
        long stepsPerUnit,
        string? column,
        int? orderIndex
    )
    {
        int exponent = (int)Math.Round(Math.Log10(limit));
        string step =
            new Rational(1, stepsPerUnit) is var size && size.ExactDecimals() is null
                ? $"1/{stepsPerUnit}"
                : size.ToString();
        return new(
            $"{found} is past the limit of 10^{exponent} steps (the finest step here is {step}); use a larger unit or fewer decimals.",
            column,
            orderIndex
        );
    }
}
