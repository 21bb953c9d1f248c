using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A partial plan: when M1 is free, when M2 is free, and its cost so far. Labels sort in that sequence.</summary>
internal struct Label<TCost> : IComparable<Label<TCost>>
    where TCost : struct, IBinaryInteger<TCost>
{
    public long M1Free;
    public long M2Free;
    public TCost Cost;

    /// <summary>Its parent and last machine; see <see cref="BackPointers"/>.</summary>
    public int Link;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int CompareTo(Label<TCost> other)
    {
        if (M1Free != other.M1Free)
            return M1Free.CompareTo(other.M1Free);
        if (M2Free != other.M2Free)
            return M2Free.CompareTo(other.M2Free);
        if (Cost != other.Cost)
            return Cost.CompareTo(other.Cost);
        return Link.CompareTo(other.Link);
    }
}
