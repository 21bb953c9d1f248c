using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What a machine is set up for, as one number: a task of a family.</summary>
internal static class Tooling
{
    /// <summary>That of a machine which has done nothing yet, or last worked on an order without a family.</summary>
    public const int None = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(long family, TaskKind task) =>
        family == OrderSteps.Blank ? None : (2 * (int)family) + (int)task + 1;
}
