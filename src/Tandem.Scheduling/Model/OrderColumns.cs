namespace Tandem.Scheduling;

/// <summary>
/// An order book being filled, without an object per order. There is an order for each label, and any cell that is not
/// set is blank. <see cref="OrderBook"/> takes the arrays over.
/// </summary>
internal sealed class OrderColumns(int capacity = 0)
{
    private static readonly Column[] Numbers = [.. Columns.All.Where(column => column.Get is not null)];

    // Most orders have no durations by machine, and need not be asked for those thirty columns.
    private static readonly Column[] UsualNumbers = Array.FindAll(Numbers, column =>
        column.Machine is null || column == Columns.RoughingM2
    );

    private readonly GrowingColumn?[] columns = new GrowingColumn?[Columns.All.Count];
    private readonly Dictionary<string, int> familyNumbers = new(StringComparer.Ordinal);

    /// <summary>One entry per order. Null stands for its text in <see cref="LabelCells"/> or, if that is empty, its position.</summary>
    public List<string?> Labels { get; } = new(capacity);

    /// <summary>An order's label as UTF-8 where a file's reader has it already, which spares a long book a string for each.</summary>
    public Func<int, ReadOnlySpan<byte>> LabelCells { get; set; } = _ => [];

    /// <summary>The families' names. The column holds positions in this list.</summary>
    public List<string> Families { get; } = [];

    /// <summary>The columns that anyone has asked for.</summary>
    public ColumnSet Opened { get; private set; }

    public GrowingColumn this[Column column] => columns[column.Ordinal] ?? Open(column);

    public static OrderColumns Of(IEnumerable<Order> orders)
    {
        ArgumentNullException.ThrowIfNull(orders);
        int capacity = orders.TryGetNonEnumeratedCount(out int count) ? Math.Min(count, Limits.Orders) : 0;
        var columns = new OrderColumns(capacity);
        int taken = 0;
        GrowingColumn roughing = columns[Columns.Roughing];
        GrowingColumn finishing = columns[Columns.Finishing];
        GrowingColumn weight = columns[Columns.Weight];
        foreach (Order order in orders)
        {
            int index = columns.Labels.Count;
            if (order is { IsPlain: true })
            {
                // Asking an order for every column takes several times as long as planning it.
                columns.Labels.Add(order.Label);
                roughing.Set(index, order.Roughing);
                finishing.Set(index, order.Finishing);
                weight.Set(index, order.Weight);
            }
            else
            {
                columns.Add(order);
            }

            // One order too many is enough to refuse a sequence, which may be endless.
            taken++;
            if (taken > Limits.Orders)
                break;
        }

        return columns;
    }

    public void SetMachines(Column column, int order, MachineSet machines)
    {
        if (machines.Count == 0)
        {
            throw new OrderBookException(
                $"no machine may do the {NameOf(column)}; expected one or more.",
                column.Name,
                order
            );
        }
        this[column].Set(order, machines.Bits, 1);

        static string NameOf(Column column) => column.Task == TaskKind.Roughing ? "roughing" : "finishing";
    }

    public void SetFamily(int order, string? family)
    {
        if (string.IsNullOrWhiteSpace(family))
            return;
        if (familyNumbers.TryAdd(family, Families.Count))
            Families.Add(family);
        this[Columns.Family].Set(order, familyNumbers[family], 1);
    }

    /// <summary>Puts the order at <c>sequence[i]</c> in position i. A blank label stays the order's old position.</summary>
    public void Rearrange(int[] sequence)
    {
        foreach (Column column in Opened)
            this[column].Rearrange(sequence);
        Func<int, ReadOnlySpan<byte>> cells = LabelCells;
        string?[] labels = Array.ConvertAll(sequence, order =>
            Labels[order] ?? (cells(order).IsEmpty ? $"{order + 1}" : null)
        );
        LabelCells = place => cells(sequence[place]);
        Labels.Clear();
        Labels.AddRange(labels);
    }

    private GrowingColumn Open(Column column)
    {
        Opened = Opened.With(column);
        return columns[column.Ordinal] = new GrowingColumn(column, capacity);
    }

    private void Add(Order order)
    {
        int index = Labels.Count;
        if (order is null)
            throw new OrderBookException("found null; expected an order.", Columns.Order.Name, index);
        if (order.Status is { } stated && !Enum.IsDefined(stated))
            throw new OrderBookException($"found {stated}; expected a status.", Columns.Status.Name, index);
        if (order.Status >= OrderStatus.Done)
            return;
        Labels.Add(order.Label);
        if (order.Status is { } status)
            this[Columns.Status].Set(index, (int)status, 1);

        bool differsByMachine = order.RoughingOn is not null || order.FinishingOn is not null;
        foreach (Column column in differsByMachine ? Numbers : UsualNumbers)
        {
            if (column.Get!(order) is { } number)
                this[column].Set(index, number);
        }

        if (differsByMachine && order.RoughingM2 is { } onM2 && onM2 != Columns.RoughingM2.Get!(order))
        {
            throw new OrderBookException(
                "RoughingM2 and RoughingOn differ; expected one duration.",
                Columns.RoughingM2.Name,
                index
            );
        }

        SetFamily(index, order.Family);
        if (RoughingMachinesOf(order, index) is { } roughers)
            SetMachines(Columns.Machine, index, roughers);
        if (order.FinishingMachines is MachineSet finishers)
            SetMachines(Columns.FinishingMachine, index, finishers);
    }

    private static MachineSet? RoughingMachinesOf(Order order, int index)
    {
        var allowed = (MachineSet?)order.RoughingMachines;
        if (order.Machine is not { } pin)
            return allowed;
        if (!Enum.IsDefined(pin))
        {
            throw new OrderBookException(
                $"found {pin}; expected a machine from M1 to M16.",
                Columns.Machine.Name,
                index
            );
        }
        return allowed?.Intersect(MachineSet.Of(pin)) ?? MachineSet.Of(pin);
    }
}
