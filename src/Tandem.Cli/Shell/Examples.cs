using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;

namespace Tandem.Cli;

/// <summary>Adds example command lines to the end of a command's <c>--help</c>.</summary>
internal static class Examples
{
    private static readonly ConditionalWeakTable<Command, string[]> Lines = [];

    public static Command WithExamples(this Command command, params string[] lines)
    {
        Lines.AddOrUpdate(command, lines);
        return command;
    }

    /// <summary>Makes every help page show its command's examples, and the root's the first of each.</summary>
    public static void ShowInHelp(RootCommand root)
    {
        HelpOption option = root.Options.OfType<HelpOption>().Single();
        option.Action = new Help((HelpAction)option.Action!);
    }

    private static string[] Of(Command command) =>
        Lines.TryGetValue(command, out string[]? lines)
            ? lines
            : [.. command.Subcommands.SelectMany(child => Of(child).Take(1))];

    private sealed class Help(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            int code = standard.Invoke(parseResult);
            string[] lines = Of(parseResult.CommandResult.Command);
            if (lines.Length > 0)
                parseResult.InvocationConfiguration.Output.WriteLine($"Examples:\n  {string.Join("\n  ", lines)}");
            return code;
        }
    }
}
