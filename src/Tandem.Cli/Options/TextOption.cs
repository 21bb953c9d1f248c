using System.CommandLine;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>An option whose value is parsed later, by the code that the API uses too, so that both give the same messages.</summary>
internal class TextOption : Option<string>
{
    public TextOption(string name, string valueName, string description)
        : base(name) => (HelpName, Description) = (valueName, description);
}

/// <summary>An option whose value is a member of an enumeration, in its hyphenated spelling.</summary>
internal sealed class ChoiceOption<T> : TextOption
    where T : struct, Enum
{
    public ChoiceOption(string name, string description, string? ifAbsent = null)
        : base(name, name[(name.LastIndexOf('-') + 1)..].ToUpperInvariant(), "")
    {
        string[] choices = Spelling.All<T>();
        Description =
            $"{description}: {Spelling.List(choices, "or")}.{(ifAbsent is null ? "" : $" Default: {ifAbsent}.")}";
        CompletionSources.Add(choices);
    }

    public T? Choice(ParseResult parsed) =>
        parsed.GetValue(this) is { } text ? Spelling.Parse<T>(FlagWording.SettingOf(Name), text) : null;
}
