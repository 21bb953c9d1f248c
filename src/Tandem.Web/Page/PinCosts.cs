using Tandem.Files;

namespace Tandem.Web;

/// <summary>What pins cost in the objective, found by planning with and without them.</summary>
/// <param name="All">The book's pins together; null if it has none.</param>
/// <param name="M1">Pinning the selected order to M1, against leaving it free.</param>
/// <param name="M2">The same for M2.</param>
/// <param name="OutOfTime">Whether a longer search might give better figures.</param>
internal sealed record PinCosts(string? All, string? M1, string? M2, bool OutOfTime)
{
    public static PinCosts Of(PageQuestion question)
    {
        Sheet sheet = question.Sent.Sheet;
        PlanDocument shown = question.Shown().Document;
        string? all = null;
        bool outOfTime = false;
        if (shown.Source.Book.Count(order => order.Machine is not null) is var pins and > 0)
        {
            string? extra = Extra(shown, Solve(sheet.WithoutPins()));
            all = $"{NumberText.Count(pins, "pin")} cost{(pins == 1 ? "s" : "")} {extra ?? "nothing"}";
        }

        if (question.Sent.Row is not { } row || row < 0 || row >= sheet.Rows.Length)
            return new PinCosts(all, null, null, outOfTime);

        // A free order goes to one machine or the other, so the better of these two is its plan without a pin.
        PlanDocument onM1 = Solve(sheet.WithPin(row, Machine.M1)),
            onM2 = Solve(sheet.WithPin(row, Machine.M2));
        return new PinCosts(all, Cost(onM1, onM2), Cost(onM2, onM1), outOfTime);

        PlanDocument Solve(Sheet variant)
        {
            PlanDocument document = question.Solve(variant).Document;
            outOfTime |= document.Solution.StopReason == StopReason.TimeLimit;
            return document;
        }
    }

    private static string Cost(PlanDocument pinned, PlanDocument other) =>
        pinned.Solution.Status switch
        {
            SolveStatus.Infeasible => "breaks a deadline",
            SolveStatus.Unknown => "no plan found",
            _ => Extra(pinned, other) is { } extra ? $"costs {extra}" : "costs nothing",
        };

    /// <summary>Null only if it is proven that the other plan is no better.</summary>
    private static string? Extra(PlanDocument pinned, PlanDocument other)
    {
        if (other.Solution.Status == SolveStatus.Infeasible || pinned.Solution.Value <= other.Solution.LowerBound)
            return null;
        Rational extra = Rational.Max(0, pinned.Solution.Value - other.Solution.Value ?? 0);
        bool proven = pinned.Solution.Status == SolveStatus.Optimal && other.Solution.Status == SolveStatus.Optimal;
        return proven ? pinned.Amount(extra) : $"about {pinned.Amount(extra)}";
    }
}
