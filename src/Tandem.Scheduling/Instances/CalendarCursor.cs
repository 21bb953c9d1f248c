using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// Answers as a <see cref="Calendar"/> does, and remembers the shift of its last answer. A search asks about sorted
/// labels, so nearly every question falls in the same shift as the one before. Each thread needs its own copy.
/// </summary>
internal struct CalendarCursor(Calendar? calendar)
{
    private WorkingShift byTime = calendar is null ? WorkingShift.Endless : default;
    private WorkingShift byOpenTime = calendar is null ? WorkingShift.Endless : default;

    /// <inheritdoc cref="Calendar.OpenTimeAt"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long OpenTimeAt(long time)
    {
        if (time <= byTime.ClosedSince || time > byTime.End)
            byTime = calendar!.ShiftAt(time);
        return unchecked(Math.Max(time, byTime.Start) - byTime.ClosedBefore);
    }

    /// <inheritdoc cref="Calendar.FirstReaching"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FirstReaching(long openTime)
    {
        long time = unchecked(openTime + byOpenTime.ClosedBefore);
        if (time > byOpenTime.Start && time <= byOpenTime.End)
            return time;
        byOpenTime = calendar!.ShiftReaching(openTime);
        return openTime + byOpenTime.ClosedBefore;
    }

    /// <inheritdoc cref="Calendar.End"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long End(long from, long length) =>
        calendar is null || length == 0 ? unchecked(from + length) : FirstReaching(OpenTimeAt(from) + length);
}
