using System.CommandLine;
using System.CommandLine.Invocation;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>Runs a command line, and turns every failure into a message and an exit code.</summary>
internal static class Invocation
{
    public static int Run(RootCommand root, string[] args, Terminal terminal)
    {
        try
        {
            int code = Invoke(root, args, terminal);
            return terminal.Cancellation.IsCancellationRequested ? ExitCode.Interrupted : code;
        }
        catch (InputException bad)
        {
            return Fail(terminal, ExitCode.BadInput, bad.Problems.Select(problem => problem.ToString()));
        }
        catch (Exception bad) when (bad is OrderBookException or IOException or UnauthorizedAccessException)
        {
            return Fail(
                terminal,
                ExitCode.BadInput,
                [bad is OrderBookException ? bad.Message : $"could not read or write: {bad.Message}"]
            );
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (OutOfMemoryException)
        {
            return Fail(
                terminal,
                ExitCode.NoPlanFound,
                ["this computer ran out of memory; set a lower --memory-limit, or plan a smaller book."]
            );
        }
        catch (Exception fault)
        {
            return Fail(
                terminal,
                ExitCode.Fault,
                [
                    $"Tandem has a fault; please report it with this command and its files. {fault.GetType().Name}: {fault.Message}",
                ]
            );
        }
    }

    private static int Invoke(RootCommand root, string[] args, Terminal terminal)
    {
        Examples.ShowInHelp(root);

        // Without response files, a file or a label may begin with @.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (parsed.Action is ParseErrorAction || (!parsed.Action!.ClearsParseErrors && Usage.HasStrayOption(parsed)))
        {
            Fail(terminal, ExitCode.BadInput, Usage.Problems(parsed));
            terminal.Tell(Usage.Hint(parsed));
            return ExitCode.BadInput;
        }

        using StreamWriter output = terminal.OpenText();
        output.AutoFlush = true;
        int code = parsed.Invoke(
            new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = output,
                Error = terminal.Error,
            }
        );
        return args.Length == 0 ? ExitCode.BadInput : code;
    }

    private static int Fail(Terminal terminal, int code, IEnumerable<string> problems)
    {
        try
        {
            foreach (string problem in problems)
                terminal.Tell($"error: {problem}");
        }
        catch (IOException)
        {
            // Standard error is what failed, so the exit code is all that is left to say it with.
        }

        return code;
    }
}
