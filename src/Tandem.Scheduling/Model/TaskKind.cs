namespace Tandem.Scheduling;

/// <summary>The two tasks of an order, in the sequence they are done.</summary>
internal enum TaskKind
{
    Roughing,
    Finishing,
}
