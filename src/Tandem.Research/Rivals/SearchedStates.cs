using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tandem.Research;

/// <summary>
/// The least cost at which each depth and lag has been searched. When the memory budget is used up it learns no new
/// states, which slows the search but leaves it exact.
/// </summary>
internal sealed class SearchedStates(Search search, long otherBytes)
{
    // An entry and its bucket take 52 bytes, and a growing dictionary holds its old and its doubled arrays at once.
    private const int BytesPerState = 3 * 56;

    // Growing past this many would keep the search from its clock for too long.
    private const int MostStates = 1 << 22;

    private readonly long capacity = Math.Min((search.Budget.MemoryLimit - otherBytes) / BytesPerState, MostStates);
    private readonly Dictionary<(int Depth, long Lag), Int128> costs = [];

    /// <summary>Records a visit. False if the state was searched before at no greater cost.</summary>
    public bool Improves(int depth, long lag, Int128 cost)
    {
        ref Int128 least = ref CollectionsMarshal.GetValueRefOrNullRef(costs, (depth, lag));
        if (Unsafe.IsNullRef(ref least))
        {
            if (costs.Count < capacity && search.Fits(otherBytes + ((costs.Count + 1L) * BytesPerState)))
                costs.Add((depth, lag), cost);
            return true;
        }

        if (least <= cost)
            return false;
        least = cost;
        return true;
    }
}
