namespace Tandem.Files;

/// <summary>A file or a setting cannot be used. The message has one line per problem.</summary>
internal sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    public InputException(InputProblem problem)
        : this([problem]) { }

    /// <summary>A problem with a whole file, or with something that only one front end has, such as an address.</summary>
    public InputException(ProblemCode code, string source, Sentence sentence, Setting? settledBy = null)
        : this(new InputProblem(code, sentence, settledBy).At(source)) { }

    /// <summary>A problem that shows in a setting's value.</summary>
    public InputException(ProblemCode code, Setting setting, Sentence sentence, Setting? settledBy = null)
        : this(new InputProblem(code, sentence, settledBy) { InSetting = setting }) { }

    public IReadOnlyList<InputProblem> Problems { get; } = problems;

    /// <summary>A setting has a value that it cannot have, and another value settles that.</summary>
    public static InputException BadSetting(Setting setting, Sentence sentence) =>
        new(ProblemCode.BadValue, setting, sentence, settledBy: setting);
}
