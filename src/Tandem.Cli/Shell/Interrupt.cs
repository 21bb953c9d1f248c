using System.Runtime.InteropServices;

namespace Tandem.Cli;

/// <summary>The first Ctrl-C asks the command to wrap up. The second ends the process, as other signals do, with no temporary file left.</summary>
internal sealed class Interrupt : IDisposable
{
    // Launchers such as `dotnet run` and `timeout` pass one Ctrl-C on, so that it arrives twice.
    private const long EchoMilliseconds = 300;

    private static readonly PosixSignal[] Endings = [PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstAt;

    public Interrupt() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            .. Endings.Select(signal => PosixSignalRegistration.Create(signal, _ => TemporaryFile.DiscardAll())),
        ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Handle(PosixSignalContext signal)
    {
        long now = Environment.TickCount64;
        long first = Interlocked.CompareExchange(ref firstAt, now, 0);
        signal.Cancel = first == 0 || now - first < EchoMilliseconds;
        if (signal.Cancel)
            source.Cancel();
        else
            TemporaryFile.DiscardAll();
    }
}
