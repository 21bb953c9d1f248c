namespace Tandem.Benchmarks;

/// <summary>Checks that keep a benchmark from getting fast by being wrong.</summary>
internal static class Answers
{
    public static int Failures { get; private set; }

    /// <summary>Runs work that prints results. A wrong answer is printed in their place and fails the run, which goes on.</summary>
    public static void CheckRow(string name, Action work)
    {
        try
        {
            work();
        }
        catch (InvalidOperationException fault)
        {
            Failures++;
            Table.Row(name, $"FAILED. {fault.Message}");
        }
    }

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

    /// <summary>
    /// Checks a peer's plan with its own times. Short of a proof those may hold needless waits, so the peer is credited
    /// with the value of the same choices when everything is done as early as it can be.
    /// </summary>
    public static long VerifiedOfPeer(
        string peer,
        OrderBook book,
        SolveOptions options,
        IReadOnlyList<ProposedOrder> plan,
        long claimed
    )
    {
        Verification asTimed = Verifier.Verify(book, plan, options);
        Require(asTimed.IsValid && asTimed.Value <= claimed, $"the verifier confirms {peer}'s plan and value");
        Verification earliest = Verifier.Verify(book, plan.Select(line => line with { FinishingEnd = null }), options);
        return (long)earliest.Value!.Value.Numerator;
    }
}
