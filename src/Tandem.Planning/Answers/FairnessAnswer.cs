using System.Text.Json;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The answer to <c>fairness</c>. Its document is the widest limit's, which has a plan if any limit has.</summary>
internal sealed record FairnessAnswer : Answer
{
    public FairnessAnswer(IReadOnlyList<FairnessLevel> levels, LoadedBook book)
        : this(new FairnessDocument(book, levels)) { }

    private FairnessAnswer(FairnessDocument fairness)
        : base(fairness.Widest) => Fairness = fairness;

    public FairnessDocument Fairness { get; }

    public override bool CanWrite(OutputFormat format) => format is OutputFormat.Json or OutputFormat.Svg;

    public override void Write(OutputFormat format, Stream stream)
    {
        if (!CanWrite(format))
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                Setting.Format,
                $"found {Spelling.Of(format)}; a comparison of limits is written only as json or svg.",
                Setting.Format
            );
        }

        if (format == OutputFormat.Json)
            JsonAnswer.Write(stream, WriteMembers);
        else
            FairnessChart.Write(Fairness, new FairnessView(), stream);
    }

    private void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("objective", Spelling.Of(Document.Solution.Objective));
        json.WriteUnitAndClock(Document.Source);
        json.WriteNotices(Notices);
        json.WriteObjects("limits", Fairness.Levels, level => WriteLevel(json, level));
    }

    private void WriteLevel(Utf8JsonWriter json, FairnessLevel level)
    {
        json.WriteOvertake(level.Overtake);
        json.WriteOutcome(level.Solution);
        json.WriteExact("saving", level.Saving);
        json.WriteCount("lateOrders", level.LateOrders);
        json.WriteCount("delayedOrders", level.DelayedOrders);
        json.WriteExact("longestDelay", level.LongestDelay);
        if (level.MostDelayedOrder is { } order)
        {
            json.WriteStartObject("mostDelayed");
            json.WriteOrder(Document, order);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("mostDelayed");
        }
    }
}
