using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One machine left to itself. It goes through the book, is paid a price for each task that it chooses to do, and pays
/// its share for the time that takes, setups included. A backward pass finds the cheapest such route in linear time.
/// </summary>
internal sealed class MachineRoute(WorkshopModel model, int slot)
{
    private readonly Choices[] choices = new Choices[model.Count];
    private readonly double[] costByTooling = new double[model.Toolings.Count];

    /// <summary>For each order, the least cost from there on for a machine that is set up for nothing.</summary>
    public double[] Cold { get; } = new double[model.Count + 1];

    /// <summary>For each task, the least cost from its order on for a machine that waits to do it or a later one of its kind.</summary>
    public double[] Warm { get; } = new double[2 * model.Count];

    /// <summary>The backward pass. Prices go by task: 2 × order, and 1 more for the finishing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double share, double[] prices)
    {
        costByTooling.AsSpan().Fill(double.PositiveInfinity);
        for (int order = model.Count - 1; order >= 0; order--)
        {
            int roughingTool = model.Toolings.For(order, TaskKind.Roughing);
            int finishingTool = model.Toolings.For(order, TaskKind.Finishing);
            double skip = Cold[order + 1];
            double finishingSetup = share * model.Setup(order, TaskKind.Finishing);
            Choices chosen = Choices.None;
            chosen |= costByTooling[roughingTool] < skip ? Choices.KeepsRoughingTool : 0;
            chosen |= costByTooling[finishingTool] < skip ? Choices.KeepsFinishingTool : 0;

            // What each task costs from here on, if the machine is already set up for it.
            double finishing =
                TaskCost(order, TaskKind.Finishing, share, prices) + Math.Min(skip, costByTooling[finishingTool]);
            double afterRoughing = Math.Min(skip, costByTooling[roughingTool]);
            if (finishingSetup + finishing < afterRoughing)
            {
                afterRoughing = finishingSetup + finishing;
                chosen |= Choices.FinishesAfterRoughing;
            }

            double roughing = TaskCost(order, TaskKind.Roughing, share, prices) + afterRoughing;

            double coldRoughing = (share * model.Setup(order, TaskKind.Roughing)) + roughing;
            double coldFinishing = finishingSetup + finishing;
            Cold[order] = Math.Min(skip, Math.Min(coldRoughing, coldFinishing));
            if (Cold[order] < skip)
                chosen |= coldRoughing <= coldFinishing ? Choices.RoughsIfCold : Choices.FinishesIfCold;

            chosen |= Lower(2 * order, roughingTool, roughing) ? Choices.RoughsIfWarm : 0;
            chosen |= Lower((2 * order) + 1, finishingTool, finishing) ? Choices.FinishesIfWarm : 0;
            choices[order] = chosen;
        }
    }

    /// <summary>Follows the cheapest route, adds <paramref name="copies"/> to each task that it does, and returns its time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Follow(double[] timesDone, int copies)
    {
        double time = 0;
        int tooling = Toolings.None;
        for (int order = 0; order < model.Count; order++)
        {
            Choices chosen = choices[order];
            bool isCold = tooling == Toolings.None;
            int roughingTool = model.Toolings.For(order, TaskKind.Roughing);
            int finishingTool = model.Toolings.For(order, TaskKind.Finishing);
            bool roughs = isCold
                ? chosen.HasFlag(Choices.RoughsIfCold)
                : tooling == roughingTool && chosen.HasFlag(Choices.RoughsIfWarm);
            bool finishes = isCold
                ? chosen.HasFlag(Choices.FinishesIfCold)
                : tooling == finishingTool && chosen.HasFlag(Choices.FinishesIfWarm);
            if (roughs)
            {
                time +=
                    model.Duration(order, TaskKind.Roughing, slot)
                    + (isCold ? model.Setup(order, TaskKind.Roughing) : 0);
                timesDone[2 * order] += copies;
                tooling = chosen.HasFlag(Choices.KeepsRoughingTool) ? roughingTool : Toolings.None;
                finishes = chosen.HasFlag(Choices.FinishesAfterRoughing);
            }

            if (finishes)
            {
                time +=
                    model.Duration(order, TaskKind.Finishing, slot)
                    + (isCold || roughs ? model.Setup(order, TaskKind.Finishing) : 0);
                timesDone[(2 * order) + 1] += copies;
                tooling = chosen.HasFlag(Choices.KeepsFinishingTool) ? finishingTool : Toolings.None;
            }
        }

        return time;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double TaskCost(int order, TaskKind task, double share, double[] prices) =>
        model.Allows(order, task, slot)
            ? (share * model.Duration(order, task, slot)) - prices[(2 * order) + (int)task]
            : double.PositiveInfinity;

    /// <summary>True if a machine with the tooling does better to take this task than to wait for a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Lower(int task, int tooling, double cost)
    {
        if (tooling == Toolings.None)
            return false;
        bool isCheaper = cost < costByTooling[tooling];
        if (isCheaper)
            costByTooling[tooling] = cost;
        Warm[task] = costByTooling[tooling];
        return isCheaper;
    }

    /// <summary>What the cheapest route does at one order, for each way of coming to it.</summary>
    [Flags]
    private enum Choices : byte
    {
        None = 0,
        RoughsIfCold = 1,
        FinishesIfCold = 2,
        RoughsIfWarm = 4,
        FinishesIfWarm = 8,
        FinishesAfterRoughing = 16,
        KeepsRoughingTool = 32,
        KeepsFinishingTool = 64,
    }
}
