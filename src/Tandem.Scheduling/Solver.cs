namespace Tandem.Scheduling;

/// <summary>Plans order books. It holds no state, so any number of calls may run at once.</summary>
public static class Solver
{
    /// <summary>Finds the best plan and proves it so.</summary>
    /// <remarks>A limit or a cancellation does not throw: the best plan so far comes back with a true bound.</remarks>
    /// <exception cref="OrderBookException">
    /// The objective needs due dates that the book lacks, an order names a machine that cannot do its task, or a time is
    /// past the limits.
    /// </exception>
    public static Solution Solve(
        OrderBook book,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(book);
        options ??= new SolveOptions();
        return Engines.Solve(book, Search.Begin(book, options, cancellationToken), options.Algorithm, Tuning.Default);
    }

    /// <summary>
    /// Finds the earliest completion of <paramref name="order"/>, placed last or as far ahead as
    /// <see cref="SolveOptions.Overtake"/> allows. Each existing order is promised its deadline if it has one, and
    /// otherwise its completion in the plan that <see cref="Solve"/> gives.
    /// </summary>
    /// <exception cref="OrderBookException">As for <see cref="Solve"/>, or the new order is invalid.</exception>
    public static Quote Quote(
        OrderBook book,
        Order order,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(order);
        options ??= new SolveOptions();
        return Quoting.Quote(
            book,
            order,
            options,
            limited => Solve(book, limited, cancellationToken),
            cancellationToken
        );
    }

    /// <summary>
    /// Shows what the strict sequence costs, by solving with orders allowed to move 0, 1, 2, 3, 5 and any number of places,
    /// all within the one time limit. A wider limit never has a worse value. <see cref="SolveOptions.Overtake"/> is not used.
    /// </summary>
    /// <exception cref="OrderBookException">As for <see cref="Solve"/>.</exception>
    public static IReadOnlyList<FairnessLevel> Fairness(
        OrderBook book,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(book);
        return FairnessComparison.Run(book, options ?? new SolveOptions(), cancellationToken);
    }
}
