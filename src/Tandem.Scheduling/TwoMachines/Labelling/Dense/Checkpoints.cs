namespace Tandem.Scheduling;

/// <summary>
/// A dense pass's stages are too many to keep. These are evenly spaced copies, from which those between can be made
/// again. When they outgrow their memory, every other one goes.
/// </summary>
internal sealed class Checkpoints(int orders, long mostBytes)
{
    private readonly List<DenseStage> stages = [];
    private int spacing = (int)(2 * Math.Sqrt(orders));

    public long Bytes { get; private set; }

    public void Consider(DenseStage stage)
    {
        if (stage.Stage % spacing != 0 || stage.Stage == orders)
            return;
        stages.Add(stage.Copy());
        Bytes += stages[^1].Bytes;
        if (Bytes <= mostBytes || spacing > orders)
            return;

        spacing *= 2;
        stages.RemoveAll(kept => kept.Stage % spacing != 0);
        Bytes = stages.Sum(kept => kept.Bytes);
    }

    /// <summary>Hands the stages over, with the last on top.</summary>
    public Stack<DenseStage> TakeAll()
    {
        var taken = new Stack<DenseStage>(stages);
        stages.Clear();
        Bytes = 0;
        return taken;
    }
}
