namespace Tandem.Scheduling;

/// <summary>A second cost, by which a pass chooses among the plans of one value.</summary>
internal interface ITieCosts
{
    /// <summary>Plans that cost more than this are of no interest.</summary>
    long Highest { get; }

    /// <summary>What one unit of this cost adds to a label's rank.</summary>
    double RankPerUnit { get; }

    /// <summary>What one order adds. It must not fall as the completion gets later.</summary>
    long Of(Step step, int place, long completion);
}
