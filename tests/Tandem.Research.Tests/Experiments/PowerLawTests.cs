namespace Tandem.Research.Tests;

public class PowerLawTests
{
    [Fact]
    public void It_recovers_known_exponents_from_an_uneven_grid()
    {
        PowerLaw fit = Fit(Study.Grid([10, 30, 70], [100, 250, 900]).Skip(2), size =>
            3e-7 * Math.Pow(size.Orders, 2.5) * Math.Pow(size.TotalRoughing!.Value, 0.75)
        )!;
        Assert.Equal(
            [2.5, 0.75, 1],
            new[] { fit.OfOrders, fit.OfRoughing, fit.RSquared }.Select(value => Math.Round(value, 9))
        );
    }

    [Fact]
    public void It_says_how_much_it_leaves_unexplained()
    {
        // The logarithms to base 2 are (0, 0, 0, 4) on the corners of a unit square: slopes 2 and 2, which explain 8 of the 12.
        PowerLaw fit = Fit(Study.Grid([1, 2], [1, 2]), size => size == new BookSize(2, 2) ? 16 : 1)!;
        Assert.Equal(
            [2, 2, 0.666667],
            new[] { fit.OfOrders, fit.OfRoughing, fit.RSquared }.Select(value => Math.Round(value, 6))
        );
    }

    [Fact]
    public void One_row_of_a_grid_gives_no_fit() =>
        Assert.Null(Fit(Study.Grid([10], [100, 200, 300]), size => size.TotalRoughing!.Value));

    private static PowerLaw? Fit(IEnumerable<BookSize> sizes, Func<BookSize, double> seconds) =>
        PowerLaw.Fit(sizes.Select(size => new Summary(size, Method.Cpm, seconds(size), 0, 0)), summary =>
            summary.Seconds
        );
}
