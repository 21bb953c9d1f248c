using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What only the page asks for. These routes are no part of the API, and change with the page.</summary>
internal static class PageRoutes
{
    public static IReadOnlyList<(string Path, Func<Call, Reply> Answer)> All { get; } =
    [
        ("/page/cells", Cells),
        ("/page/shop", CheckedShop),
        ("/page/shop-change", Asked(question => Reply.Json(ShopChange.Of(question)))),
        ("/page/plan", Asked(question => Reply.Json(ViewOf(question, question.Solve())))),
        ("/page/chart", Asked(question => Reply.Json(ViewOf(question, question.Shown()).Chart))),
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

    private static PlanView ViewOf(PageQuestion question, PlanAnswer answer) =>
        new(question.Sent.Sheet, answer.Document, question.Sent.View);

    private static Reply Cells(Call call)
    {
        Submission submission = SubmissionReader.Read(call, ["sheet", "encoding", Submission.Shop]);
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
        return new Reply(format.MediaType(), stream =>
            EditedBook.Write(question.Sent.Sheet, question.Options.Reading.Unit, format, stream)
        )
        {
            FileName = $"book.{Spelling.Of(format)}",
        };
    }
}
