namespace Tandem.Research;

/// <summary>The measurements of a study so far. A size is added whole, so every mean is over the full count of books.</summary>
internal sealed class StudyResults(Study study)
{
    private readonly Dictionary<Experiment, List<Measurement>> runs = study.Experiments.ToDictionary(
        experiment => experiment,
        _ => new List<Measurement>()
    );

    public Study Study => study;

    public int SizesDone { get; private set; }

    public int Sizes => study.Experiments.Sum(experiment => experiment.Sizes.Length);

    public bool IsComplete => SizesDone == Sizes;

    public void Add(Experiment experiment, IEnumerable<Measurement> ofOneSize)
    {
        runs[experiment].AddRange(ofOneSize);
        SizesDone++;
    }

    public bool Completed(Experiment experiment) =>
        runs[experiment].Count == experiment.Sizes.Length * experiment.Books * experiment.Methods.Length;

    public IReadOnlyList<Measurement> Runs(Experiment experiment) => runs[experiment];

    public Measurement[] Runs(Experiment experiment, Method method) =>
        [.. runs[experiment].Where(run => run.Method == method)];

    /// <summary>A summary for each size that is done.</summary>
    public Summary[] Of(Experiment experiment, Method method) =>
        [.. Runs(experiment, method).GroupBy(run => run.Size).Select(same => Summary.Of([.. same]))];
}
