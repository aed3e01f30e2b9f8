using System.Runtime.InteropServices;

namespace Inventory.Cli;

/// <summary>
/// The first Ctrl-C or termination signal asks the work to stop and tidy up. A second ends the process at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration _interrupt;
    private readonly PosixSignalRegistration _terminate;

    public Interruption()
    {
        _interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        _terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
    }

    public CancellationToken Token => _source.Token;

    public void Dispose()
    {
        _interrupt.Dispose();
        _terminate.Dispose();
        _source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        // A signal that is cancelled does not end the process.
        signal.Cancel = !_source.IsCancellationRequested;
        _source.Cancel();
    }
}
