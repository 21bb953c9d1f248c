namespace Tandem.Research;

/// <summary>The problems of the paper's section 1.1: two durations and a weight per order, and two objectives.</summary>
internal static class PaperModel
{
    private static readonly long MachineMemory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Begins a search, after refusing whatever the paper does not model.</summary>
    public static Search Begin(string algorithm, OrderBook book, SolveOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(book);
        options ??= new SolveOptions();
        CheckOptions(algorithm, options);
        CheckColumns(algorithm, book.Steps);

        // A table larger than the machine must end as a memory limit, not as a failed allocation.
        Search search = Search.Begin(
            book,
            options with
            {
                MemoryLimit = Math.Min(options.MemoryLimit, MachineMemory),
            },
            cancellation
        );
        if (search.Instance.Features.Except(Features.Paper) is { IsEmpty: false } beyond)
        {
            throw new OrderBookException(
                $"The paper's model has no {beyond.InWords()}, so {algorithm} cannot plan this. Use the algorithm auto."
            );
        }
        search.Statistics.BeginPass(algorithm);
        return search;
    }

    /// <summary>The weight w_j. Makespan is the weighted completion time with weights (0, …, 0, 1), as in Theorem 2.3.</summary>
    public static long WeightOf(this Instance instance, int j) =>
        instance.Objective == Objective.WeightedCompletion ? instance.Orders.Weight[j]
        : j == instance.Count - 1 ? 1
        : 0;

    /// <summary>Words the usual refusals in full. Whatever this lets through still has to be among the paper's features.</summary>
    private static void CheckOptions(string algorithm, SolveOptions options)
    {
        string? objective = options.Objective switch
        {
            Objective.WeightedTardiness => "weighted-tardiness",
            Objective.MaxLateness => "max-lateness",
            Objective.WeightedLate => "weighted-late",
            _ => null,
        };
        if (objective is not null)
        {
            throw new OrderBookException(
                $"The objective {objective} is outside the paper's model; {algorithm} minimises makespan or weighted-completion. Use the algorithm auto."
            );
        }

        if (options.MoreMachines is [var more, ..])
        {
            throw new OrderBookException(
                $"The machine {more.Id} is outside the paper's model; {algorithm} plans for M1 and M2 alone. Use the algorithm auto."
            );
        }

        if (options.Previous is not null)
        {
            throw new OrderBookException(
                $"A previous plan is outside the paper's model; {algorithm} plans afresh. Use the algorithm auto."
            );
        }

        if (options.Overtake > 0)
        {
            throw new OrderBookException(
                $"Overtaking is outside the paper's model; {algorithm} keeps the book's sequence. Use the algorithm auto."
            );
        }

        string? found =
            options.M1Ready > 0 ? "A ready time for M1 (m1-ready)"
            : options.M2Ready > 0 ? "A ready time for M2 (m2-ready)"
            : options.M1Closed?.Any() == true ? "The shop's calendar for M1"
            : options.M2Closed?.Any() == true ? "The shop's calendar for M2"
            : null;
        if (found is not null)
        {
            throw new OrderBookException(
                $"{found} is outside the paper's model; {algorithm} needs both machines open from time 0 on. Use the algorithm auto."
            );
        }
    }

    private static void CheckColumns(string algorithm, OrderSteps orders)
    {
        // A status that says only "open" asks for nothing.
        bool isUnderWay =
            orders[Columns.Status] is not null
            && Enumerable.Range(0, orders.Count).Any(order => orders.StatusOf(order) != OrderStatus.Open);
        ColumnSet harmless = isUnderWay ? default : ColumnSet.Of(Columns.Status, Columns.Remaining);
        List<Column> beyond = [.. orders.Used.Except(Features.Paper.Columns).Except(harmless)];
        if (beyond.Count == 0)
            return;
        string those = beyond.Count == 1 ? "that column" : "those columns";
        throw new OrderBookException(
            $"the paper's model has no {string.Join(", ", beyond)}; {algorithm} takes only roughing, finishing and weight. "
                + $"Use the algorithm auto, or remove {those}.",
            beyond[0].Name,
            orders.FirstUseOf(beyond[0])
        );
    }
}
