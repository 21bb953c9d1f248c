using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>Sends each instance to the fastest engine that supports all that it uses.</summary>
internal static class Engines
{
    public static IEngine For(Instance instance, Tuning tuning)
    {
        Features used = instance.Features;
        if (tuning.TwoMachineEngines && tuning.UseLagModel && LagEngine.Shared.Supports.Covers(used))
            return LagEngine.Shared;
        if (tuning.TwoMachineEngines && LabellingEngine.Shared.Supports.Covers(used))
            return LabellingEngine.Shared;
        if (WorkshopEngine.Shared.Supports.Covers(used))
            return WorkshopEngine.Shared;

        Features beyond = used.Except(WorkshopEngine.Shared.Supports);
        throw new OrderBookException($"No engine can plan with {beyond.InWords()}.");
    }

    // Not inlined, so that no slot in the caller's frame keeps an engine's tables alive once it is done.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Run(Search search, Algorithm algorithm, Tuning tuning) =>
        For(search.Instance, tuning).Run(search, algorithm, tuning);

    public static Solution Solve(OrderBook book, Search search, Algorithm algorithm, Tuning tuning)
    {
        if (search.Previous is { } previous)
            search.OfferToKeep(SteadyPlan.Of(search.Instance, previous));
        Run(search, algorithm, tuning);
        search.KeepIfGoodEnough();
        if (algorithm == Algorithm.Auto)
            TieBreak.Run(search, tuning);
        return Conclude(book, search, tuning);
    }

    /// <summary>The search's solution, with the reason if there is no plan.</summary>
    public static Solution Conclude(OrderBook book, Search search, Tuning tuning)
    {
        bool isInfeasible = search.Best is null && search.IsProven;
        return search.ToSolution(book, isInfeasible ? new ConflictSearch(search, tuning).Explain() : null);
    }
}
