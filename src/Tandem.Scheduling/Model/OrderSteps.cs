using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// A book's columns as whole numbers in flat arrays: times and weights in steps, machines as the bits of a
/// <see cref="MachineSet"/>, and families by number. A column is null when it says nothing that its default does not.
/// Nobody writes to the arrays.
/// </summary>
internal sealed class OrderSteps
{
    /// <summary>Marks a blank cell in a column without a default. As a due date or deadline, nothing is later.</summary>
    public const long Blank = long.MaxValue;

    private readonly long[]?[] cells;
    private readonly long[]? statuses;

    // For each machine, its roughing and then its finishing durations.
    private readonly long[][] durations = new long[2 * Limits.Machines][];

    /// <summary>Takes an entry for each of <see cref="Columns.All"/>, with blanks already replaced by their defaults.</summary>
    public OrderSteps(long[]?[] cells, long stepsPerUnit, long weightStepsPerUnit, BookTotals totals)
    {
        this.cells = cells;
        StepsPerUnit = stepsPerUnit;
        WeightStepsPerUnit = weightStepsPerUnit;
        Totals = totals;
        Roughing = this[Columns.Roughing]!;
        Finishing = this[Columns.Finishing]!;
        Weight = this[Columns.Weight]!;
        Release = this[Columns.Release];
        Due = this[Columns.Due];
        Deadline = this[Columns.Deadline];
        statuses = this[Columns.Status];
        for (int machine = 0; machine < Limits.Machines; machine++)
        {
            durations[2 * machine] = this[Columns.DurationOn(TaskKind.Roughing, (Machine)machine)] ?? Roughing;
            durations[(2 * machine) + 1] = this[Columns.DurationOn(TaskKind.Finishing, (Machine)machine)] ?? Finishing;
        }
        for (int ordinal = 0; ordinal < cells.Length; ordinal++)
        {
            if (cells[ordinal] is not null)
                Used = Used.With(Columns.All[ordinal]);
        }
    }

    public int Count => Roughing.Length;

    public long StepsPerUnit { get; }

    public long WeightStepsPerUnit { get; }

    /// <summary>The columns that are not null.</summary>
    public ColumnSet Used { get; }

    public long[] Roughing { get; }

    public long[] Finishing { get; }

    public long[] Weight { get; }

    public long[]? Release { get; }

    public long[]? Due { get; }

    public long[]? Deadline { get; }

    /// <summary>Those of the whole book. For a part of it they are upper bounds.</summary>
    public BookTotals Totals { get; private set; }

    public bool HasSetups => Used.Overlaps(ColumnSet.Of(Columns.RoughingSetup, Columns.FinishingSetup));

    public long[]? this[Column column] => cells[column.Ordinal];

    /// <summary>A task's durations on a machine: the very array of the general column, if that machine is no different.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long[] DurationsOn(TaskKind task, Machine machine) => durations[(2 * (int)machine) + (int)task];

    /// <summary>The machines in an order's cell; none if it is blank.</summary>
    public MachineSet MachinesNamed(Column column, int order) =>
        this[column] is { } named && named[order] != Blank ? new MachineSet((int)named[order]) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public OrderStatus StatusOf(int order) =>
        statuses is null || statuses[order] == Blank ? OrderStatus.Open : (OrderStatus)statuses[order];

    /// <summary>The first order whose cell in a used column is not the default.</summary>
    public int FirstUseOf(Column column) =>
        column.General is { } general
            ? this[column].AsSpan().CommonPrefixLength(this[general])
            : this[column].AsSpan().IndexOfAnyExcept(column.Default ?? Blank);

    /// <summary>The same orders with one column replaced, or removed.</summary>
    public OrderSteps With(Column column, long[]? replacement)
    {
        long[]?[] changed = [.. cells];
        changed[column.Ordinal] = replacement.AsSpan().ContainsAnyExcept(Blank) ? replacement : null;
        return new OrderSteps(changed, StepsPerUnit, WeightStepsPerUnit, Totals);
    }

    /// <summary>The same orders with their totals, once those are worked out.</summary>
    public OrderSteps With(BookTotals totals)
    {
        var copy = (OrderSteps)MemberwiseClone();
        copy.Totals = totals;
        return copy;
    }

    /// <summary>The first orders as a book of their own.</summary>
    public OrderSteps First(int count) =>
        new(Array.ConvertAll(cells, column => column?[..count]), StepsPerUnit, WeightStepsPerUnit, Totals);

    /// <summary>The orders in another sequence, as a book of their own.</summary>
    public OrderSteps InSequence(int[] sequence)
    {
        long[]?[] rearranged = Array.ConvertAll(cells, column =>
            column is null ? null : Array.ConvertAll(sequence, order => column[order])
        );
        return new OrderSteps(rearranged, StepsPerUnit, WeightStepsPerUnit, Totals);
    }
}

/// <summary>Sums over a book, in steps.</summary>
/// <param name="Work">Every order's two tasks on their slowest machines, with its setups and transfer.</param>
/// <param name="Weight">The sum of the weights.</param>
/// <param name="LastRelease">The latest release.</param>
internal readonly record struct BookTotals(long Work, long Weight, long LastRelease);
