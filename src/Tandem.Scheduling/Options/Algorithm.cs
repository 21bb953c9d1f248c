namespace Tandem.Scheduling;

/// <summary>How <see cref="Solver"/> searches.</summary>
public enum Algorithm
{
    /// <summary>The exact method that suits the book.</summary>
    Auto,

    /// <summary>One pass that roughs on M2 whenever M1 would make M2 wait. It may miss a deadline that can be met.</summary>
    Greedy,
}
