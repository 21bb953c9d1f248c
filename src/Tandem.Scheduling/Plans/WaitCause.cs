namespace Tandem.Scheduling;

/// <summary>The kinds of <see cref="Wait"/>.</summary>
public enum WaitCause
{
    /// <summary>Nothing: the order could start at time 0.</summary>
    None,

    /// <summary>Its own release.</summary>
    Release,

    /// <summary>A machine's ready time.</summary>
    MachineNotReady,

    /// <summary>A machine that was working on an earlier order.</summary>
    MachineBusy,

    /// <summary>A machine that was being set up for it, possibly after working on an earlier order.</summary>
    Setup,

    /// <summary>Its own transfer between the two machines.</summary>
    Transfer,

    /// <summary>An order before it that was still unfinished when its own work was done.</summary>
    EarlierOrder,
}
