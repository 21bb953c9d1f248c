namespace Tandem.Research;

/// <summary>
/// Theorem 2.2's reduction: a book whose least makespan is <see cref="Threshold"/> if some numbers can be split into two
/// groups of equal sum, and is greater if they cannot.
/// </summary>
public sealed class PartitionReduction
{
    /// <summary>Builds the orders J0 to J(n + 1) for n numbers.</summary>
    /// <param name="numbers">The numbers to split, each at least 1.</param>
    /// <param name="epsilon">The paper's ε, the finishing time of all orders but the last: 0 or more, and less than half of the numbers' sum.</param>
    /// <exception cref="ArgumentException">There are no numbers, one is out of range, or the book is past the limits.</exception>
    public PartitionReduction(IEnumerable<long> numbers, Rational epsilon = default)
    {
        ArgumentNullException.ThrowIfNull(numbers);
        long[] sizes = [.. numbers];
        if (sizes.Length == 0 || sizes.Min() < 1)
            throw new ArgumentException("Partition needs one or more numbers, each at least 1.", nameof(numbers));
        Rational half = HalfSum(sizes);
        Rational allFinishing = epsilon * sizes.Length;
        if (epsilon < 0 || epsilon >= half)
        {
            throw new ArgumentOutOfRangeException(
                nameof(epsilon),
                epsilon,
                $"ε must be 0 or more, and less than {half}."
            );
        }

        Threshold = half + half + allFinishing;
        Order first = Job(0, half - epsilon, epsilon);
        IEnumerable<Order> middle = sizes.Select((number, index) => Job(index + 1, number, epsilon));
        Order last = Job(sizes.Length + 1, half + allFinishing, 0) with { Weight = 1 };
        Book = new OrderBook(middle.Prepend(first).Append(last));

        static Order Job(int index, Rational roughing, Rational finishing) =>
            new(FormattableString.Invariant($"J{index}"), roughing, finishing) { Weight = 0 };
    }

    /// <summary>The orders. Only the last has a weight, so the weighted completion time is the makespan, as in Theorem 2.3.</summary>
    public OrderBook Book { get; }

    /// <summary>2C + nε, where C is half of the numbers' sum.</summary>
    public Rational Threshold { get; }

    /// <summary>The paper's C.</summary>
    internal static Rational HalfSum(long[] numbers) =>
        new(numbers.Aggregate(Int128.Zero, (sum, number) => sum + number), 2);
}
