using Microsoft.AspNetCore.Http;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>The public API. Each route checks all of its input, asks <see cref="Planner"/>, and answers as the command line would.</summary>
internal static class ApiRoutes
{
    public static IReadOnlyList<string> SolveNames { get; } = [.. Question.Names, Submission.Format];

    public static IReadOnlyList<string> QuoteNames { get; } = [.. SolveNames, .. Question.NewOrderNames];

    public static IReadOnlyList<string> VerifyNames { get; } = [.. Question.Names, Submission.Plan];

    public static IReadOnlyList<(string Path, Func<Call, Reply> Answer)> All { get; } =
    [("/api/v1/solve", Solve), ("/api/v1/quote", Quote), ("/api/v1/verify", Verify)];

    /// <summary>The answer as a file. Without a plan, a table or chart has nothing to show, so JSON says why.</summary>
    public static Reply ReplyWith(Answer answer, OutputFormat format)
    {
        if (!answer.CanWrite(format))
            format = OutputFormat.Json;
        return new Reply(format.MediaType(), stream => answer.Write(format, stream))
        {
            FileName = format == OutputFormat.Json ? null : $"plan.{Spelling.Of(format)}",
            Status = answer is VerifyAnswer ? null : Spelling.Of(answer.Document.Solution.Status),
        };
    }

    private static Reply Solve(Call call)
    {
        Submission submission = SubmissionReader.Read(call, SolveNames);
        OutputFormat format = FormatOf(submission, call.Request);
        PlanningRequest? request = RequestOf(submission, Question.OptionsOf(submission), call.Limits);
        return ReplyWith(Answered(submission, () => Planner.Solve(request!, call.Cancellation)), format);
    }

    private static Reply Quote(Call call)
    {
        Submission submission = SubmissionReader.Read(call, QuoteNames);
        OutputFormat format = FormatOf(submission, call.Request);
        TypedOptions options = Question.OptionsOf(submission);
        NewOrder? order = submission.Attempt(Submission.Book, options.NewOrder);
        PlanningRequest? request = RequestOf(submission, options, call.Limits);
        return ReplyWith(Answered(submission, () => Planner.Quote(request!, order!, call.Cancellation)), format);
    }

    private static Reply Verify(Call call)
    {
        Submission submission = SubmissionReader.Read(call, VerifyNames);
        Upload? file = submission.Required(Submission.Plan, "each order's machine, with or without times");
        PlanningRequest? request = RequestOf(submission, Question.OptionsOf(submission), call.Limits);
        LoadedPlan? plan =
            file is null || request is null
                ? null
                : submission.Attempt(Submission.Plan, () => PlanReader.Read(file.Bytes, file.Name, request.Book));
        return ReplyWith(
            Answered(submission, () => Planner.Verify(request!, plan!, call.Cancellation)),
            OutputFormat.Json
        );
    }

    /// <summary>Plans only if every step before it succeeded, so that none of their results is null.</summary>
    private static Answer Answered(Submission submission, Func<Answer> plan)
    {
        submission.ThrowIfAnyError();
        Answer? answer = submission.Attempt(Submission.Book, plan);
        submission.ThrowIfAnyError();
        return answer!;
    }

    private static PlanningRequest? RequestOf(Submission submission, TypedOptions options, ServerLimits limits)
    {
        Question.CheckLimits(submission, options, limits);
        Upload? file = submission.Required(Submission.Book, "orders with the fields roughing and finishing");
        if (Question.ReadingOf(submission, options) is not { } reading || file is null)
            return null;
        return submission.Attempt(Submission.Book, () =>
            Question.RequestOf(BookReader.Read(file.Bytes, file.Name, reading), options, limits)
        );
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
            .FirstOrDefault(format => format.MediaType().Split(';')[0] == wanted, OutputFormat.Json);
    }
}
