namespace Tandem.Files;

/// <summary>One order's roughing or finishing, as its machine sees it.</summary>
/// <param name="Place">The order's place in the plan.</param>
/// <param name="Order">The order's position in the book.</param>
/// <param name="Kind">Which of its two tasks this is.</param>
/// <param name="Times">The machine, and the times of the task and its setup.</param>
internal readonly record struct PlannedTask(int Place, int Order, TaskKind Kind, TaskTimes Times);
