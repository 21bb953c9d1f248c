using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>What an order adds to a summed objective: its weight times its tardiness, of which at most so much is charged.</summary>
/// <remarks>No plan completes the order before <see cref="Earliest"/>, so an earlier time is charged as that one.</remarks>
internal readonly record struct OrderCost(long Weight, long Due, long MostCharged, long Earliest)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long At(long completion) => Weight * Math.Clamp(Math.Max(completion, Earliest) - Due, 0, MostCharged);
}
