namespace Tandem.Scheduling;

/// <summary>The orders are invalid, past a limit, or do not suit the options they were solved with.</summary>
public sealed class OrderBookException : ArgumentException
{
    internal OrderBookException(string reason, string? column = null, int? orderIndex = null)
        : base(
            (orderIndex, column) switch
            {
                (not null, not null) => $"Order {orderIndex + 1}, {column}: {reason}",
                (null, not null) => $"{column}: {reason}",
                _ => reason,
            }
        )
    {
        Reason = reason;
        Column = column;
        OrderIndex = orderIndex;
    }

    /// <summary>The zero-based position of the order at fault, if one is.</summary>
    public int? OrderIndex { get; }

    /// <summary>The column at fault as order books spell it, such as <c>roughing_m2</c>, if one is.</summary>
    public string? Column { get; }

    /// <summary>What was found and what is expected, without the place.</summary>
    public string Reason { get; }

    /// <summary>The position of a second order, if the fault lies between two.</summary>
    internal int? OtherOrderIndex { get; init; }
}
