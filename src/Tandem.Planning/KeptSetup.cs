namespace Tandem.Planning;

/// <summary>What a machine is set up for at the start, in a form that a client can keep while its book changes.</summary>
/// <param name="Machine">The machine.</param>
/// <param name="IsForFinishing">Which task it is set up for.</param>
/// <param name="Family">The family, if the order has one.</param>
/// <param name="Label">The order.</param>
internal sealed record KeptSetup(Machine Machine, bool IsForFinishing, string? Family = null, string? Label = null)
{
    public static KeptSetup[] Of(Resumption resumption) =>
        [
            .. (resumption.Options.Setups ?? []).Select(setup => new KeptSetup(
                setup.Machine,
                setup.Task == TaskKind.Finishing,
                setup.Family,
                setup.Order is { } order ? resumption.Book.LabelOf(order) : null
            )),
        ];

    /// <summary>The request, with its machines so set up. It can take no previous plan after this.</summary>
    public static PlanningRequest Apply(KeptSetup?[]? setups, PlanningRequest request)
    {
        if (setups is null or [])
            return request;
        OrderBook book = request.Book.Book;
        int[] orders = [.. Enumerable.Range(0, book.Count)];
        MachineSetup[] inShop =
        [
            .. setups
                .OfType<KeptSetup>()
                .Where(setup => request.Book.Machines.Find(setup.Machine) is not null)
                .Select(setup => new MachineSetup(
                    setup.Machine,
                    setup.IsForFinishing ? TaskKind.Finishing : TaskKind.Roughing,
                    setup.Family,
                    orders.Cast<int?>().FirstOrDefault(order => book.LabelOf(order!.Value) == setup.Label)
                )),
        ];
        return request with
        {
            Resumption = new Resumption(book, request.ToSolveOptions() with { Setups = inShop }, orders),
        };
    }
}
