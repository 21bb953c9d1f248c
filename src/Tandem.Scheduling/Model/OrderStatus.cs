namespace Tandem.Scheduling;

/// <summary>How far an order has come.</summary>
public enum OrderStatus
{
    /// <summary>Not started.</summary>
    Open,

    /// <summary>Its roughing is running. That stays on its machine, needs no setup, and comes first there.</summary>
    Roughing,

    /// <summary>Its roughing is done, and it needs no roughing machine.</summary>
    Roughed,

    /// <summary>Its finishing is running. That stays on its machine, needs no setup, and comes first there.</summary>
    Finishing,

    /// <summary>Finished. It is left out of the book.</summary>
    Done,

    /// <summary>It is left out of the book.</summary>
    Cancelled,

    /// <summary>On hold. It is left out of the book.</summary>
    Hold,
}
