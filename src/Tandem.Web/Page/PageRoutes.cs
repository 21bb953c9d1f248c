using Tandem.Files;

namespace Tandem.Web;

/// <summary>What only the page asks for. These routes are no part of the API, and change with the page.</summary>
internal static class PageRoutes
{
    public static IReadOnlyList<(string Path, Func<Call, Reply> Answer)> All { get; } =
    [
        ("/page/cells", Cells),
        ("/page/shop", CheckedShop),
        (
            "/page/plan",
            Asked(question =>
                Reply.Json(
                    new PlanView(question.Sent.Sheet, question.Solve(question.Sent.Sheet).Document, question.Sent.View)
                )
            )
        ),
        (
            "/page/chart",
            Asked(question =>
                Reply.Json(new PlanView(question.Sent.Sheet, question.Shown().Document, question.Sent.View).Chart)
            )
        ),
        ("/page/pin-costs", Asked(question => Reply.Json(PinCosts.Of(question)))),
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
        Submission submission = SubmissionReader.Read(call, ["sheet", "encoding"]);
        Upload? file = submission.Required(Submission.Book, "a file");
        ReadOptions options = Question.OptionsOf(submission).Reading;
        submission.ThrowIfAnyError();
        return Reply.Json(OpenedFile.Of(file!, options));
    }

    private static Reply CheckedShop(Call call)
    {
        try
        {
            Shop shop = ShopReader.Read(call.Body, "Shop");
            return Reply.Json(ShopView.Of(shop with { TimeZone = shop.TimeZone ?? call.Request.Query["timeZone"] }));
        }
        catch (InputException bad)
        {
            IEnumerable<string> lines = bad.Problems.Select(problem => PageWording.Of(problem.WithPlace()));
            throw new Refusal(400, string.Join('\n', lines));
        }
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
