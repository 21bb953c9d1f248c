namespace Tandem.Scheduling;

/// <summary>Brings a book's columns to one step, fills in their defaults, and checks them against the limits.</summary>
internal static class StepScaling
{
    private static readonly ColumnSet Required = ColumnSet.Of([.. Columns.All.Where(column => column.IsRequired)]);

    public static OrderSteps Of(OrderColumns columns)
    {
        int count = columns.Labels.Count;
        long stepsPerUnit = 1;
        foreach (Column column in columns.Opened)
        {
            if (column.IsTime)
                stepsPerUnit = Limits.CommonStepsPerUnit(stepsPerUnit, columns[column].StepsPerUnit, column.Name);
        }

        long weightStepsPerUnit = columns[Columns.Weight].StepsPerUnit;
        long[]?[] cells = new long[]?[Columns.All.Count];
        foreach (Column column in columns.Opened)
        {
            if (column.IsTime)
                columns[column].Refine(stepsPerUnit);
            cells[column.Ordinal] = columns[column].Take(count);
        }

        foreach (Column column in columns.Opened.Union(Required))
        {
            long[]? general = column.General is null ? null : cells[column.General.Ordinal];
            long unit = column.IsTime ? stepsPerUnit : weightStepsPerUnit;
            cells[column.Ordinal] = WithDefaults(column, cells[column.Ordinal], general, unit);
        }

        // Every engine reads the weights, so they are there even when all are 1.
        cells[Columns.Weight.Ordinal] ??= [.. Enumerable.Repeat(weightStepsPerUnit, count)];
        return Checked(cells, stepsPerUnit, weightStepsPerUnit);
    }

    /// <summary>The same orders on a finer step, which ready times or a calendar can call for.</summary>
    public static OrderSteps Refined(this OrderSteps orders, long stepsPerUnit)
    {
        if (stepsPerUnit == orders.StepsPerUnit)
            return orders;
        long[]?[] cells = new long[]?[Columns.All.Count];
        foreach (Column column in orders.Used)
        {
            cells[column.Ordinal] = column.IsTime ? [.. orders[column]!] : orders[column];
            if (column.IsTime)
                GrowingColumn.Rescale(cells[column.Ordinal], column, orders.StepsPerUnit, stepsPerUnit);
        }

        return Checked(cells, stepsPerUnit, orders.WeightStepsPerUnit);
    }

    /// <summary>The cells with each blank replaced by what it stands for, or null if they then all are that.</summary>
    private static long[]? WithDefaults(Column column, long[]? cells, long[]? general, long stepsPerUnit)
    {
        if (column.IsRequired)
        {
            int blank = cells is null ? 0 : cells.AsSpan().IndexOf(OrderSteps.Blank);
            return blank < 0
                ? cells
                : throw new OrderBookException("it is blank; expected a duration.", column.Name, blank);
        }

        if (cells is null)
            return null;
        if (general is not null)
        {
            for (int order = 0; order < cells.Length; order++)
                cells[order] = cells[order] == OrderSteps.Blank ? general[order] : cells[order];
            return cells.AsSpan().SequenceEqual(general) ? null : cells;
        }

        if (column.Default is not { } number)
            return cells;
        cells.AsSpan().Replace(OrderSteps.Blank, number * stepsPerUnit);
        if (column.Kind == ColumnKind.Earliest)
        {
            // A time before the start means "now".
            foreach (ref long cell in cells.AsSpan())
                cell = Math.Max(cell, 0);
        }

        return cells.AsSpan().ContainsAnyExcept(number * stepsPerUnit) ? cells : null;
    }

    private static OrderSteps Checked(long[]?[] cells, long stepsPerUnit, long weightStepsPerUnit)
    {
        var orders = new OrderSteps(cells, stepsPerUnit, weightStepsPerUnit, default);
        foreach (Column column in orders.Used)
        {
            if (column.Kind == ColumnKind.Duration)
                CheckRange(column, Stated(column, orders), stepsPerUnit);
        }

        CheckRange(Columns.Weight, orders.Weight, weightStepsPerUnit);
        var totals = new BookTotals(TotalWork(orders), orders.Weight.Sum(), orders.Release?.Max() ?? 0);
        return orders.With(totals);
    }

    /// <summary>A column of durations, with 0 for the blanks of one that has no default.</summary>
    private static long[] Stated(Column column, OrderSteps orders) =>
        column is { IsRequired: false, Default: null, General: null }
            ? Array.ConvertAll(orders[column]!, cell => cell == OrderSteps.Blank ? 0 : cell)
            : orders[column]!;

    private static void CheckRange(Column column, ReadOnlySpan<long> cells, long stepsPerUnit)
    {
        int bad = cells.IndexOfAnyExceptInRange(0, column.Limit);
        if (bad < 0)
            return;
        var found = new Rational(cells[bad], stepsPerUnit);
        throw found < 0
            ? new OrderBookException($"found {found}, which is negative; expected 0 or more.", column.Name, bad)
            : Limits.Exceeded(found, column.Limit, stepsPerUnit, column.Name, bad);
    }

    private static long TotalWork(OrderSteps orders)
    {
        long[][] durations = LongestDurations(orders);
        long total = 0;
        if (orders.Count <= Limits.TotalSteps / Limits.DurationSteps / durations.Length)
        {
            // So few durations cannot pass the limit, and whole columns are summed with vectors.
            foreach (long[] column in durations)
                total += column.Sum();
            return total;
        }

        for (int order = 0; order < orders.Count; order++)
        {
            foreach (long[] column in durations)
                total += column[order];
            if (total > Limits.TotalSteps)
            {
                throw new OrderBookException(
                    "the durations up to here add up to more than the limit of 10^18 steps; use fewer decimals.",
                    Columns.Roughing.Name,
                    order
                );
            }
        }

        return total;
    }

    /// <summary>Each column of durations, with a task counted once, on its slowest machine.</summary>
    public static long[][] LongestDurations(OrderSteps orders)
    {
        Dictionary<Column, long[]> longest = [];
        foreach (Column column in orders.Used)
        {
            if (column.Kind != ColumnKind.Duration)
                continue;
            long[] cells = Stated(column, orders);
            if (column.General is { } general)
                longest[general] = [.. longest[general].Zip(cells, Math.Max)];
            else
                longest[column] = cells;
        }

        return [.. longest.Values];
    }
}
