using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What the page suggests without being asked.</summary>
internal static class Proposals
{
    private const int FirstHourOfDay = 6;

    /// <summary>The present, unless all the book's dates are over: then the morning of the first.</summary>
    public static object Start(PageQuestion question)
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

        return new { start };
    }

    /// <summary>A plan with fewer late orders than the one on screen, if planning for that finds one.</summary>
    public static object FewerLate(PageQuestion question)
    {
        PlanDocument shown = question.Shown().Document;
        if (shown.Solution.Plan is null || shown.Solution.Objective == Objective.WeightedLate || !shown.Features.HasDue)
            return new { };
        PlanningRequest request = question.Request(question.Sent.Sheet) with { Objective = Objective.WeightedLate };
        PlanDocument other = Planner.Solve(request.StartingFrom(shown.Plan), question.Cancellation).Document;
        if (other.Solution.Plan is null || other.LateOrders().Length >= shown.LateOrders().Length)
            return new { };
        return new { Late = other.LateOrders().Length, Memo = SavedPlans.Save(other.Solution) };
    }
}
