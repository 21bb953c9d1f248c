using Microsoft.AspNetCore.Http;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>A route of the API, with the names that it takes beside the book.</summary>
internal sealed record ApiRoute(string Path, IReadOnlyList<string> Names, Func<Call, Reply> Answer);

/// <summary>The public API. Each route checks all of its input, asks <see cref="Planner"/>, and answers as the command line would.</summary>
internal static class ApiRoutes
{
    /// <summary>The names that every route takes.</summary>
    public static IReadOnlyList<string> SharedNames { get; } =
    [.. Question.Names, Submission.Previous, Submission.NameOf(Setting.AsPlanned)];

    public static IReadOnlyList<string> SolveNames { get; } = [.. SharedNames, Submission.Format];

    public static IReadOnlyList<string> QuoteNames { get; } = [.. SolveNames, .. Question.NewOrderNames];

    public static IReadOnlyList<string> VerifyNames { get; } = [.. SharedNames, Submission.Plan];

    public static IReadOnlyList<string> FairnessNames { get; } =
    [.. SolveNames.Except([Submission.NameOf(Setting.Overtake)])];

    public static IReadOnlyList<ApiRoute> All { get; } =
    [
        new("/api/v1/solve", SolveNames, Solve),
        new("/api/v1/quote", QuoteNames, Quote),
        new("/api/v1/verify", VerifyNames, Verify),
        new("/api/v1/fairness", FairnessNames, Fairness),
    ];

    /// <summary>The answer as a file. Without a plan, a table or chart has nothing to show, so JSON says why.</summary>
    public static Reply ReplyWith(Answer answer, OutputFormat format)
    {
        if (!answer.CanWrite(format))
            format = OutputFormat.Json;
        string stem = answer is FairnessAnswer ? "fairness" : "plan";
        return new Reply(format.MediaType(), stream => answer.Write(format, stream))
        {
            FileName = format == OutputFormat.Json ? null : $"{stem}.{Spelling.Of(format)}",
            Status = answer is PlanAnswer or QuoteAnswer ? Spelling.Of(answer.Document.Status) : null,
        };
    }

    private static Reply Solve(Call call)
    {
        Submission submission = SubmissionReader.Read(call, SolveNames);
        OutputFormat format = FormatOf(submission, call.Request);
        PlanningRequest? request = RequestOf(submission, Question.OptionsOf(submission), call);
        return ReplyWith(Answered(submission, () => Planner.Solve(request!, call.Cancellation)), format);
    }

    private static Reply Quote(Call call)
    {
        Submission submission = SubmissionReader.Read(call, QuoteNames);
        OutputFormat format = FormatOf(submission, call.Request);
        TypedOptions options = Question.OptionsOf(submission);
        NewOrder? order = submission.Attempt(Submission.Book, options.NewOrder);
        PlanningRequest? request = RequestOf(submission, options, call);
        return ReplyWith(Answered(submission, () => Planner.Quote(request!, order!, call.Cancellation)), format);
    }

    private static Reply Verify(Call call)
    {
        Submission submission = SubmissionReader.Read(call, VerifyNames);
        Upload? file = submission.Required(Submission.Plan, "each order's machine, with or without times");
        PlanningRequest? request = RequestOf(submission, Question.OptionsOf(submission), call);
        LoadedPlan? plan =
            file is null || request is null
                ? null
                : submission.Attempt(Submission.Plan, () => PlanReader.Read(file.Bytes, file.Name, request.Book));
        return ReplyWith(
            Answered(submission, () => Planner.Verify(request!, plan!, call.Cancellation)),
            OutputFormat.Json
        );
    }

    private static Reply Fairness(Call call)
    {
        // The planner says why it takes no limit on overtaking, which is more help than calling the name unknown.
        Submission submission = SubmissionReader.Read(call, SolveNames);
        OutputFormat format = FormatOf(submission, call.Request);
        if (submission.TextOf(Setting.Format) is not null && format is not (OutputFormat.Json or OutputFormat.Svg))
        {
            submission.Refuse(
                ProblemCode.NotApplicable,
                Submission.Format,
                $"found {Spelling.Of(format)}; expected json or svg."
            );
        }
        PlanningRequest? request = RequestOf(submission, Question.OptionsOf(submission), call);
        return ReplyWith(Answered(submission, () => Planner.Fairness(request!, call.Cancellation)), format);
    }

    /// <summary>Plans only if every step before it succeeded, so that none of their results is null.</summary>
    private static Answer Answered(Submission submission, Func<Answer> plan)
    {
        submission.ThrowIfAnyError();
        Answer? answer = submission.Attempt(Submission.Book, plan);
        submission.ThrowIfAnyError();
        return answer!;
    }

    private static PlanningRequest? RequestOf(Submission submission, TypedOptions options, Call call)
    {
        Question.CheckLimits(submission, options, call.Limits);
        Upload? file = submission.Required(Submission.Book, "orders with the fields roughing and finishing");
        if (Question.ReadingOf(submission, options) is not { } reading || file is null)
            return null;
        PlanningRequest? request = submission.Attempt(Submission.Book, () =>
            Question.RequestOf(BookReader.Read(file.Bytes, file.Name, reading), options, call.Limits) with
            {
                Solve = call.Settings.Solve,
            }
        );
        if (request is not null && submission.File(Submission.Previous) is { } plan)
        {
            request = submission.Attempt(Submission.Previous, () =>
                request with
                {
                    Previous = PreviousPlanReader.Read(plan.Bytes, plan.Name, request.Book),
                }
            );
        }

        return request is null ? null : submission.Attempt(Submission.Book, request.Resumed);
    }

    // Some clients list HTML first in every request, so Accept counts only when it names one type.
    private static OutputFormat FormatOf(Submission submission, HttpRequest request)
    {
        try
        {
            if (submission.TextOf(Setting.Format) is { } text)
                return Spelling.Parse<OutputFormat>(Setting.Format, text);
        }
        catch (InputException bad)
        {
            submission.Note(Submission.Book, bad.Problems);
        }

        string? wanted = request.GetTypedHeaders().Accept is [var only] ? only.MediaType.Value : null;
        return Enum.GetValues<OutputFormat>()
            .FirstOrDefault(
                format => format.MediaType().Split(';')[0].Equals(wanted, StringComparison.OrdinalIgnoreCase),
                OutputFormat.Json
            );
    }
}
