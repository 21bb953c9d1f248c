namespace Tandem.Research;

/// <summary>What <see cref="ContinuousModules"/> found.</summary>
public sealed class ModuleSolution
{
    internal ModuleSolution(Solution solution, IReadOnlyList<ProcessingModule> modules)
    {
        Solution = solution;
        Modules = modules;
    }

    /// <summary>The plan, which is never null, with its value, bound and status.</summary>
    public Solution Solution { get; }

    /// <summary>The plan's modules in sequence. Every order is in one, and M2 idles between each and the next.</summary>
    public IReadOnlyList<ProcessingModule> Modules { get; }
}
