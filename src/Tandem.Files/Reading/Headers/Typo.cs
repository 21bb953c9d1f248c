namespace Tandem.Files;

/// <summary>Spots typing slips.</summary>
internal static class Typo
{
    /// <summary>Whether one letter, or two in a long word, was added, dropped, changed or swapped with its neighbour.</summary>
    public static bool IsNear(string typed, string word) => IsWithin(typed, word, word.Length >= 8 ? 2 : 1);

    private static bool IsWithin(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int slips)
    {
        int same = a.CommonPrefixLength(b);
        a = a[same..];
        b = b[same..];
        if (a.IsEmpty || b.IsEmpty)
            return a.Length + b.Length <= slips;
        if (slips-- == 0)
            return false;
        return IsWithin(a[1..], b, slips)
            || IsWithin(a, b[1..], slips)
            || IsWithin(a[1..], b[1..], slips)
            || (a.Length > 1 && b.Length > 1 && a[0] == b[1] && a[1] == b[0] && IsWithin(a[2..], b[2..], slips));
    }
}
