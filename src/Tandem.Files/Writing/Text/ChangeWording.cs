namespace Tandem.Files;

/// <summary>How an order differs from the book's sequence, and from the previous plan.</summary>
internal static class ChangeWording
{
    /// <summary>"2 earlier" or "1 later", in places; empty for an order at its place in the book.</summary>
    public static string Move(this PlanDocument document, int order)
    {
        int places = document.PlacesMoved(order);
        return places == 0 ? "" : $"{Math.Abs(places)} {(places < 0 ? "earlier" : "later")}";
    }

    /// <summary>"roughed on M2 instead of M1; 2 places earlier; done 3 h later".</summary>
    public static string Describe(this PlanDocument document, PlanChange change)
    {
        int place = document.Plan.PlaceOf(change.OrderIndex);
        Step step = document.Plan.Assignment[place];
        List<string> parts = [];
        if (change.PreviousMachine is { } rougher)
            parts.Add($"roughed on {document.NameOf(step.Rougher)} instead of {document.NameOf(rougher)}");
        if (change.PreviousFinishingMachine is { } finisher)
            parts.Add($"finished on {document.NameOf(step.Finisher)} instead of {document.NameOf(finisher)}");
        if (change.PreviousPlace is { } previous)
        {
            parts.Add(
                $"{NumberText.Count(Math.Abs(place - previous), "place")} {(place < previous ? "earlier" : "later")}"
            );
        }
        if (change.Delay > 0)
            parts.Add($"done {document.Elapsed(change.Delay)} later");
        return string.Join("; ", parts);
    }
}
