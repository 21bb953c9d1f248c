using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What the page suggests without being asked.</summary>
internal static class Proposals
{
    private const int FirstHourOfDay = 6;

    /// <summary>The present, unless all the book's dates are over: then the morning of the first.</summary>
    public static ProposedStart Start(PageQuestion question)
    {
        var fromNow = new ShopClock(question.Now, TimeUnit.Minutes, question.TimeZone);
        string start = CellText.StartOf(0, fromNow);
        try
        {
            LoadedBook book = question.Read(question.Sent.Sheet, start);
            Rational[] ends =
            [
                .. book.Book.SelectMany(order => new[] { order.Due, order.Deadline }).OfType<Rational>(),
            ];
            if (ends.Length > 0 && ends.Max() < 0)
            {
                // A date alone means its day's end, which the clock shows as the next day.
                DateTime day = book.Clock!.Local(ends.Min()).AddHours(-FirstHourOfDay).AddSeconds(-1).Date;
                start = CellText.StartOf(book.Clock.TimeOf(day.AddHours(FirstHourOfDay)), book.Clock);
            }
        }
        catch (InputException)
        {
            // Planning from the present then shows what else the book needs.
        }

        return new ProposedStart(start);
    }

    /// <summary>A plan with fewer late orders than the one on screen, if planning for that finds one.</summary>
    public static FewerLate FewerLate(PageQuestion question)
    {
        PlanDocument shown = question.Shown().Document;
        if (shown.Solution.Plan is null || shown.Solution.Objective == Objective.WeightedLate || !shown.Features.HasDue)
            return new FewerLate();
        PlanningRequest request = question.Request(question.Sent.Sheet) with { Objective = Objective.WeightedLate };
        PlanDocument other = Planner.Solve(request.StartingFrom(shown.Plan), question.Cancellation).Document;
        if (other.Solution.Plan is null || other.LateOrders().Length >= shown.LateOrders().Length)
            return new FewerLate();
        return new FewerLate(other.LateOrders().Length, SavedPlans.Save(other.Solution));
    }
}

internal sealed record ProposedStart(string Start);

/// <summary>How many orders are late in the other plan, and that plan. Empty if there is none with fewer.</summary>
internal sealed record FewerLate(int? Late = null, string? Memo = null);
