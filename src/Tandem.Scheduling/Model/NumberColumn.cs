using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>One growing column of an order book, held as whole steps. The step is refined as finer numbers arrive.</summary>
internal sealed class NumberColumn(string name, int capacity = 0)
{
    /// <summary>Marks a blank cell. As a due date or deadline it needs no special case: nothing is later.</summary>
    public const long Blank = long.MaxValue;

    // Stays empty until the first number, so an unused column costs nothing.
    private long[] steps = [];

    public string Name => name;

    public int Count { get; private set; }

    public long StepsPerUnit { get; private set; } = 1;

    public bool IsAllBlank => steps.Length == 0;

    public Rational? this[int index] =>
        IsAllBlank || steps[index] == Blank ? null : new Rational(steps[index], StepsPerUnit);

    public void AddBlank()
    {
        if (IsAllBlank)
            Count++;
        else
            Append(Blank);
    }

    public void Add(Rational? value)
    {
        if (value is not { } number)
        {
            AddBlank();
            return;
        }

        if (Int128.Abs(number.Numerator) > Limits.TotalSteps || number.Denominator > Limits.StepsPerUnit)
        {
            long stepsPerUnit = Limits.CommonStepsPerUnit(StepsPerUnit, number.Denominator, name, Count);
            throw TooLarge(number, stepsPerUnit, Count);
        }

        Add((long)number.Numerator, (long)number.Denominator);
    }

    /// <summary>Adds numerator / denominator, which need not be in lowest terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long numerator, long denominator)
    {
        if (denominator != StepsPerUnit && StepsPerUnit % denominator != 0)
        {
            long divisor = Divisors.Gcd(numerator, denominator);
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
            Refine(Limits.CommonStepsPerUnit(StepsPerUnit, denominator, name, Count));
        }

        Int128 scaled = denominator == StepsPerUnit ? numerator : Math.BigMul(numerator, StepsPerUnit / denominator);
        if (scaled > Limits.TotalSteps || scaled < -Limits.TotalSteps)
            throw TooLarge(new Rational(numerator, denominator), StepsPerUnit, Count);
        Append((long)scaled);
    }

    /// <summary>Changes to a step that divides the present one.</summary>
    public void Refine(long stepsPerUnit)
    {
        long factor = stepsPerUnit / StepsPerUnit,
            largest = Limits.TotalSteps / factor;
        for (int i = 0; factor != 1 && !IsAllBlank && i < Count; i++)
        {
            if (steps[i] == Blank)
                continue;
            if (Math.Abs(steps[i]) > largest)
                throw TooLarge(new Rational(steps[i], StepsPerUnit), stepsPerUnit, i);
            steps[i] *= factor;
        }

        StepsPerUnit = stepsPerUnit;
    }

    /// <summary>Puts row <c>sequence[i]</c> at position i, and drops the rows not named.</summary>
    public void Rearrange(int[] sequence)
    {
        long[] old = steps;
        if (!IsAllBlank)
            steps = Array.ConvertAll(sequence, row => old[row]);
        Count = sequence.Length;
    }

    /// <summary>Gives up the column's array, or null if every cell is blank.</summary>
    public long[]? Take()
    {
        if (IsAllBlank || !steps.AsSpan(0, Count).ContainsAnyExcept(Blank))
            return null;
        Array.Resize(ref steps, Count);
        return steps;
    }

    private OrderBookException TooLarge(Rational found, long stepsPerUnit, int index) =>
        Limits.Exceeded(found, Columns.LimitOf(name), stepsPerUnit, name, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(long value)
    {
        if (Count >= steps.Length)
        {
            int filled = IsAllBlank ? 0 : Count;
            Array.Resize(ref steps, Math.Max(Math.Max(capacity, 16), 2 * Count));
            steps.AsSpan(filled, Count - filled).Fill(Blank);
        }

        steps[Count++] = value;
    }
}
