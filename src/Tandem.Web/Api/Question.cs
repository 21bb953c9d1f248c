using Microsoft.AspNetCore.Http;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Turns a submission into the command line's request, within the server's limits.</summary>
internal static class Question
{
    /// <summary>The names that every planning route takes, beside the book.</summary>
    public static IReadOnlyList<string> Names { get; } =
    [.. TypedOptions.Common.Select(Submission.NameOf), Submission.Shop, Submission.Column];

    public static IReadOnlyList<string> NewOrderNames { get; } = [.. TypedOptions.OfNewOrder.Select(Submission.NameOf)];

    public static TypedOptions OptionsOf(Submission submission)
    {
        var options = new TypedOptions(submission.TextOf, submission.TextsOf);
        submission.Note(Submission.Book, options.Problems);
        return options;
    }

    /// <summary>How to read the book; null if the shop is at fault, without which the book's faults would be guesses.</summary>
    public static ReadOptions? ReadingOf(Submission submission, TypedOptions options)
    {
        ReadOptions reading = options.Reading;
        if (submission.File(Submission.Shop) is not { } file)
            return reading;
        return submission.Attempt(Submission.Shop, () =>
            reading with
            {
                Shop = ShopReader.Read(file.Bytes, Submission.Shop, reading.Encoding),
            }
        );
    }

    /// <summary>Refuses a limit past the server's, rather than quietly searching less than was asked.</summary>
    public static void CheckLimits(Submission submission, TypedOptions options, ServerLimits limits)
    {
        if (options.TimeLimit is { } time && (time > limits.SolveTime || time == Timeout.InfiniteTimeSpan))
        {
            submission.Refuse(
                ProblemCode.PastLimit,
                "timeLimit",
                $"found {submission.TextOf(Setting.TimeLimit)}; expected at most this server's limit of {limits.SolveTime.TotalSeconds} seconds."
            );
        }

        if (options.MemoryLimit > limits.SolveMemory)
        {
            submission.Refuse(
                ProblemCode.PastLimit,
                "memoryLimit",
                $"found {submission.TextOf(Setting.MemoryLimit)}; expected at most this server's limit of {ServerLimits.Size(limits.SolveMemory)}."
            );
        }
    }

    public static PlanningRequest RequestOf(LoadedBook book, TypedOptions options, ServerLimits limits)
    {
        if (book.Book.Count > limits.Orders)
        {
            throw new Refusal(
                StatusCodes.Status413PayloadTooLarge,
                $"The book has {book.Book.Count:N0} orders, which is past this server's limit of {limits.Orders:N0}."
            );
        }

        PlanningRequest request = options.Request(book);
        return request with
        {
            TimeLimit =
                request.TimeLimit > limits.SolveTime || request.TimeLimit == Timeout.InfiniteTimeSpan
                    ? limits.SolveTime
                    : request.TimeLimit,
            MemoryLimit = Math.Min(request.MemoryLimit, limits.SolveMemory),
            Threads = Math.Min(request.Threads, limits.SolveThreads),
        };
    }
}
