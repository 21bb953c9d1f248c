namespace Tandem.Scheduling;

/// <summary>How a pass treats an excess above the band.</summary>
internal enum Overflow
{
    /// <summary>It keeps only its residue, and may come back at any height. The pass's cost is a lower bound.</summary>
    Relaxed,

    /// <summary>It is avoided. The pass finds the best plan inside the band.</summary>
    Forbidden,
}
