namespace Tandem.Scheduling;

/// <summary>A machine's id. Every shop has M1 and M2; <see cref="SolveOptions.MoreMachines"/> adds the others.</summary>
public enum Machine : byte
{
    /// <summary>The machine that can only rough.</summary>
    M1,

    /// <summary>The precise machine, which finishes and can also rough.</summary>
    M2,

    /// <summary>Machine 3, if the shop has it.</summary>
    M3,

    /// <summary>Machine 4, if the shop has it.</summary>
    M4,

    /// <summary>Machine 5, if the shop has it.</summary>
    M5,

    /// <summary>Machine 6, if the shop has it.</summary>
    M6,

    /// <summary>Machine 7, if the shop has it.</summary>
    M7,

    /// <summary>Machine 8, if the shop has it.</summary>
    M8,

    /// <summary>Machine 9, if the shop has it.</summary>
    M9,

    /// <summary>Machine 10, if the shop has it.</summary>
    M10,

    /// <summary>Machine 11, if the shop has it.</summary>
    M11,

    /// <summary>Machine 12, if the shop has it.</summary>
    M12,

    /// <summary>Machine 13, if the shop has it.</summary>
    M13,

    /// <summary>Machine 14, if the shop has it.</summary>
    M14,

    /// <summary>Machine 15, if the shop has it.</summary>
    M15,

    /// <summary>Machine 16, if the shop has it.</summary>
    M16,
}
