namespace Tandem.Benchmarks;

/// <summary>
/// Checks Tandem's answers against CP-SAT's, and tallies whose plan is better. A run in which CP-SAT found no plan confirms
/// nothing and might come from a faulty model, so it counts for neither side.
/// </summary>
internal sealed class PeerComparison
{
    private int better;
    private int equal;
    private int worse;
    private int withoutPlan;

    /// <summary>Records a run beside Tandem's value and bound for the same book, and says how Tandem's plan compares.</summary>
    public string Add(PeerResult peer, Rational value, Rational bound)
    {
        if (peer.Value is not { } peerValue)
        {
            withoutPlan++;
            return "not compared";
        }

        peer.CheckAgainst("CP-SAT", value, bound);
        if (value < peerValue)
        {
            better++;
            return "better";
        }

        if (value > peerValue)
        {
            worse++;
            return "WORSE";
        }

        equal++;
        return "as good";
    }

    /// <summary>Fails the suite if it compared nothing.</summary>
    public void PrintTally()
    {
        Answers.Require(better + equal + worse > 0, "CP-SAT finds a plan for at least one book");
        Console.WriteLine();
        Console.WriteLine(
            $"Tandem's plan is better on {better} of the books, as good on {equal} and worse on {worse}."
        );
        if (withoutPlan > 0)
            Console.WriteLine($"CP-SAT found no plan for {withoutPlan} more, which are not compared.");
    }
}
