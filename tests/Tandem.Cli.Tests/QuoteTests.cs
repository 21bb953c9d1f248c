using System.Text.Json;

namespace Tandem.Cli.Tests;

public sealed class QuoteTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void The_completion_comes_first_and_the_plan_has_the_new_order_last()
    {
        // M1 is free at 5 and M2 at 9, so the new order is roughed by 11 and done at 13.
        JsonElement quote = Quote(
            SolveTests.TwoOrders,
            "--roughing",
            "6",
            "--finishing",
            "2",
            "--order",
            "Rush",
            "--format",
            "json"
        ).Json;
        JsonElement orders = quote.GetProperty("plan").GetProperty("orders");

        Assert.Equal(
            (13, "optimal"),
            (quote.GetProperty("completion").GetInt32(), quote.GetProperty("status").GetString())
        );
        Assert.Equal(
            ["J1:6", "J2:9", "Rush:13"],
            orders.EnumerateArray().Select(order => $"{order.GetProperty("order")}:{order.GetProperty("finishingEnd")}")
        );
    }

    [Fact]
    public void An_order_with_a_distant_deadline_moves_aside()
    {
        // Alone, A is done soonest on M1, at 5. On M2 it is done at 6, and leaves M1 to rough the new order from 0 to 10.
        const string Book = "order,roughing,finishing,roughing_m2,deadline\nA,4,1,5,100\n";
        JsonElement quote = Quote(Book, "--roughing", "10", "--finishing", "1", "--format", "json").Json;
        JsonElement moved = Assert.Single(quote.GetProperty("moved").EnumerateArray());

        Assert.Equal(11, quote.GetProperty("completion").GetInt32());
        Assert.Equal("A M1 M2", $"{moved.GetProperty("order")} {moved.GetProperty("from")} {moved.GetProperty("to")}");
        Assert.Contains("A: from M1 to M2", Quote(Book, "--roughing", "10", "--finishing", "1").Output);
    }

    [Fact]
    public void The_new_order_takes_durations_a_release_and_a_pin()
    {
        // Released at 20:00, then 20 minutes of roughing on M2 and 90 of finishing.
        Outcome run = Quote(
            SolveTests.TwoOrders,
            "--unit",
            "hours",
            "--start",
            "2026-03-27T06:00",
            "--roughing",
            "5 min",
            "--roughing-m2",
            "20 min",
            "--finishing",
            "1:30",
            "--release",
            "2026-03-27T20:00",
            "--machine",
            "M2",
            "--format",
            "json"
        );

        Assert.Equal("2026-03-27T21:50:00+00:00", run.Json.GetProperty("completionAt").GetString());
    }

    [Fact]
    public void Every_file_can_show_the_new_order_beside_other_columns()
    {
        string[] files = ["q.csv", "q.xlsx", "q.svg", "q.html"];
        Outcome run = Quote(
            "order,roughing,finishing,due,customer\nA,4,2,3,Acme\n",
            ["--roughing", "1", "--finishing", "1", .. files.SelectMany(file => new[] { "-o", sandbox.PathOf(file) })]
        );

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"\nNew order,M1,\d,\d,6,7,,,\n", File.ReadAllText(sandbox.PathOf("q.csv")));
        Assert.Contains("Quoted order", File.ReadAllText(sandbox.PathOf("q.svg")));
    }

    [Fact]
    public void An_impossible_book_has_nothing_to_quote()
    {
        Outcome run = Quote(SolveTests.Impossible, "--roughing", "1", "--finishing", "1", "--format", "json");

        Assert.Equal((1, JsonValueKind.Null), (run.ExitCode, run.Json.GetProperty("completion").ValueKind));
        Assert.Contains("nothing to quote", Quote(SolveTests.Impossible, "--roughing", "1", "--finishing", "1").Output);
    }

    private Outcome Quote(string book, params string[] options) =>
        Sandbox.Run(["quote", sandbox.Write("book.csv", book), .. options]);
}
