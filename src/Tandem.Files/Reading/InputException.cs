namespace Tandem.Files;

/// <summary>A file or an option cannot be used. The message has one line per problem.</summary>
internal sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(InputProblem problem)
        : this([problem]) { }

    /// <summary>A problem with a whole file, or with the option named as the source.</summary>
    public InputException(string? source, string message, string? option = null)
        : this(new InputProblem(source, null, null, message) { Option = option }) { }

    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
