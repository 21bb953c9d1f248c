namespace Tandem.Benchmarks;

/// <summary>Watches the whole managed heap, garbage included, and not what an engine believes that it holds.</summary>
internal sealed class PeakHeap : IDisposable
{
    private readonly Timer sampler;

    public PeakHeap()
    {
        GC.Collect();
        Bytes = GC.GetTotalMemory(forceFullCollection: false);
        sampler = new Timer(
            _ => Bytes = Math.Max(Bytes, GC.GetTotalMemory(forceFullCollection: false)),
            state: null,
            dueTime: 0,
            period: 20
        );
    }

    public long Bytes { get; private set; }

    public void Dispose() => sampler.Dispose();
}
