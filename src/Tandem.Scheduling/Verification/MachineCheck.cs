namespace Tandem.Scheduling;

/// <summary>Checks that the shop has a line's two machines, that they can do their tasks, and that the order allows them.</summary>
internal static class MachineCheck
{
    public static void Check(Order order, ProposedOrder line, ShopMachine[] shop, ViolationLog log)
    {
        ShopMachine? rougher = Array.Find(shop, machine => machine.Id == line.Machine);
        IReadOnlyCollection<Machine>? roughers = order.Machine is { } pin ? [pin] : order.RoughingMachines;
        bool isRoughed = order.Status is OrderStatus.Roughed or OrderStatus.Finishing;
        if (!isRoughed && rougher is null)
        {
            log.Note(ViolationKind.Machine, $"is roughed on {line.Machine}, which the shop does not have");
        }
        else if (!isRoughed && roughers?.Contains(line.Machine) == false)
        {
            log.Note(
                ViolationKind.Pin,
                $"is pinned to {MachineSet.Of(roughers).InWords()}, but is roughed on {line.Machine}"
            );
        }

        ShopMachine? finisher = Array.Find(shop, machine => machine.Id == line.FinishingMachine);
        if (finisher is null)
        {
            log.Note(ViolationKind.Machine, $"is finished on {line.FinishingMachine}, which the shop does not have");
        }
        else if (finisher.Role != MachineRole.Finishing)
        {
            log.Note(ViolationKind.Machine, $"is finished on {line.FinishingMachine}, which only roughs");
        }
        else if (order.FinishingMachines?.Contains(line.FinishingMachine) == false)
        {
            string allowed = MachineSet.Of(order.FinishingMachines).InWords();
            log.Note(ViolationKind.Pin, $"must be finished on {allowed}, but is finished on {line.FinishingMachine}");
        }
    }
}
