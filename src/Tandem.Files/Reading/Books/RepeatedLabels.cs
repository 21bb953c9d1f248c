using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>Orders may share a label, but a row pasted twice looks the same, so the user is told.</summary>
internal static class RepeatedLabels
{
    public static void Note(List<string?> labels, Findings findings)
    {
        if (!AreRising(labels) && Repeated(labels) is { Count: > 0 } repeated)
        {
            findings.Note(
                $"Some order labels are repeated, and each row was kept as its own order: {Findings.List([.. repeated.Distinct()])}."
            );
        }
    }

    // Large books are mostly numbered in sequence, which proves the labels distinct without a table of them.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreRising(List<string?> labels)
    {
        string previous = "";
        foreach (string? label in labels)
        {
            if (label is null)
                continue;
            if (
                label.Length < previous.Length
                || (label.Length == previous.Length && string.CompareOrdinal(label, previous) <= 0)
            )
            {
                return false;
            }

            previous = label;
        }

        return true;
    }

    private static List<string> Repeated(List<string?> labels)
    {
        var seen = new HashSet<string>(labels.Count);
        List<string> repeated = [];
        foreach (string? label in labels)
        {
            if (label is not null && !seen.Add(label))
                repeated.Add(label);
        }

        return repeated;
    }
}
