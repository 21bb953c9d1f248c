using System.Reflection;

namespace Tandem.Scheduling.Tests;

public class OrderBookTests
{
    private static readonly Order Plain = new("J1", roughing: 4, finishing: 2);

    [Fact]
    public void Gives_back_the_orders_it_was_given()
    {
        Order[] orders =
        [
            Plain,
            new("007", new Rational(1, 3), 0.25m)
            {
                Weight = 0.5m,
                RoughingM2 = 2,
                Release = 1.5m,
                Due = -3,
                Deadline = 9,
                Machine = Machine.M2,
            },
            Plain with
            {
                Weight = 0,
            },
        ];
        Assert.Equal(orders, new OrderBook(orders));
    }

    /// <summary>Plain orders take a short cut into the book, which must not lose a property that is added later.</summary>
    [Fact]
    public void Keeps_any_one_property_of_an_otherwise_plain_order()
    {
        object[] samples =
        [
            "X",
            (Rational)7,
            Machine.M2,
            OrderStatus.Roughed,
            new[] { Machine.M2, Machine.M3 },
            new Dictionary<Machine, Rational> { [Machine.M3] = 7 },
        ];
        foreach (PropertyInfo property in typeof(Order).GetProperties())
        {
            Order order = Plain with { };
            property.SetValue(order, samples.First(property.PropertyType.IsInstanceOfType));
            Assert.NotEqual(Plain, order);
            Assert.Equal(property.GetValue(order), property.GetValue(new OrderBook([Plain, order])[1]));
        }
    }

    [Theory]
    [InlineData("roughing", "negative", -1, 1, 1)]
    [InlineData("finishing", "negative", 1, -1, 1)]
    [InlineData("weight", "negative", 1, 1, -1)]
    [InlineData("roughing", "10^12", 1_000_000_000_001, 1, 1)]
    [InlineData("finishing", "10^12", 1, long.MaxValue, 1)]
    [InlineData("weight", "10^9", 1, 1, 1_000_000_001)]
    public void Refuses_a_number_by_order_column_and_cause(
        string column,
        string cause,
        long roughing,
        long finishing,
        long weight
    )
    {
        var error = Assert.Throws<OrderBookException>(() =>
            new OrderBook([Plain, new Order("J2", roughing, finishing) { Weight = weight }])
        );
        Assert.Equal((1, column), (error.OrderIndex, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Counts_a_duration_in_the_finest_step_of_the_whole_book()
    {
        var error = Assert.Throws<OrderBookException>(() =>
            new OrderBook([new Order("long", 2_000_000, 0), new Order("fine", 0, 0.000001m)])
        );
        Assert.Equal((0, "roughing"), (error.OrderIndex, error.Column));
    }

    [Fact]
    public void Refuses_no_orders_too_much_work_and_too_fine_a_step()
    {
        Assert.Contains("no orders", Refusal([]));
        Assert.Contains(
            "10^18",
            Refusal(Enumerable.Repeat(new Order("", 1_000_000_000_000, 1_000_000_000_000), 500_001))
        );
        Assert.Contains("10^-12", Refusal([new Order("", 1m / 3, 0)]));

        static string Refusal(IEnumerable<Order> orders) =>
            Assert.Throws<OrderBookException>(() => new OrderBook(orders)).Message;
    }
}
