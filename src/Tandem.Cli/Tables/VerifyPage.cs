using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Cli;

/// <summary>A verification for people: each broken rule, the plan's value, and its distance from the optimum.</summary>
internal static class VerifyPage
{
    public static void Print(VerifyAnswer answer, Page page)
    {
        IReadOnlyList<Violation> violations = answer.Verification.Violations;
        page.Heading(
            violations.Count == 0
                ? "The plan is valid"
                : $"The plan has {NumberText.Count(violations.Count, "violation")}"
        );
        page.List(violations, "violation", violation =>
            page.Paragraph(
                answer.RowOf(violation) is { } row ? $"Row {row}: {violation.Message}" : violation.Message,
                2,
                2
            )
        );

        PlanDocument best = answer.Document;
        string objective = best.Solution.Objective.Title();
        if (answer.Verification.Value is { } value)
        {
            page.Paragraph(
                answer.Distance is { } distance
                    ? $"{objective} {best.Amount(value)}, {Comparison(answer, value, distance)}."
                    : $"{objective} {best.Amount(value)} as it stands."
            );
        }

        if (violations.Count == 0 && answer.Optimum is not null)
            return;
        if (answer.Optimum is { } optimum)
            page.Paragraph($"The best valid plan has {best.Amount(optimum)}.");
        else
            page.Paragraph($"Tandem's own search: {best.Headline()}. {string.Join(' ', best.Explanation())}");
    }

    private static string Comparison(VerifyAnswer answer, Rational value, Rational distance)
    {
        PlanDocument best = answer.Document;
        if (distance == 0)
            return "proven optimal";
        if (answer.Optimum is not { } optimum)
            return $"at most {best.Amount(distance)} above the optimum, which is not proven";
        return $"{best.Amount(distance)}{(optimum > 0 ? $" ({NumberText.Share(value - optimum, optimum)})" : "")} above the optimum of {best.Amount(optimum)}";
    }
}
