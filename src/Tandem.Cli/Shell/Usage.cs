using System.CommandLine;
using System.CommandLine.Parsing;

namespace Tandem.Cli;

/// <summary>Explains a command line that does not parse.</summary>
internal static class Usage
{
    /// <summary>Whether a mistyped option was taken for a file name.</summary>
    public static bool HasStrayOption(ParseResult parsed) => StrayOption(parsed) is not null;

    public static IEnumerable<string> Problems(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (StrayOption(parsed) is { } stray)
        {
            string name = stray.Split('=', ':')[0];
            return [$"there is no option {name}.{Suggestion(name, command.Options.Select(option => option.Name))}"];
        }

        return command is RootCommand && parsed.UnmatchedTokens is [var word, ..]
            ?
            [
                $"there is no command {word}.{(File.Exists(word) ? $" Did you mean tandem solve {word}?" : Suggestion(word, command.Subcommands.Select(child => child.Name)))}",
            ]
            : parsed.Errors.Select(error =>
                error.SymbolResult is ArgumentResult { Parent: CommandResult, Tokens.Count: 0 } missing
                    ? $"{missing.Argument.Name} is missing. {missing.Argument.Description}"
                    : error.Message
            );
    }

    public static string Hint(ParseResult parsed) =>
        $"See tandem {(parsed.CommandResult.Command is RootCommand ? "" : parsed.CommandResult.Command.Name + " ")}--help.";

    private static string? StrayOption(ParseResult parsed)
    {
        bool optionsEnded = parsed.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        foreach (SymbolResult child in parsed.CommandResult.Children)
        {
            if (!optionsEnded && child is ArgumentResult { Tokens: [{ Value: ['-', _, ..] word }] })
                return word;
        }

        return parsed.UnmatchedTokens.FirstOrDefault(word => word is ['-', _, ..]);
    }

    private static string Suggestion(string typed, IEnumerable<string> names)
    {
        // Names that differ by a slip of the finger still share most of their letter pairs.
        HashSet<string> pairs = Pairs(typed);
        (string? Name, double Likeness) best = names
            .Select(name =>
                (Name: name, Likeness: 2.0 * Pairs(name).Count(pairs.Contains) / (Pairs(name).Count + pairs.Count))
            )
            .DefaultIfEmpty()
            .MaxBy(candidate => candidate.Likeness);
        return best.Likeness >= 0.5 ? $" Did you mean {best.Name}?" : "";

        static HashSet<string> Pairs(string word) =>
            $" {word.TrimStart('-')} " is var padded
                ? [.. padded.Skip(1).Select((_, i) => padded.Substring(i, 2))]
                : [];
    }
}
