namespace Tandem.Scheduling;

/// <summary>Carries a shop's state over from a previous plan.</summary>
public static class Replanning
{
    /// <summary>
    /// Takes the machine of each running task from <see cref="SolveOptions.Previous"/>, where the book does not name it.
    /// With <paramref name="asPlanned"/>, every order without a status is also taken to have followed that plan until
    /// time 0. That needs the plan's times, and closed periods that reach back to its start.
    /// </summary>
    /// <exception cref="OrderBookException">A time that is needed is missing, or every order is done.</exception>
    public static Resumption Resume(OrderBook book, SolveOptions options, bool asPlanned)
    {
        ArgumentNullException.ThrowIfNull(book);
        ArgumentNullException.ThrowIfNull(options);
        if (options.Previous is not { } lines)
            throw new ArgumentException("There is no previous plan to resume.", nameof(options));
        if (!asPlanned && book.Steps[Columns.Status] is null)
            return new Resumption(book, options, [.. Enumerable.Range(0, book.Count)]);

        var previous = new PreviousPlan(book, lines);
        var progress = new PlannedProgress(options);
        Order[] orders =
        [
            .. book.Select(
                (order, index) => Resumed(order, index, previous[index], asPlanned ? progress : null, options)
            ),
        ];
        int[] kept = [.. Enumerable.Range(0, orders.Length).Where(index => orders[index].Status != OrderStatus.Done)];
        if (kept.Length == 0)
        {
            throw new OrderBookException(
                "Every order is done by now in the previous plan, so there is nothing left to plan."
            );
        }

        // The lines of orders that are done must not be matched to others with the same label.
        ProposedOrder[] linesLeft =
        [
            .. lines
                .Zip(previous.OrderOfLine)
                .Where(pair => pair.Second is { } index && orders[index].Status != OrderStatus.Done)
                .Select(pair =>
                    pair.First with
                    {
                        Label = orders[pair.Second!.Value].Label,
                        Index = Array.BinarySearch(kept, pair.Second.Value),
                        Completion = previous.CompletionOf(pair.Second.Value),
                    }
                ),
        ];
        SolveOptions resumed = asPlanned ? progress.WithSetups(book, previous, kept) : options;
        return new Resumption(new OrderBook(orders), resumed with { Previous = linesLeft }, kept);
    }

    private static Order Resumed(
        Order order,
        int index,
        ProposedOrder? line,
        PlannedProgress? progress,
        SolveOptions options
    )
    {
        if (line is null)
            return order;
        if (order.Status is null)
            return progress?.Of(order, index, line) ?? order;

        // A machine that the book rules out, or the shop no longer has, is left for the planner to name.
        ShopMachine[] shop = options.AllMachines();
        bool mayRough =
            Array.Exists(shop, machine => machine.Id == line.Machine)
            && order.RoughingMachines?.Contains(line.Machine) != false;
        if (order is { Status: OrderStatus.Roughing, Machine: null } && mayRough)
            return order with { Machine = line.Machine };

        bool finishes = Array.Exists(shop, machine =>
            machine.Id == line.FinishingMachine && machine.Role == MachineRole.Finishing
        );
        bool mayFinish = finishes && order.FinishingMachines?.Contains(line.FinishingMachine) != false;
        return order.Status == OrderStatus.Finishing && mayFinish
            ? order with
            {
                FinishingMachines = [line.FinishingMachine],
            }
            : order;
    }
}
