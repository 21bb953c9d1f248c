namespace Tandem.Scheduling;

/// <summary>Where and when one task is done, in steps. Without a setup, both its times are when the machine came free.</summary>
internal readonly record struct TaskTimes(Machine Machine, long SetupStart, long SetupEnd, long Start, long End)
{
    /// <summary>It was done before time 0. Its times are 0, and mean nothing.</summary>
    public bool IsDone { get; init; }

    /// <summary>It began before time 0, and its times are those of what is left.</summary>
    public bool IsRunning { get; init; }

    public bool HasSetup => SetupEnd > SetupStart;
}

/// <summary>One place of a plan, in steps.</summary>
/// <param name="Order">The order's position in the book.</param>
/// <param name="Roughing">Its first task.</param>
/// <param name="Finishing">Its second task.</param>
/// <param name="Completion">When it and all orders before it are finished.</param>
internal readonly record struct OrderTimes(int Order, TaskTimes Roughing, TaskTimes Finishing, long Completion)
{
    public TaskTimes this[TaskKind task] => task == TaskKind.Roughing ? Roughing : Finishing;
}
