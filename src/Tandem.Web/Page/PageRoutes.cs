using System.Text.Json.Serialization.Metadata;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>What only the page asks for. These routes are no part of the API, and change with the page.</summary>
internal static class PageRoutes
{
    public static IReadOnlyList<(string Path, Func<Call, Reply> Answer)> All { get; } =
    [
        ("/page/cells", Cells),
        ("/page/shop", CheckedShop),
        ("/page/shop-change", Asked(ShopChange.Of, Json.ShopChange)),
        ("/page/screen", Asked(question => question.Screen(), Json.Screening)),
        ("/page/proposed-start", Asked(Proposals.Start, Json.ProposedStart)),
        ("/page/stated-units", Asked(StatedUnits.Of, Json.StatedUnits)),
        ("/page/plan", Asked(question => PlanView.Of(question, question.Solve()), Json.PlanView)),
        ("/page/chart", Asked(question => PlanView.Of(question, question.Shown()).Chart!, Json.Chart)),
        ("/page/now", Asked(MoveToNow.Of, Json.MoveToNow)),
        ("/page/fewer-late", Asked(Proposals.FewerLate, Json.FewerLate)),
        ("/page/work-list", Asked(WorkListView.Of, Json.WorkListView)),
        ("/page/pin-costs", Asked(PinPricing.Of, Json.PinCosts)),
        ("/page/fairness", Asked(FairnessOffer.Of, Json.FairnessOffer)),
        ("/page/quote", Asked(QuoteView.Of, Json.QuoteView)),
        ("/page/plan-file", Asked(question => ApiRoutes.ReplyWith(question.Shown(), question.Format))),
        ("/page/book-file", Asked(BookFile)),
    ];

    private static WebJson Json => WebJson.Compact;

    private static Func<Call, Reply> Asked<T>(Func<PageQuestion, T> answer, JsonTypeInfo<T> type) =>
        Asked(question => Reply.Json(answer(question), type));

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
        return Reply.Json(OpenedFile.Of(file!, options!), Json.OpenedFile);
    }

    private static Reply CheckedShop(Call call)
    {
        Shop shop = ShopView.Read(call.Body);
        return Reply.Json(
            ShopView.Of(shop with { TimeZone = shop.TimeZone ?? call.Request.Query["timeZone"] }),
            Json.JsonObject
        );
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
