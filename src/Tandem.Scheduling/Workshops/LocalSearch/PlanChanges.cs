using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>One place of a plan under local search: the order, and the slots of its two machines.</summary>
internal record struct Placing(int Order, byte Rougher, byte Finisher);

/// <summary>Makes random changes to a plan: to its machines and, if orders may overtake, to its sequence.</summary>
internal sealed class PlanChanges(WorkshopModel model, Dice dice)
{
    private readonly Instance instance = model.Instance;
    private readonly int machines = model.Machines.Length;
    private readonly bool restrictsMachines = model.Instance.Orders.Used.Overlaps(
        ColumnSet.Of(Columns.Machine, Columns.FinishingMachine)
    );

    private readonly bool hasChoiceOfMachines = Enumerable
        .Range(0, model.Count)
        .Any(order =>
            model.Instance.Allowed(order, TaskKind.Roughing).Count
                + model.Instance.Allowed(order, TaskKind.Finishing).Count
            > 2
        );

    /// <summary>Changes the plan between two places, and returns those. The result may break a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int First, int Last) Make(Span<Placing> plan)
    {
        int first = dice.Below(plan.Length);
        bool resequences = instance.Overtake > 0 && (!hasChoiceOfMachines || dice.Below(3) > 0);
        if (!resequences)
            return (first, first + ChangeMachines(plan[first..]));

        // Most orders belong near where they are, and a short move is also quick to value.
        int reach = dice.Below(4) switch
        {
            0 => plan.Length,
            1 => 24,
            _ => 6,
        };
        int last = first + 1 + dice.Below(Math.Min(reach, 2 * instance.Overtake));
        if (last >= plan.Length)
        {
            last = first;
            first = dice.Below(first + 1);
        }

        Resequence(plan[first..(last + 1)]);
        return (first, last);
    }

    /// <summary>Whether the orders between two places are all on machines and at places that they may have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsAllowed(ReadOnlySpan<Placing> plan, ReadOnlySpan<Placing> before, int first, int last)
    {
        bool differs = false;
        for (int place = first; place <= last; place++)
        {
            Placing placing = plan[place];
            if (Math.Abs(placing.Order - place) > instance.Overtake)
                return false;
            if (
                restrictsMachines
                && !(
                    model.Allows(placing.Order, TaskKind.Roughing, placing.Rougher)
                    && model.Allows(placing.Order, TaskKind.Finishing, placing.Finisher)
                )
            )
            {
                return false;
            }
            differs |= placing != before[place];
        }

        return differs;
    }

    /// <summary>Moves the first order to the end or the last to the front, or exchanges the two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Resequence(Span<Placing> stretch)
    {
        Placing first = stretch[0];
        Placing last = stretch[^1];
        switch (dice.Below(4))
        {
            case 0:
                stretch[1..].CopyTo(stretch);
                stretch[^1] = first;
                break;
            case 1:
                stretch[..^1].CopyTo(stretch[1..]);
                stretch[0] = last;
                break;
            case 2:
                stretch[0] = last;
                stretch[^1] = first;
                break;
            default:
                // The orders take over each other's machines too.
                stretch[0].Order = last.Order;
                stretch[^1].Order = first.Order;
                break;
        }
    }

    /// <summary>Changes machines from the first order on, and returns how many places further the change reaches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChangeMachines(Span<Placing> rest)
    {
        int near = Math.Min(1 + dice.Below(8), rest.Length - 1);
        switch (dice.Below(model.HasOneFinisher ? 4 : 7))
        {
            case 0:
                rest[0].Rougher = (byte)dice.Below(machines);
                return 0;
            case 1:
                (rest[0].Rougher, rest[near].Rougher) = (rest[near].Rougher, rest[0].Rougher);
                return near;
            case 2:
                rest[0].Rougher = (byte)dice.Below(machines);
                rest[near].Rougher = (byte)dice.Below(machines);
                return near;
            case 3:
                int reach = dice.Below(2) == 0 ? near : dice.Below(rest.Length);
                Exchange(rest[..(reach + 1)], (byte)dice.Below(machines), (byte)dice.Below(machines));
                return reach;
            case 4:
                rest[0].Finisher = AnyFinisher();
                return 0;
            case 5:
                (rest[0].Finisher, rest[near].Finisher) = (rest[near].Finisher, rest[0].Finisher);
                return near;
            default:
                rest[0].Rougher = (byte)dice.Below(machines);
                rest[near / 3].Finisher = AnyFinisher();
                return near / 3;
        }
    }

    private byte AnyFinisher() => (byte)(model.FirstFinisher + dice.Below(machines - model.FirstFinisher));

    /// <summary>Lets two machines take over each other's tasks, as far as their roles allow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Exchange(Span<Placing> stretch, byte one, byte other)
    {
        bool bothFinish = one >= model.FirstFinisher && other >= model.FirstFinisher;
        foreach (ref Placing placing in stretch)
        {
            placing.Rougher = Exchanged(placing.Rougher, one, other);
            if (bothFinish)
                placing.Finisher = Exchanged(placing.Finisher, one, other);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte Exchanged(byte slot, byte one, byte other)
    {
        if (slot == one)
            return other;
        return slot == other ? one : slot;
    }
}
