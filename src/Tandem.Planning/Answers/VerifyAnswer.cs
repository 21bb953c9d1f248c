using System.Text.Json;
using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The answer to <c>verify</c>. Its document is the best plan that Tandem itself found, for comparison.</summary>
internal sealed record VerifyAnswer : Answer
{
    private readonly LoadedPlan plan;

    public VerifyAnswer(Verification verification, LoadedPlan plan, PlanDocument best)
        : base(best)
    {
        Verification = verification;
        this.plan = plan;
        Notices = [.. best.Source.Notices, .. plan.Notices];
    }

    public Verification Verification { get; }

    public Rational? LowerBound => Document.Solution.LowerBound;

    /// <summary>The optimum, if the search proved it or the plan being verified reaches the bound.</summary>
    public Rational? Optimum =>
        Document.Solution.Status == SolveStatus.Optimal || (Verification.IsValid && Verification.Value == LowerBound)
            ? LowerBound
            : null;

    /// <summary>How far a valid plan is above the optimum; without a proven optimum, the most that it can be.</summary>
    public Rational? Distance => Verification.IsValid ? Verification.Value - LowerBound : null;

    /// <summary>The distance as a fraction of the larger of value and bound, like a solution's gap.</summary>
    public double? Gap => Verification.IsValid ? NumberText.GapBetween(Verification.Value, LowerBound) : null;

    /// <summary>The plan file's row that a violation is on, if it is on one.</summary>
    public int? RowOf(Violation violation) => violation.Place is { } place ? plan.Rows[place] : null;

    public override bool CanWrite(OutputFormat format) => format == OutputFormat.Json;

    public override void Write(OutputFormat format, Stream stream)
    {
        if (!CanWrite(format))
        {
            throw new InputException(
                ProblemCode.NotApplicable,
                Setting.Format,
                $"found {Spelling.Of(format)}; a verification is written only as json.",
                Setting.Format
            );
        }

        JsonAnswer.Write(stream, WriteMembers);
    }

    private void WriteMembers(Utf8JsonWriter json)
    {
        json.WriteString("objective", Spelling.Of(Document.Solution.Objective));
        json.WriteBoolean("valid", Verification.IsValid);
        json.WriteExact("value", Verification.Value);
        json.WriteExact("optimum", Optimum);
        json.WriteBound(LowerBound, Optimum ?? (Verification.IsValid ? Verification.Value : null));
        json.WriteExact("distance", Distance);
        json.WriteGap(Gap);
        json.WriteUnitAndClock(Document.Source);
        json.WriteNotices(Notices);
        json.WriteObjects("violations", Verification.Violations, violation =>
        {
            json.WriteString("kind", Spelling.Of(violation.Kind));
            if (violation.OrderIndex is { } index)
                json.WriteOrder(Document, index);
            if (violation.Place is { } place)
                json.WriteNumber("place", place);
            if (RowOf(violation) is { } row)
                json.WriteNumber("row", row);
            json.WriteString("message", violation.Message);
        });
    }
}
