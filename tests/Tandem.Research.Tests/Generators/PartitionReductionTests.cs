namespace Tandem.Research.Tests;

public class PartitionReductionTests
{
    [Fact]
    public void The_orders_are_those_of_theorem_2_2()
    {
        // C = 3 and n = 3.
        var reduction = new PartitionReduction([1, 2, 3], 0.1m);
        Assert.Equal(
            [("J0", 2.9m, 0.1m), ("J1", 1, 0.1m), ("J2", 2, 0.1m), ("J3", 3, 0.1m), ("J4", 3.3m, 0)],
            reduction.Book.Select(order => (order.Label, (decimal)order.Roughing, (decimal)order.Finishing))
        );
        Assert.Equal(6.3m, reduction.Threshold);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_threshold_is_met_exactly_when_the_numbers_can_be_halved(int quarters)
    {
        var random = new SplitMix64(quarters);
        int yes = 0;
        for (int trial = 0; trial < 300; trial++)
        {
            long[] numbers = [.. BookGenerator.Draws(random, new(1, 20), 1 + (trial % 8))];
            bool canBeHalved = Enumerable
                .Range(0, 1 << numbers.Length)
                .Any(mask => 2 * numbers.Where((_, k) => ((mask >> k) & 1) == 1).Sum() == numbers.Sum());
            yes += canBeHalved ? 1 : 0;

            var reduction = new PartitionReduction(numbers, new Rational(quarters, 4));
            Rational makespan = ContinuousModules.Solve(reduction.Book).Solution.Value!.Value;
            Assert.Equal(canBeHalved ? 0 : 1, Math.Sign(makespan.CompareTo(reduction.Threshold)));

            // Theorem 2.3: with these weights the other objective asks the same question.
            Assert.Equal(
                makespan,
                ContinuousModules.Solve(reduction.Book, SmallBooks.For(Objective.WeightedCompletion)).Solution.Value
            );
        }

        Assert.InRange(yes, 30, 270);
    }

    [Fact]
    public void Numbers_or_an_epsilon_for_which_the_proof_fails_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new PartitionReduction([]));
        Assert.Throws<ArgumentException>(() => new PartitionReduction([3, 0]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new PartitionReduction([1, 1], 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => new PartitionReduction([1, 1], -1));
    }
}
