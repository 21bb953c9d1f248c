using Tandem.Files;

namespace Tandem.Benchmarks;

/// <summary>The kinds of book on two machines.</summary>
internal enum BookKind
{
    /// <summary>The paper's model, with roughing 1..99 and finishing 1..30.</summary>
    ShortFinishing,

    /// <summary>The paper's model, with both times 1..99.</summary>
    LongFinishing,

    /// <summary>A shop at full load, whose orders arrive about as fast as it works.</summary>
    Released,

    /// <summary>A shop at full load, whose orders are all there at time 0.</summary>
    Backlog,

    /// <summary>The same backlog, with each machine on its <see cref="WorkingWeek"/>.</summary>
    Shifts,
}

/// <summary>A seeded book on two machines, and what is asked of it.</summary>
internal sealed record TwoMachineCase(BookKind Kind, int Orders, Objective Objective, int Seed = 1)
{
    /// <summary>As in <c>2,000, backlog</c>.</summary>
    public string Book =>
        $"{Orders:N0}, "
        + Kind switch
        {
            BookKind.ShortFinishing => "finishing 1..30",
            BookKind.LongFinishing => "finishing 1..99",
            BookKind.Released => "released",
            BookKind.Backlog => "backlog",
            _ => "shifts",
        };

    /// <summary>As in <c>2,000, backlog, makespan</c>.</summary>
    public string Question => $"{Book}, {Spelling.Of(Objective)}";

    public string Name => $"{Question}, seed {Seed}";

    /// <summary>Each size with each kind of the paper's model and each of its objectives.</summary>
    public static IEnumerable<TwoMachineCase> InPaperModel(params int[] sizes) =>
        from orders in sizes
        from kind in new[] { BookKind.ShortFinishing, BookKind.LongFinishing }
        from objective in Books.PaperObjectives
        select new TwoMachineCase(kind, orders, objective);

    /// <summary>Each size with each of these kinds and all five objectives.</summary>
    public static IEnumerable<TwoMachineCase> InShop(int[] sizes, params BookKind[] kinds) =>
        from orders in sizes
        from kind in kinds
        from objective in Enum.GetValues<Objective>()
        select new TwoMachineCase(kind, orders, objective);

    public Order[] MakeOrders()
    {
        // No book is the beginning of a longer one, and a backlog is not the released book again.
        int seed = (10_000 * (Seed - 1)) + Orders;
        return Kind switch
        {
            BookKind.ShortFinishing => Books.Plain(Orders, 99, 30, seed),
            BookKind.LongFinishing => Books.Plain(Orders, 99, 99, seed),
            BookKind.Released => Books.Shop(Orders, released: true, seed),
            BookKind.Backlog => Books.Shop(Orders, released: false, seed + 1),
            _ => Books.UnderShifts(Books.Shop(Orders, released: false, seed + 1)),
        };
    }

    public SolveOptions Options(TimeSpan timeLimit) =>
        new()
        {
            Objective = Objective,
            TimeLimit = timeLimit,
            M1Closed = Kind == BookKind.Shifts ? WorkingWeek.OfM1.Closed() : null,
            M2Closed = Kind == BookKind.Shifts ? WorkingWeek.OfM2.Closed() : null,
        };
}
