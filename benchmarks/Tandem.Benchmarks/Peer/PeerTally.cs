namespace Tandem.Benchmarks;

/// <summary>One peer's runs on books that Tandem proves, and how much longer they take.</summary>
internal sealed class PeerTally(string name)
{
    private readonly List<(PeerResult Peer, TimedProof Own)> runs = [];

    /// <summary>The cells of a row: the peer's time with its count of proofs, and that time over Tandem's.</summary>
    public string[] Add(PeerResult[] results, TimedProof[] own)
    {
        (PeerResult Peer, TimedProof Own)[] row = [.. results.Zip(own)];
        foreach ((PeerResult peer, TimedProof proof) in row)
            peer.CheckAgainst(name, proof.Value, bound: proof.Value);
        runs.AddRange(row);

        string proofs = $"({results.Count(result => result.IsProven)})";
        (PeerResult Peer, TimedProof Own)[] planned = WithPlan(row);
        if (planned.Length == 0)
            return [$"no plan {proofs}", ""];
        string floor = planned.All(run => run.Peer.IsProven) ? "" : "≥ ";
        double seconds = Table.GeometricMean(planned.Select(run => run.Peer.Seconds));
        return [$"{floor}{Table.Time(seconds)} {proofs}", $"{floor}{Table.Figure(Ratio(planned, own => own.Seconds))}"];
    }

    /// <summary>The geometric mean of the peer's time over one of Tandem's, on the books for which the peer has a plan.</summary>
    public double RatioTo(Func<TimedProof, double> seconds) => Ratio(WithPlan(runs), seconds);

    /// <summary>Fails the suite if nothing was compared.</summary>
    public void PrintSummary()
    {
        (PeerResult Peer, TimedProof Own)[] planned = WithPlan(runs);
        Answers.Require(planned.Length > 0, $"{name} finds a plan for at least one book");
        (PeerResult Peer, TimedProof Own)[] proven = Array.FindAll(planned, run => run.Peer.IsProven);
        string floor = proven.Length < planned.Length ? "at least " : "";
        Console.Write(
            $"- {name} proves {proven.Length} of {runs.Count} books, has the optimum on "
                + $"{planned.Count(run => run.Peer.Value == run.Own.Value)} and no plan on {runs.Count - planned.Length}. "
                + $"It takes {floor}{Table.Figure(RatioTo(own => own.Seconds))} times as long as Tandem"
        );
        if (proven.Length > 0 && proven.Length < planned.Length)
            Console.Write($", and {Table.Figure(Ratio(proven, own => own.Seconds))} times on the books that it proves");
        Console.WriteLine(
            $". The least ratio is {Table.Figure(planned.Min(run => run.Peer.Seconds / run.Own.Seconds))}."
        );
    }

    private static (PeerResult Peer, TimedProof Own)[] WithPlan(IEnumerable<(PeerResult Peer, TimedProof Own)> all) =>
        [.. all.Where(run => run.Peer.Value is not null)];

    private static double Ratio((PeerResult Peer, TimedProof Own)[] some, Func<TimedProof, double> seconds) =>
        Table.GeometricMean(some.Select(run => run.Peer.Seconds / seconds(run.Own)));
}
