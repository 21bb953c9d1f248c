namespace Tandem.Scheduling;

/// <summary>
/// How each state of a staged search was reached, so that its plan can be recovered at the end. A state has one link of
/// four bytes. <see cref="Link"/> and <see cref="Trace"/> serve searches that choose between two machines; any other
/// search can store links of its own making and read them with <see cref="LinkOf"/>.
/// </summary>
internal sealed class BackPointers
{
    // Short stages share blocks, so that a long book does not cost an array for each order.
    private const int SmallestBlock = 1024;
    private const int LargestBlock = 1 << 20;
    private const int LeastStagesPerBlock = 8;
    private const int BytesPerStage = 16;

    private readonly List<(int[] Block, int Start)> stages = [];
    private readonly List<int[]> blocks = [];
    private int blocksInUse;
    private int[] block = [];
    private int usedInBlock;

    public long Bytes { get; private set; }

    public int StageCount => stages.Count;

    /// <summary>Packs a state's parent in the stage before, and the machine that led from it.</summary>
    public static int Link(int parent, Machine machine) => (parent << 1) | (int)machine;

    /// <summary>Forgets all stages, and keeps their memory for the next pass.</summary>
    public void Clear()
    {
        Bytes -= BytesPerStage * (long)stages.Count;
        stages.Clear();
        blocksInUse = 0;
        block = [];
        usedInBlock = 0;
    }

    /// <summary>Adds a stage and returns the room for its states' links, which the caller fills.</summary>
    public Span<int> AddStage(int states)
    {
        if (usedInBlock + states > block.Length)
            StartBlock(states);

        int start = usedInBlock;
        stages.Add((block, start));
        usedInBlock += states;
        Bytes += BytesPerStage;
        return block.AsSpan(start, states);
    }

    /// <summary>The link that was stored for a state. The first stage added is stage 0.</summary>
    public int LinkOf(int stage, int state)
    {
        (int[] links, int start) = stages[stage];
        return links[start + state];
    }

    /// <summary>Writes the machine chosen at each stage on the way to a state of the last one.</summary>
    public void Trace(int state, Span<Machine> machines)
    {
        for (int stage = StageCount - 1; stage >= 0; stage--)
        {
            int link = LinkOf(stage, state);
            machines[stage] = (Machine)(link & 1);
            state = link >> 1;
        }
    }

    private void StartBlock(int states)
    {
        usedInBlock = 0;
        while (blocksInUse < blocks.Count)
        {
            block = blocks[blocksInUse++];
            if (block.Length >= states)
                return;
        }

        bool needsOwnBlock = states > LargestBlock / LeastStagesPerBlock;
        int doubled = Math.Clamp(2 * block.Length, SmallestBlock, LargestBlock);
        int length = needsOwnBlock ? states : Math.Max(LeastStagesPerBlock * states, doubled);
        block = GC.AllocateUninitializedArray<int>(length);
        blocks.Add(block);
        blocksInUse++;
        Bytes += sizeof(int) * (long)length;
    }
}
