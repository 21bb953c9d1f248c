using System.Text.Json;
using System.Xml.Linq;

namespace Tandem.Cli.Tests;

/// <summary>What is printed and written when an order's place in the plan is not its place in the book.</summary>
public sealed class OvertakingOutputTests : IDisposable
{
    // In the book's sequence A completes at 6, and B at 7, which is 5 late. If B goes first it completes at 2, and A at 7,
    // which is 1 late.
    private const string Book = "order,roughing,finishing,machine,due,note\n<A>,4,2,M1,6,a\nB,1,1,M1,2,b\n";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Fact]
    public void Each_row_keeps_its_own_orders_due_date_and_other_columns() =>
        Assert.Equal(
            """
            order,index,places_moved,machine,roughing_start,roughing_end,finishing_start,finishing_end,due,late_by,note
            B,1,-1,M1,0,1,1,2,2,,b
            <A>,0,1,M1,1,5,5,7,6,1,a

            """,
            Run("solve", "--overtake", "1", "--format", "csv").Output
        );

    [Theory]
    [InlineData("3", "3")]
    [InlineData("any", "\"any\"")]
    public void Json_has_the_limit_and_names_orders_by_their_place_in_the_book(string limit, string written)
    {
        JsonElement plan = Run("solve", "--overtake", limit, "--format", "json").Json;

        Assert.Equal(written, plan.GetProperty("overtake").GetRawText());
        Assert.Equal(["B 1 0", "<A> 0 1"], plan.Rows("resequenced", "order", "index", "place"));
        Assert.Equal(["<A> 0 6 1 1"], plan.Rows("late", "order", "index", "due", "lateness", "behindIndex"));
    }

    [Fact]
    public void The_terminal_the_chart_and_the_report_show_who_moved()
    {
        string summary = Run(
            "solve",
            "--overtake",
            "1",
            "-o",
            sandbox.PathOf("p.svg"),
            "-o",
            sandbox.PathOf("p.html")
        ).Output;
        IEnumerable<XElement> marks = XElement.Load(sandbox.PathOf("p.svg")).Descendants();

        Assert.Contains("2 of 2 orders, by up to 1 place (limit 1)", summary);
        Assert.Contains("  B: 1 earlier, to place 1\n  <A>: 1 later, to place 2\n", summary);
        Assert.Equal(
            ["#tandem-earlier", "#tandem-later"],
            marks
                .Where(mark => (string?)mark.Attribute("class") == "move-mark")
                .Select(mark => (string?)mark.Attribute("href"))
        );
        Assert.Equal(
            "0",
            (string?)marks.Single(mark => (string?)mark.Attribute("class") == "bar late").Attribute("data-order")
        );
        Assert.Matches(
            "<tr><td>B<td>1 earlier.*\n<tr class=\"late\"><td>&lt;A&gt;<td>1 later",
            File.ReadAllText(sandbox.PathOf("p.html"))
        );
    }

    [Fact]
    public void A_violation_is_on_the_row_of_the_plan_not_of_the_book()
    {
        string plan = sandbox.Write("plan.csv", "order,machine\nB,M2\n<A>,M1\n");

        Assert.Equal(
            ["pin B 1 0 2"],
            Run("verify", plan, "--overtake", "1", "--format", "json")
                .Json.Rows("violations", "kind", "order", "index", "place", "row")
        );
    }

    [Fact]
    public void A_rush_quote_states_its_own_delivery_and_whom_it_overtakes()
    {
        // Going first, the new order is done at 2, long before the plan ends.
        string book = sandbox.Write("loose.csv", "order,roughing,finishing,deadline\nA,4,2,20\n");
        string[] quote = ["quote", book, "--roughing", "1", "--finishing", "1", "--order", "Rush", "--overtake", "1"];
        JsonElement answer = Sandbox.Run([.. quote, "--format", "json"]).Json;
        string printed = Sandbox.Run(quote).Output;

        Assert.StartsWith("Rush can be done at 2, proven earliest\n", printed);
        Assert.Contains("Rush overtakes A.\n", printed);
        Assert.Equal("optimal", answer.GetProperty("status").GetString());
        Assert.Equal(2, answer.GetProperty("lowerBound").GetInt32());
        Assert.Equal(["0 A"], answer.Rows("overtaken", "index", "order"));
    }

    [Fact]
    public void Fairness_says_what_each_limit_saves_and_who_pays()
    {
        JsonElement answer = Run("fairness", "--format", "json").Json;
        string[] rows = answer.Rows(
            "limits",
            "overtake",
            "value",
            "saving",
            "lateOrders",
            "delayedOrders",
            "longestDelay"
        );

        Assert.Equal(["0 5 0 1 0 0", "1 1 4 1 1 1", "any 1 4 1 1 1"], [rows[0], rows[1], rows[^1]]);
        Assert.Equal(
            "<A>",
            answer.GetProperty("limits")[1].GetProperty("mostDelayed").GetProperty("order").GetString()
        );
        Assert.Matches(@"\n1 +1 +proven +4 \(80%\) +1 +1 +<A>, by 1\n", Run("fairness").Output);
    }

    [Fact]
    public void The_fairness_chart_has_a_bar_to_scale_for_each_limit()
    {
        Run("fairness", "--output", sandbox.PathOf("f.svg"));
        XElement[] limits =
        [
            .. XElement.Load(sandbox.PathOf("f.svg")).Elements().Where(group => group.Name.LocalName == "g"),
        ];

        Assert.Equal(
            ["0", "1", "2", "3", "5", "any"],
            limits.Select(limit => (string?)limit.Attribute("data-overtake"))
        );
        Assert.Equal(5, WidthOf(limits[0]) / WidthOf(limits[1]), 0.01);

        static double WidthOf(XElement limit) =>
            (double)limit.Elements().Single(mark => (string?)mark.Attribute("class") == "value").Attribute("width")!;
    }

    [Fact]
    public void Fairness_shows_a_limit_under_which_there_is_no_plan()
    {
        string book = sandbox.Write("tight.csv", "order,roughing,finishing,machine,deadline\nA,4,2,M1,\nB,1,1,M1,2\n");

        Assert.StartsWith("Makespan 7 in any sequence; no plan in the book's\n", Sandbox.Run("fairness", book).Output);
    }

    private Outcome Run(string command, params string[] options) =>
        Sandbox.Run([command, sandbox.Write("book.csv", Book), .. options, "--objective", "weighted-tardiness"]);
}
