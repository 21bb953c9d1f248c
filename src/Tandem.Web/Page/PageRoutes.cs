using Tandem.Files;

namespace Tandem.Web;

/// <summary>What only the page asks for. These routes are no part of the API, and change with the page.</summary>
internal static class PageRoutes
{
    public static IReadOnlyList<(string Path, Func<Call, Reply> Answer)> All { get; } =
    [
        ("/page/cells", Cells),
        ("/page/shop", CheckedShop),
        ("/page/shop-change", Asked(question => Reply.Json(ShopChange.Of(question)))),
        ("/page/screen", Asked(question => Reply.Json(new { Skipped = question.Skipped() }))),
        ("/page/proposed-start", Asked(question => Reply.Json(Proposals.Start(question)))),
        ("/page/stated-units", Asked(question => Reply.Json(StatedUnits.Of(question)))),
        ("/page/plan", Asked(question => Reply.Json(new PlanView(question, question.Solve().Document)))),
        ("/page/chart", Asked(question => Reply.Json(new PlanView(question, question.Shown().Document).Chart))),
        ("/page/now", Asked(question => Reply.Json(new MoveToNow(question)))),
        ("/page/fewer-late", Asked(question => Reply.Json(Proposals.FewerLate(question)))),
        ("/page/work-list", Asked(question => Reply.Json(WorkListView.Of(question)))),
        ("/page/pin-costs", Asked(question => Reply.Json(PinPricing.Of(question)))),
        ("/page/fairness", Asked(question => Reply.Json(FairnessOffer.Of(question)))),
        ("/page/quote", Asked(question => Reply.Json(QuoteView.Of(question)))),
        ("/page/plan-file", Asked(question => ApiRoutes.ReplyWith(question.Shown(), question.Format))),
        ("/page/book-file", Asked(BookFile)),
    ];

    private static Func<Call, Reply> Asked(Func<PageQuestion, Reply> answer) =>
        call =>
        {
            try
            {
                return answer(new PageQuestion(call));
            }
            catch (InputException bad)
            {
                throw PageWording.Refusal(bad.Problems);
            }
        };

    private static Reply Cells(Call call)
    {
        Submission submission = SubmissionReader.Read(call, ["sheet", "encoding", "operation", Submission.Shop]);
        Upload? file = submission.Required(Submission.Book, "a file");
        ReadOptions? options = Question.ReadingOf(submission, Question.OptionsOf(submission));
        submission.ThrowIfAnyError();
        return Reply.Json(OpenedFile.Of(file!, options!));
    }

    private static Reply CheckedShop(Call call)
    {
        Shop shop = ShopView.Read(call.Body);
        return Reply.Json(ShopView.Of(shop with { TimeZone = shop.TimeZone ?? call.Request.Query["timeZone"] }));
    }

    private static Reply BookFile(PageQuestion question)
    {
        OutputFormat format = question.Format == OutputFormat.Xlsx ? OutputFormat.Xlsx : OutputFormat.Csv;
        return new Reply(format.MediaType(), stream => EditedBook.Write(question, format, stream))
        {
            FileName = $"book.{Spelling.Of(format)}",
        };
    }
}
