using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>What the page sends: its table, the API's options, and whatever else one route needs.</summary>
internal sealed class PageQuestion
{
    // The year 3000, in milliseconds since 1970.
    private const long LatestNow = 32_503_680_000_000;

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

    public string? TimeZone => reading.TimeZone ?? reading.Shop?.TimeZone;

    /// <summary>The present minute by the browser's clock, which is the one that the planner goes by.</summary>
    public DateTimeOffset Now =>
        Sent.Now is { } milliseconds and > 0 and < LatestNow
            ? DateTimeOffset.FromUnixTimeSeconds(milliseconds / 60_000 * 60)
            : throw Malformed();

    public static Refusal Malformed() =>
        new(StatusCodes.Status400BadRequest, "The server cannot read what the page sent. Reload the page.");

    public LoadedBook Read(Sheet sheet, string? start = null) =>
        sheet.Read(reading with { Start = start ?? reading.Start });

    /// <summary>Null if the table has a fault. It can be saved, and its unit changed, all the same.</summary>
    public LoadedBook? ReadIfSound()
    {
        try
        {
            return Read(Sent.Sheet);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public Screening Screen() => new(Sent.Sheet.Skipped(reading));

    public PlanningRequest Request(Sheet sheet) =>
        KeptSetup.Apply(Sent.Setups, Question.RequestOf(Read(sheet), Options, call.Limits));

    /// <summary>A new plan, close to the previous one, and no worse than the memo's if that still fits the book.</summary>
    public PlanAnswer Solve()
    {
        PlanningRequest request = Request(Sent.Sheet);
        PlanningRequest searching = request
            .StartingFrom(Sent.Quoted ?? Sent.Memo)
            .CloseTo(ShownPlan.Restore(Sent.Previous, request.Book));
        return Planner.Solve(searching.Keeping(Sent.Quoted), Cancellation);
    }

    /// <summary>The plan that the page is showing. A search that ran out of time might not find the same one again.</summary>
    public PlanAnswer Shown() => Planner.Solve(Request(Sent.Sheet).Restoring(Sent.Memo), Cancellation);

    private static Body Parse(ReadOnlySpan<byte> json)
    {
        try
        {
            if (
                JsonSerializer.Deserialize(json, WebJson.Compact.Body) is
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

        throw Malformed();
    }

    internal sealed record Body(
        Sheet Sheet,
        JsonElement Options,
        string? Memo = null,
        ChartView? View = null,
        int? Row = null,
        JsonElement? Shop = null,
        string? Previous = null,
        string? Quoted = null,
        KeptSetup?[]? Setups = null,
        int[]? Reported = null,
        long? Now = null,
        string? Machine = null,
        Dictionary<string, string>? Ready = null
    );
}
