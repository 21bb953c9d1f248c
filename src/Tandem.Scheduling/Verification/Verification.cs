namespace Tandem.Scheduling;

/// <summary>What <see cref="Verifier"/> found.</summary>
public sealed class Verification
{
    internal Verification(IReadOnlyList<Violation> violations, Rational? value) =>
        (Violations, Value) = (violations, value);

    /// <summary>Whether the plan breaks no rule.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>Every broken rule, in the sequence of the orders.</summary>
    public IReadOnlyList<Violation> Violations { get; }

    /// <summary>The plan's objective value; null if it does not have one line for each order.</summary>
    public Rational? Value { get; }
}
