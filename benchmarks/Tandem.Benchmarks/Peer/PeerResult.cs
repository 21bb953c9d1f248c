namespace Tandem.Benchmarks;

/// <summary>What a peer found: its best value if any, its bound, and its time, which without a proof is the time limit.</summary>
internal sealed record PeerResult(long? Value, double Bound, bool IsProven, double Seconds)
{
    /// <summary>Neither solver's plan may be under the other's bound, so two proven optima must be equal.</summary>
    public void CheckAgainst(string peer, Rational value, Rational bound)
    {
        if (Value is not { } peerValue)
            return;
        Answers.Require(
            peerValue >= bound && Bound <= (double)value + 0.5 && (!IsProven || peerValue <= value),
            $"Tandem's {bound}..{value} and {peer}'s {Bound}..{peerValue} bracket the same optimum"
        );
    }
}
