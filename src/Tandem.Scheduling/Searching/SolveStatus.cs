namespace Tandem.Scheduling;

/// <summary>What a search established.</summary>
public enum SolveStatus
{
    /// <summary>It found no plan that meets the deadlines, and no proof that there is none.</summary>
    Unknown,

    /// <summary>The plan's value equals the proven lower bound.</summary>
    Optimal,

    /// <summary>The plan is valid, and a better one may exist.</summary>
    Feasible,

    /// <summary>No plan can meet the deadlines.</summary>
    Infeasible,
}
