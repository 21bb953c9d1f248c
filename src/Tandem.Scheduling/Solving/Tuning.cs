namespace Tandem.Scheduling;

/// <summary>The engine's shortcuts, each of which tests and benchmarks can turn off. None changes an optimum.</summary>
internal sealed record Tuning
{
    public static readonly Tuning Default = new();
}
