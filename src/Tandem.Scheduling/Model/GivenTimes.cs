namespace Tandem.Scheduling;

/// <summary>Reads the times in a plan, which may have been rounded to six decimals or have come from floating point.</summary>
internal sealed class GivenTimes(long stepsPerUnit)
{
    private static readonly Rational HalfLastDecimal = new(1, 2_000_000);

    /// <summary>Whether a given time is the exact one, as nearly as six decimals can say it.</summary>
    public static bool Matches(Rational given, Rational exact) =>
        given == exact || (exact.ExactDecimals() is null && Rational.Abs(given - exact) <= HalfLastDecimal);

    /// <summary>Undoes the rounding of a time such as a third, and rounds off the noise in one from floating point.</summary>
    public Rational? Meant(Rational? given)
    {
        if (given is not { } time || stepsPerUnit % time.Denominator == 0)
            return given;
        if (time.Denominator > Limits.StepsPerUnit)
            time = time.Nearest(1_000_000);
        Rational step = time.Nearest(stepsPerUnit);
        return Matches(time, step) ? step : time;
    }
}
