namespace Tandem.Scheduling;

/// <summary>One of the shop's two machines.</summary>
public enum Machine : byte
{
    /// <summary>The machine that can only rough.</summary>
    M1,

    /// <summary>The precise machine, which finishes every order and can also rough.</summary>
    M2,
}
