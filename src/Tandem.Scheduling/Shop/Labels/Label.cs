using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>A partial plan: when M1 and M2 come free, and its cost so far. Labels sort in that sequence.</summary>
internal struct Label<TCost> : IComparable<Label<TCost>>
    where TCost : struct, IBinaryInteger<TCost>
{
    public long H,
        C;
    public TCost Cost;

    /// <summary>Its parent and last machine; see <see cref="Ancestry"/>.</summary>
    public int Link;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int CompareTo(Label<TCost> other) =>
        H != other.H ? H.CompareTo(other.H)
        : C != other.C ? C.CompareTo(other.C)
        : Cost != other.Cost ? Cost.CompareTo(other.Cost)
        : Link.CompareTo(other.Link);
}
