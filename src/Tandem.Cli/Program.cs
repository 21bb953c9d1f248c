using System.CommandLine;

namespace Tandem.Cli;

internal static class Program
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Plans a machine shop, and proves how good the plan is.")
        {
            SolveCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            QuoteCommand.Create(terminal),
            FairnessCommand.Create(terminal),
            ServeCommand.Create(terminal),
            GenerateCommand.Create(terminal),
            ReproduceCommand.Create(terminal),
        };
        return Invocation.Run(root, args, terminal);
    }

    private static int Main(string[] args)
    {
        using var interrupt = new Interrupt();
        return Run(args, Terminal.OfProcess(interrupt.Token));
    }
}
