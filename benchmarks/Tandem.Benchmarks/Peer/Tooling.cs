using Google.OrTools.Sat;

namespace Tandem.Benchmarks;

/// <summary>That one task of an order is done on one machine, at one place of the sequence.</summary>
internal sealed record Choice(int Order, Machine Machine, BoolVar IsTaken);

/// <summary>
/// Follows what one machine is set up for, through a <see cref="ChainModel"/>. A state gets a variable only where a task
/// could use it, which in the book's sequence is one for each task.
/// </summary>
internal sealed class Tooling(CpModel cp, OrderSteps orders)
{
    private readonly Dictionary<(TaskKind Task, long Family), State> states = [];

    /// <summary>Adds the machine's next turn, in which it takes at most one of the choices, and gives the time for its setup.</summary>
    public LinearExpr SetupBefore(TaskKind task, List<Choice> choices)
    {
        LinearExprBuilder time = LinearExpr.NewBuilder();
        if (!orders.HasSetups)
            return time;

        foreach (IGrouping<long, Choice> family in choices.GroupBy(FamilyOf))
        {
            BoolVar? isSetUp = states.TryGetValue((task, family.Key), out State? before) ? Lasts(before) : null;
            foreach (Choice choice in family)
            {
                long setup = orders[Columns.SetupFor(task)]?[choice.Order] ?? 0;
                time.AddTerm(isSetUp is null ? choice.IsTaken : NeedsSetup(choice, isSetUp), setup);
            }

            List<BoolVar> sources = [.. family.Select(choice => choice.IsTaken)];
            if (isSetUp is not null)
                sources.Add(isSetUp);
            if (family.Key != OrderSteps.Blank)
                states[(task, family.Key)] = new State(sources, []);
        }

        foreach (((TaskKind Task, long Family) setFor, State state) in states)
        {
            IEnumerable<Choice> others = choices.Where(choice => setFor != (task, FamilyOf(choice)));
            state.EndedBy.AddRange(others.Select(choice => choice.IsTaken));
        }

        return time;
    }

    private long FamilyOf(Choice choice) => orders[Columns.Family]?[choice.Order] ?? OrderSteps.Blank;

    /// <summary>Whether the state came about and nothing has ended it since.</summary>
    private BoolVar Lasts(State state)
    {
        BoolVar lasts = cp.NewBoolVar("");
        cp.AddBoolOr([lasts.Not(), .. state.Sources]);
        foreach (BoolVar other in state.EndedBy)
            cp.AddImplication(lasts, other.Not());
        foreach (BoolVar source in state.Sources)
            cp.AddBoolOr([lasts, source.Not(), .. state.EndedBy]);
        return lasts;
    }

    private BoolVar NeedsSetup(Choice choice, BoolVar isSetUp)
    {
        BoolVar needsSetup = cp.NewBoolVar("");
        cp.AddBoolOr([needsSetup, choice.IsTaken.Not(), isSetUp]);
        cp.AddBoolAnd([choice.IsTaken, isSetUp.Not()]).OnlyEnforceIf(needsSetup);
        return needsSetup;
    }

    private sealed record State(List<BoolVar> Sources, List<BoolVar> EndedBy);
}
