using Tandem.Files;

namespace Tandem.Planning;

/// <summary>What a request came to.</summary>
/// <param name="Document">The plan that the search found, with its book and shop.</param>
internal abstract record Answer(PlanDocument Document)
{
    /// <summary>What the readers had to say. They go into the JSON, for callers that have no standard error.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = Document.Source.Notices;

    /// <summary>False if the format needs a plan and there is none.</summary>
    public virtual bool CanWrite(OutputFormat format) => Document.Solution.Plan is not null || !format.NeedsPlan();

    /// <summary>Writes synchronously, and leaves the stream open.</summary>
    /// <exception cref="InputException">The answer cannot be written in this format. Nothing has been written.</exception>
    public virtual void Write(OutputFormat format, Stream stream) =>
        PlanWriter.Write(Document, format, Notices, stream);
}

/// <summary>The answer to <c>solve</c>.</summary>
internal sealed record PlanAnswer(PlanDocument Document) : Answer(Document);
