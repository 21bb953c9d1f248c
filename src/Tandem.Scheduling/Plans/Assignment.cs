using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// All that an engine decides: the sequence, and the machines of each order. The arrays go by place in that sequence,
/// and nobody writes to them once they are offered.
/// </summary>
/// <param name="Roughing">The machine that roughs.</param>
/// <param name="Finishing">The machine that finishes; null if that is always M2.</param>
/// <param name="Sequence">The order's position in the book; null if the sequence is the book's.</param>
internal sealed record Assignment(Machine[] Roughing, Machine[]? Finishing = null, int[]? Sequence = null)
{
    public int Count => Roughing.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OrderAt(int place) => Sequence is null ? place : Sequence[place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Machine FinisherAt(int place) => Finishing is null ? Machine.M2 : Finishing[place];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Machine MachineAt(int place, TaskKind task) =>
        task == TaskKind.Roughing ? Roughing[place] : FinisherAt(place);

    public Step this[int place] => new(OrderAt(place), Roughing[place], FinisherAt(place));

    public static Assignment Of(ReadOnlySpan<Step> steps)
    {
        var roughing = new Machine[steps.Length];
        var finishing = new Machine[steps.Length];
        int[] sequence = new int[steps.Length];
        bool allOnM2 = true;
        bool inBookSequence = true;
        for (int place = 0; place < steps.Length; place++)
        {
            (sequence[place], roughing[place], finishing[place]) = steps[place];
            allOnM2 &= finishing[place] == Machine.M2;
            inBookSequence &= sequence[place] == place;
        }

        return new Assignment(roughing, allOnM2 ? null : finishing, inBookSequence ? null : sequence);
    }

    public Step[] ToSteps() => [.. Enumerable.Range(0, Count).Select(place => this[place])];

    /// <summary>For each order of the book, its place in the sequence.</summary>
    public int[] Places()
    {
        int[] places = new int[Count];
        for (int place = 0; place < Count; place++)
            places[OrderAt(place)] = place;
        return places;
    }
}

/// <summary>One place of a plan: the order's position in the book, and its two machines.</summary>
internal readonly record struct Step(int Order, Machine Rougher, Machine Finisher);
