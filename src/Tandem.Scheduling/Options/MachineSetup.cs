namespace Tandem.Scheduling;

/// <summary>What a machine is set up for at time 0: a task of a family or, if it has none, of one order of the book.</summary>
internal sealed record MachineSetup(Machine Machine, TaskKind Task, string? Family, int? Order);
