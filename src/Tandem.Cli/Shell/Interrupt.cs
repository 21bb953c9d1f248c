using System.Runtime.InteropServices;

namespace Tandem.Cli;

/// <summary>The first Ctrl-C asks the command to wrap up. The second ends the process.</summary>
internal sealed class Interrupt : IDisposable
{
    // Launchers such as `dotnet run` and `timeout` pass one Ctrl-C on, so that it arrives twice.
    private const long EchoMilliseconds = 300;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration registration;
    private long firstAt;

    public Interrupt() => registration = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        registration.Dispose();
        source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        long now = Environment.TickCount64,
            first = Interlocked.CompareExchange(ref firstAt, now, 0);
        signal.Cancel = first == 0 || now - first < EchoMilliseconds;
        if (signal.Cancel)
            source.Cancel();
        else
            AtomicFile.DiscardUnfinished();
    }
}
