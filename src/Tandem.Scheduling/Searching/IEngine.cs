namespace Tandem.Scheduling;

/// <summary>An exact method for some kind of instance.</summary>
internal interface IEngine
{
    /// <summary>Everything that it heeds. It is never given an instance that uses more.</summary>
    Features Supports { get; }

    /// <summary>
    /// Hands the search a greedy plan and a first bound, which take linear time and are found whatever the limits. With
    /// <see cref="Algorithm.Auto"/> it then improves both until the search is over or it has nothing left to try.
    /// </summary>
    void Run(Search search, Algorithm algorithm, Tuning tuning);
}
