namespace Tandem.Research;

/// <summary>The whole numbers from a least to a greatest, both included.</summary>
public sealed class WholeRange
{
    /// <summary>Creates the range.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is empty, or starts under 0.</exception>
    public WholeRange(long min, long max)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(min);
        ArgumentOutOfRangeException.ThrowIfLessThan(max, min);
        Min = min;
        Max = max;
    }

    /// <summary>The least number.</summary>
    public long Min { get; }

    /// <summary>The greatest number.</summary>
    public long Max { get; }

    /// <summary>The range as <c>1..99</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Min}..{Max}");
}
