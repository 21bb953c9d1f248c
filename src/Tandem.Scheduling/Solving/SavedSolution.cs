using System.Globalization;

namespace Tandem.Scheduling;

/// <summary>A solution as one short text, from which it can be rebuilt without searching.</summary>
internal static class SavedSolution
{
    /// <summary>The bound in steps, the reason for stopping, a hex digit for each task's machine, and the sequence.</summary>
    public static string? Of(Solution solution)
    {
        if (solution is not { Plan: { } plan, LowerBound: { } bound })
            return null;
        Assignment assignment = plan.Assignment;
        Int128 boundInSteps = (bound / plan.Instance.Value(1)).Numerator;
        string machines = Convert.ToHexString([
            .. assignment.ToSteps().Select(step => (byte)((16 * (int)step.Rougher) + (int)step.Finisher)),
        ]);
        string sequence = string.Join(',', assignment.Sequence ?? []);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{boundInSteps};{solution.StopReason};{machines};{sequence}"
        );
    }

    /// <summary>Null if the text is no valid plan of this book, or its bound is above the plan's value.</summary>
    public static Solution? Restore(string saved, OrderBook book, SolveOptions options)
    {
        if (saved.Split(';') is not [var boundText, var reasonText, var machines, var sequence])
            return null;
        if (!Int128.TryParse(boundText, CultureInfo.InvariantCulture, out Int128 bound))
            return null;
        if (!Enum.TryParse(reasonText, out StopReason reason) || !Enum.IsDefined(reason))
            return null;

        var search = Search.Begin(book, options, CancellationToken.None);
        if (
            Steps(machines, sequence, search.Instance) is not { } steps
            || !search.Offer(Assignment.Of(steps))
            || bound > search.Value
        )
        {
            return null;
        }
        search.RaiseBound(bound);
        return search.ToSolution(book, stopReason: reason);
    }

    private static Step[]? Steps(string machines, string sequence, Instance instance)
    {
        if (machines.Length != 2 * instance.Count || !machines.All(char.IsAsciiHexDigit))
            return null;
        int[] inBook = [.. Enumerable.Range(0, instance.Count)];
        int[] orders = sequence.Length == 0 ? inBook : Array.ConvertAll(sequence.Split(','), Number);
        if (!orders.Order().SequenceEqual(inBook))
            return null;

        byte[] pairs = Convert.FromHexString(machines);
        Step[] steps =
        [
            .. orders.Zip(pairs, (order, pair) => new Step(order, (Machine)(pair / 16), (Machine)(pair % 16))),
        ];
        bool fitsShop = steps.All(step =>
            instance.Shop.All.Contains(step.Rougher) && instance.Shop.Finishers.Contains(step.Finisher)
        );
        return fitsShop ? steps : null;

        static int Number(string text) =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : -1;
    }
}
