namespace Tandem.Scheduling;

/// <summary>What one pass of the labelling search found.</summary>
/// <param name="Machines">Its best plan, if it found one that meets the deadlines and beats the search's.</param>
/// <param name="IsComplete">It had room for every label, so no such plan is better than its own.</param>
/// <param name="IsStopped">A limit ended it before the last order.</param>
/// <param name="Bound">No such plan costs less than this, whether or not the pass was complete.</param>
internal readonly record struct LabellingResult(Machine[]? Machines, bool IsComplete, bool IsStopped, double Bound);
