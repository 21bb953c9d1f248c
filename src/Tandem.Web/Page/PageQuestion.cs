using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What the page sends: its table, the API's options, and whatever else one route needs.</summary>
internal sealed class PageQuestion
{
    private readonly Call call;
    private readonly ReadOptions reading;
    private readonly Submission submission = new(ApiRoutes.QuoteNames);

    public PageQuestion(Call call)
    {
        this.call = call;
        Sent = Parse(call.Body.Span);
        SubmissionReader.ReadJson(JsonMarshal.GetRawUtf8Value(Sent.Options).ToArray(), submission);
        Options = Question.OptionsOf(submission);
        ReadOptions? read = Question.ReadingOf(submission, Options);
        submission.ThrowIfAnyError();
        reading = read!;
    }

    public Body Sent { get; }

    public TypedOptions Options { get; }

    public MachineList Machines => MachineList.Of(reading);

    public CancellationToken Cancellation => call.Cancellation;

    public OutputFormat Format => Spelling.Parse<OutputFormat>(Setting.Format, submission.TextOf(Setting.Format) ?? "");

    public string TextOf(Setting setting) => submission.TextOf(setting) ?? "";

    public PlanningRequest Request(Sheet sheet) => Question.RequestOf(sheet.Read(reading), Options, call.Limits);

    /// <summary>A new plan, from the one that was sent if that still fits the book.</summary>
    public PlanAnswer Solve() => Planner.Solve(Request(Sent.Sheet).StartingFrom(Sent.Memo), Cancellation);

    /// <summary>The plan that the page is showing. A search that ran out of time might not find the same one again.</summary>
    public PlanAnswer Shown() => Planner.Solve(Request(Sent.Sheet).Restoring(Sent.Memo), Cancellation);

    private static Body Parse(ReadOnlySpan<byte> json)
    {
        try
        {
            if (
                JsonSerializer.Deserialize<Body>(json, WebJson.Options) is
                { Sheet.IsWellFormed: true, Options.ValueKind: JsonValueKind.Object } body
            )
            {
                return body;
            }
        }
        catch (JsonException)
        {
            // Refused below.
        }

        throw new Refusal(
            StatusCodes.Status400BadRequest,
            "The server cannot read what the page sent. Reload the page."
        );
    }

    internal sealed record Body(
        Sheet Sheet,
        JsonElement Options,
        string? Memo = null,
        ChartView? View = null,
        int? Row = null,
        JsonElement? Shop = null
    );
}
