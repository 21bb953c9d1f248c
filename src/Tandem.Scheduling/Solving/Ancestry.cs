namespace Tandem.Scheduling;

/// <summary>How each state of a staged search was reached: four bytes a state, enough to recover its plan.</summary>
internal sealed class Ancestry
{
    private const int LargestBlock = 1 << 20;

    private readonly List<(int[] Block, int Start)> stages = [];
    private int[] block = [];
    private int used;

    public long Bytes { get; private set; }

    public static int Link(int parent, Machine machine) => (parent << 1) | (int)machine;

    /// <summary>Adds a stage and returns the room for its states' links.</summary>
    public Span<int> Add(int states)
    {
        if (used + states > block.Length)
        {
            int length =
                states > LargestBlock / 8
                    ? states
                    : Math.Max(8 * states, Math.Clamp(2 * block.Length, 1024, LargestBlock));
            (block, used) = (GC.AllocateUninitializedArray<int>(length), 0);
            Bytes += sizeof(int) * (long)length;
        }

        stages.Add((block, used));
        Bytes += 16;
        used += states;
        return block.AsSpan(used - states, states);
    }

    /// <summary>Writes the machine chosen at each stage on the way to a state of the last one.</summary>
    public void Trace(int state, Span<Machine> machines)
    {
        for (int stage = stages.Count - 1; stage >= 0; stage--)
        {
            int link = stages[stage].Block[stages[stage].Start + state];
            (machines[stage], state) = ((Machine)(link & 1), link >> 1);
        }
    }
}
