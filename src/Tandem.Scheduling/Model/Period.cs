namespace Tandem.Scheduling;

/// <summary>A stretch of time.</summary>
/// <param name="Start">Its first moment.</param>
/// <param name="End">The first moment after it.</param>
public readonly record struct Period(Rational Start, Rational End);
