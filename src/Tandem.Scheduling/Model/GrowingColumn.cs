using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// One column of a book that is being filled, held as whole numbers. Times and weights are counts of a step, which is
/// refined as finer numbers arrive. Cells are set in rising order, and those passed over are blank.
/// </summary>
internal sealed class GrowingColumn(Column column, int capacity)
{
    // Stays empty until the first cell is set, so an unused column costs nothing.
    private long[] cells = [];
    private int count;

    public long StepsPerUnit { get; private set; } = 1;

    public Rational? this[int order] =>
        order >= count || cells[order] == OrderSteps.Blank ? null : new Rational(cells[order], StepsPerUnit);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int order, Rational number)
    {
        // The usual case is the next whole number in a column of whole numbers.
        bool isUsual = number.IsWhole(out long whole) && StepsPerUnit == 1 && whole is >= 0 and <= Limits.TotalSteps;
        if (isUsual && order == count && order < cells.Length)
            cells[count++] = whole;
        else
            SetAnyNumber(order, number);
    }

    /// <summary>Sets a cell to numerator / denominator, which need not be in lowest terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int order, long numerator, long denominator)
    {
        if (denominator != StepsPerUnit && StepsPerUnit % denominator != 0)
        {
            long divisor = Divisors.Gcd(numerator, denominator);
            numerator /= divisor;
            denominator /= divisor;
            Refine(Limits.CommonStepsPerUnit(StepsPerUnit, denominator, column.Name, order));
        }

        Int128 steps = denominator == StepsPerUnit ? numerator : Math.BigMul(numerator, StepsPerUnit / denominator);
        if (steps > Limits.TotalSteps || steps < -Limits.TotalSteps)
            throw TooLarge(new Rational(numerator, denominator), StepsPerUnit, order);

        if (order >= cells.Length)
            Array.Resize(ref cells, Math.Max(Math.Max(capacity, 16), 2 * order));
        while (count < order)
            cells[count++] = OrderSteps.Blank;
        cells[order] = (long)steps;
        count = order + 1;
    }

    /// <summary>Changes to a step that divides the present one.</summary>
    public void Refine(long stepsPerUnit)
    {
        Rescale(cells.AsSpan(0, count), column, StepsPerUnit, stepsPerUnit);
        StepsPerUnit = stepsPerUnit;
    }

    /// <summary>Rewrites cells, in place, as counts of a finer step.</summary>
    public static void Rescale(Span<long> cells, Column column, long stepsPerUnit, long finerStepsPerUnit)
    {
        long factor = finerStepsPerUnit / stepsPerUnit;
        if (factor == 1)
            return;
        long largest = Limits.TotalSteps / factor;
        for (int order = 0; order < cells.Length; order++)
        {
            if (cells[order] == OrderSteps.Blank)
                continue;
            if (Math.Abs(cells[order]) > largest)
            {
                var found = new Rational(cells[order], stepsPerUnit);
                throw Limits.Exceeded(found, column.Limit, finerStepsPerUnit, column.Name, order);
            }

            cells[order] *= factor;
        }
    }

    /// <summary>Puts the cell of order <c>sequence[i]</c> at position i, and drops the orders not named.</summary>
    public void Rearrange(int[] sequence)
    {
        if (count == 0)
            return;
        cells = Array.ConvertAll(sequence, order => order < count ? cells[order] : OrderSteps.Blank);
        count = sequence.Length;
    }

    /// <summary>Gives up the column's array, with a cell for each order, or null if every cell is blank.</summary>
    public long[]? Take(int orders)
    {
        int filled = Math.Min(count, orders);
        if (!cells.AsSpan(0, filled).ContainsAnyExcept(OrderSteps.Blank))
            return null;
        Array.Resize(ref cells, orders);
        cells.AsSpan(filled).Fill(OrderSteps.Blank);
        return cells;
    }

    private void SetAnyNumber(int order, Rational number)
    {
        if (Int128.Abs(number.Numerator) > Limits.TotalSteps || number.Denominator > Limits.StepsPerUnit)
        {
            long stepsPerUnit = Limits.CommonStepsPerUnit(StepsPerUnit, number.Denominator, column.Name, order);
            throw TooLarge(number, stepsPerUnit, order);
        }

        Set(order, (long)number.Numerator, (long)number.Denominator);
    }

    private OrderBookException TooLarge(Rational found, long stepsPerUnit, int order) =>
        Limits.Exceeded(found, column.Limit, stepsPerUnit, column.Name, order);
}
