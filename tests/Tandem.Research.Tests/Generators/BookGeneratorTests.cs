namespace Tandem.Research.Tests;

public class BookGeneratorTests
{
    [Fact]
    public void The_random_numbers_are_those_of_SplitMix64()
    {
        var random = new SplitMix64(1234567);
        Assert.Equal(
            [6457827717110365317UL, 3203168211198807973UL, 9817491932198370423UL],
            [random.Next(), random.Next(), random.Next()]
        );
    }

    [Fact]
    public void A_seed_always_gives_the_same_book()
    {
        // From a separate program: three streams seeded by SplitMix64(7), and min + ⌊draw × count / 2^64⌋ for each cell.
        OrderSteps orders = BookGenerator.Uniform(3, 7, new(1, 99), new(1, 30)).Steps;
        Assert.Equal(
            [
                [72, 65, 55],
                [16, 23, 28],
                [7, 10, 3],
            ],
            new[] { orders.Roughing, orders.Finishing, orders.Weight }
        );
    }

    [Fact]
    public void Table_3_draws_each_time_from_0_to_10_evenly()
    {
        // Each count is 1,000 on average, with a standard deviation of 30.
        OrderSteps orders = BookGenerator.Table3(11_000, 1).Steps;
        foreach (long[] column in new[] { orders.Roughing, orders.Finishing })
        {
            Assert.Equal(Enumerable.Range(0, 11), column.Distinct().Order().Select(time => (int)time));
            Assert.All(column.CountBy(time => time), count => Assert.InRange(count.Value, 880, 1120));
        }
    }

    [Theory]
    [InlineData(1, 100)]
    [InlineData(10, 0)]
    [InlineData(10, 1000)]
    [InlineData(230, 100)]
    public void Table_2_splits_the_total_exactly(int orders, long total)
    {
        OrderBook book = BookGenerator.Table2(orders, 4, total);
        Assert.Equal((orders, total), (book.Count, book.Steps.Roughing.Sum()));
        Assert.All(book.Steps.Finishing, time => Assert.InRange(time, 0, 10));
    }

    [Fact]
    public void Table_2_favours_no_position()
    {
        // A part averages 200 with a standard deviation of 163, so a mean of 2,000 has one of 3.7.
        long[][] books =
        [
            .. Enumerable.Range(0, 2000).Select(seed => BookGenerator.Table2(5, seed, 1000).Steps.Roughing),
        ];
        Assert.All(Enumerable.Range(0, 5), j => Assert.InRange(books.Average(parts => parts[j]), 185, 215));
    }

    [Fact]
    public void Impossible_requests_are_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new WholeRange(5, 4));
        Assert.Throws<ArgumentOutOfRangeException>(() => new WholeRange(-1, 4));
        Assert.Throws<ArgumentOutOfRangeException>(() => BookGenerator.Table3(0, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => BookGenerator.Table3(int.MaxValue, 1));
        Assert.Throws<OrderBookException>(() => BookGenerator.Uniform(5, 1, new(0, long.MaxValue), new(0, 1)));
    }
}
