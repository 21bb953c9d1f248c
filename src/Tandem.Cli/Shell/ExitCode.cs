namespace Tandem.Cli;

/// <summary>The exit codes that scripts rely on.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>No plan can meet the deadlines, or the plan being verified breaks a rule.</summary>
    public const int Violated = 1;

    public const int BadInput = 2;

    /// <summary>The search ended with neither a plan nor a proof that there is none.</summary>
    public const int NoPlanFound = 3;

    /// <summary>A fault in Tandem itself (EX_SOFTWARE).</summary>
    public const int Fault = 70;

    public const int Interrupted = 130;

    public static int Of(SolveStatus status) =>
        status switch
        {
            SolveStatus.Infeasible => Violated,
            SolveStatus.Unknown => NoPlanFound,
            _ => Success,
        };
}
