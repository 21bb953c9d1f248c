namespace Tandem.Benchmarks;

/// <summary>Checks that keep a benchmark from getting fast by being wrong.</summary>
internal static class Answers
{
    public static void Require(bool holds, string claim)
    {
        if (!holds)
            throw new InvalidOperationException($"Wrong answer: expected that {claim}.");
    }

    /// <summary>The solution's value, once the independent verifier has confirmed it.</summary>
    public static Rational Verified(Solution solution, SolveOptions options)
    {
        Plan plan = solution.Plan
            ?? throw new InvalidOperationException($"Expected a plan, and the status is {solution.Status}.");
        Verification verification = Verifier.Verify(plan.Book, plan, options);
        Require(
            verification.IsValid && verification.Value == solution.Value,
            "the verifier confirms the plan and its value"
        );
        return solution.Value!.Value;
    }
}
