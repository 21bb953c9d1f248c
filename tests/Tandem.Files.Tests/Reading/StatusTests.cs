using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class StatusTests
{
    [Theory]
    [InlineData(OrderStatus.Open, "Open|Not Started|To Do|Blocked|offen|À faire|Pendiente|未开始")]
    [InlineData(OrderStatus.Roughing, "ROUGHING|Schruppen|en ébauche|粗加工中")]
    [InlineData(OrderStatus.Roughed, "roughed|geschruppt|Ébauché|粗加工完成")]
    [InlineData(OrderStatus.Finishing, "finishing|Schlichten|精加工中")]
    [InlineData(OrderStatus.Done, "done|Finished|Completed|To Close|erledigt|Terminé|Hecho|已完成")]
    [InlineData(OrderStatus.Cancelled, "Cancelled|canceled|storniert|Annulé|已取消")]
    [InlineData(OrderStatus.Hold, "hold|On Hold|Stopped|gesperrt|暂停")]
    public void A_status_has_its_usual_words(OrderStatus status, string words) =>
        Assert.All(words.Split('|'), word => Assert.Equal(status, StatusWords.Find(word)));

    [Fact]
    public void A_label_counts_as_repeated_only_among_the_orders_that_are_planned() =>
        Read("order,a,b,status\nA,1,2,done\nA,3,1,\nB,2,2,\n,1,1,\n,4,1,\nB,5,3,\n")
            .AssertNoticed("its own order: \"B\".");

    [Fact]
    public void Orders_that_need_no_plan_are_left_out_whatever_their_cells_hold()
    {
        LoadedBook loaded = Read(
            "order,a,b,status,received,machine,note\nA,x,,done,,M9,a\n,4,2,,9,,b\nC,1,1,hold,,,c\nD,5,3,open,7,,d\nE,1,1,Done,,,e\n"
        );
        Assert.Equal("D 5 3, 2 4 2", loaded.Orders());
        Assert.Equal([5, 3], [loaded.RowOf(0), loaded.RowOf(1)]);
        Assert.Equal([OrderStatus.Open, null], loaded.Book.Select(order => order.Status));
        Assert.Equal("d", loaded.OtherColumns[^1].Text(0));
        Assert.Equal([new(2, OrderStatus.Done), new(4, OrderStatus.Hold), new(6, OrderStatus.Done)], loaded.LeftOut);
        loaded.AssertNoticed("2 done, 1 on hold");
    }

    [Fact]
    public void The_grid_keeps_the_rows_that_are_left_out_and_a_problem_points_past_them()
    {
        BookGrid grid = BookReader.ReadGrid("a,b,status\n1,1,done\n2,oops,\n"u8.ToArray(), "book", new());
        Assert.Equal("oops", grid.Rows[Assert.Single(grid.Problems).OrderIndex!.Value].Cells[1]);
    }

    [Fact]
    public void A_total_may_include_orders_that_are_done() =>
        Assert.Equal("J2 5 3", Read("order,a,b,status\nJ1,4,2,done\nJ2,5,3,\nTotal,9,5,\n").Orders());

    [Fact]
    public void A_book_with_nothing_left_says_so() =>
        Assert.Contains("(1 done, 1 cancelled)", Problem("a,b,status\n1,1,done\n1,1,void\n").Message);

    [Fact]
    public void Remaining_counts_only_for_work_under_way()
    {
        LoadedBook loaded = Read("a (h),b (h),status,remaining,machine\n8,2,roughing,30 min,M1\n5,1,open,5,\n");
        Assert.Equal([new Rational(1, 2), null], loaded.Book.Select(order => order.Remaining));
        loaded.AssertNoticed("rows such as 3");
    }

    [Fact]
    public void A_word_that_does_not_say_how_far_an_order_is_gets_a_notice()
    {
        LoadedBook loaded = Read("a,b,status\n1,1,urgent\n1,1,In Progress\n");
        Assert.Equal([OrderStatus.Open, null], loaded.Book.Select(order => order.Status));
        loaded.AssertNoticed("count as open: \"urgent\"");
        loaded.AssertNoticed("\"In Progress\" does not say how far");
    }

    [Fact]
    public void An_older_books_own_status_and_remaining_columns_are_left_unused()
    {
        LoadedBook loaded = Read("a,b,status,remaining\n4,2,gold,some\n5,3,silver,\n");
        Assert.Equal([new Order("1", 4, 2), new Order("2", 5, 3)], loaded.Book);
        loaded.AssertNoticed("\"status\" was left unused");
        loaded.AssertNoticed("\"remaining\" was left unused");
    }

    [Fact]
    public void An_older_books_days_remaining_do_not_change_its_unit()
    {
        LoadedBook loaded = Read("a,b,status,Remaining (days)\n4,2,open,12\n");
        Assert.Null(loaded.Unit);
        loaded.AssertNoticed("\"Remaining (days)\" was left unused");
    }

    [Fact]
    public void Two_tasks_running_on_one_machine_name_both_rows()
    {
        const string Text = "a,b,status,machine\n1,1,done,\n4,2,roughing,M1\n5,3,roughing,M1\n";
        LoadedBook loaded = Read(Text);
        OrderBookException fault = Assert.Throws<OrderBookException>(() => Solver.Solve(loaded.Book));
        Assert.Contains("rows 3 and 4", loaded.Locate(fault).Message);
    }
}
