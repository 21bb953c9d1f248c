using Tandem.Files;

namespace Tandem.Planning;

/// <summary>Brings a request up to its start, by its previous plan.</summary>
internal static class Resuming
{
    /// <summary>
    /// The request as it is planned: its book knows the machine of each running task and, if all went as planned, each
    /// order's progress, and has lost the orders that are done. Resuming it again changes nothing.
    /// </summary>
    /// <exception cref="InputException">There is no plan with dates to follow, or nothing is left to plan.</exception>
    public static PlanningRequest Resumed(this PlanningRequest request)
    {
        if (request.Resumption is not null)
            return request;
        if (request.AsPlanned)
            CheckCanFollow(request);
        if (request.Previous is not { } previous)
            return request;

        LoadedBook book = request.Book;
        try
        {
            Resumption resumption = Replanning.Resume(book.Book, request.ToSolveOptions(), request.AsPlanned);
            IEnumerable<Notice> taken = request.AsPlanned
                ? WhatWasTaken(book, previous.Source, resumption)
                : IfUnrelated(book.Book, previous);
            LoadedBook left = book.Keeping(resumption.Book, resumption.Kept) with
            {
                Notices = [.. book.Notices, .. previous.Notices, .. taken],
            };
            return request with { Book = left, Resumption = resumption };
        }
        catch (OrderBookException fault)
        {
            throw book.Locate(fault);
        }
    }

    private static void CheckCanFollow(PlanningRequest request)
    {
        if (request.Previous is not { } previous)
        {
            throw Cannot(
                $"there is no plan to follow; {Hint.Add(Setting.Previous)} with the last plan.",
                Setting.Previous
            );
        }
        if (request.Book.Clock is null)
        {
            throw Cannot(
                $"it is not known how far the previous plan has come; {Hint.Add(Setting.Start)}{Hint.Example(Setting.Start, "now")}.",
                Setting.Start
            );
        }
        if (!previous.IsDated)
        {
            throw Cannot(
                $"{previous.Source} has no times with dates; expected a plan that was made with {Setting.Start}.",
                Setting.Previous
            );
        }
        if (previous.HasNoLabels && previous.Orders.Count != request.Book.Book.Count)
        {
            throw Cannot(
                $"{previous.Source} does not name its orders, and the book has gained or lost some; expected a plan with an order column.",
                Setting.Previous
            );
        }
    }

    private static InputException Cannot(Sentence reason, Setting settledBy) =>
        new(ProblemCode.NeedsSetting, Setting.AsPlanned, reason, settledBy);

    // An order that is done is in no later plan. Unless the book says so, it would come back the day after as a new one.
    private static IEnumerable<Notice> WhatWasTaken(LoadedBook book, string source, Resumption resumption)
    {
        string[] done = LabelsWithout(book.Book, resumption.Kept);
        if (done.Length > 0)
        {
            yield return new Notice(
                $"Done as planned, and left out: {Findings.List(done)}. Set the status to done before the next replan."
            );
        }

        IEnumerable<int> known = resumption.Options.Previous!.Select(line => line.Index!.Value);
        IEnumerable<int> stated = Enumerable
            .Range(0, resumption.Book.Count)
            .Where(order => resumption.Book[order].Status is not null);
        string[] added = LabelsWithout(resumption.Book, known.Concat(stated));
        if (added.Length > 0)
            yield return new Notice($"Not in {source}, and so taken as not yet begun: {Findings.List(added)}.");
    }

    // It is probably the wrong file, and the answer would otherwise just say that nothing changed.
    private static Notice[] IfUnrelated(OrderBook book, LoadedPrevious previous)
    {
        HashSet<string?> planned = [.. previous.Orders.Select(line => line.Label)];
        if (previous.HasNoLabels || Enumerable.Range(0, book.Count).Select(book.LabelOf).Any(planned.Contains))
            return [];
        return
        [
            new Notice($"None of the orders in {previous.Source} is in the book, so nothing of that plan was kept."),
        ];
    }

    private static string[] LabelsWithout(OrderBook book, IEnumerable<int> orders) =>
        [.. Enumerable.Range(0, book.Count).Except(orders).Select(book.LabelOf)];
}
