using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class LayoutTests
{
    [Theory]
    [InlineData("Order,Work,,Due\n,Roughing,Finishing,")]
    [InlineData(",Roughing,Finishing,\nOrder,h,h,Due")]
    [InlineData(",Roughing,Finishing,\nOrder,,,Due")]
    [InlineData("Order,Roughing,Finishing,Due\nNo.,time,time,date")]
    public void A_header_may_take_two_rows(string header) =>
        Assert.Equal(new Order("J1", 4, 2) { Due = 9 }, Assert.Single(ReadBothWays(header + "\nJ1,4,2,9\n").Book));

    [Fact]
    public void An_upper_header_heads_the_columns_to_its_right()
    {
        LoadedBook loaded = ReadBothWays("Order,Roughing,,Finishing,\n,Setup,Time,Setup,Time\nJ1,1,4,3,2\n");
        Assert.Equal(new Order("J1", 4, 2) { RoughingSetup = 1, FinishingSetup = 3 }, Assert.Single(loaded.Book));
    }

    [Theory]
    [InlineData("A,9,4\nB,2,1\n")]
    [InlineData("Week 13,,\nA,9,4\nB,2,1\n")]
    [InlineData("Part,Op 10,Op 20\nA,9,4\nB,2,1\n")]
    public void A_file_without_a_header_keeps_its_first_order(string text) =>
        Assert.Equal(
            "A 9 4, B 2 1",
            ReadBothWays(text, new() { Columns = ["order=#1", "roughing=#2", "finishing=#3"] }).Orders()
        );

    [Fact]
    public void A_column_that_sets_the_sequence_keeps_its_own_role()
    {
        LoadedBook loaded = ReadBothWays("a,b,deadline\n8,4,30\n1,1,4\n", new() { Columns = ["received=deadline"] });
        Assert.Equal([4, 30], loaded.Book.Select(order => order.Deadline!.Value));
    }

    [Fact]
    public void A_role_that_a_mapping_ends_is_pointed_out() =>
        Read("a,b,deadline\n8,4,30\n", new() { Columns = ["due=deadline"] }).AssertNoticed("not as deadline");

    [Theory]
    [InlineData("Pump works,4,2,5\nTotal Tooling,4,2,9\nGear works,6,1,7")]
    [InlineData("Pump works,1,1,5\nGear works,3,1,7\nTotal Tooling,4,2,9")]
    public void An_order_with_its_own_due_date_is_no_total(string rows) =>
        Assert.Equal(3, Read($"order,a,b,due\n{rows}\n").Book.Count);

    [Theory]
    [InlineData("Hall 1,,\nJ1,4,2\nHall 2,,\nJ2,5,3")]
    [InlineData("一车间,,\nJ1,4,2\nJ2,5,3")]
    [InlineData("J1,4,2\n-----,---,---\nJ2,5,3\n=========,,")]
    [InlineData("J1,4,2\nJ2,5,3\nPrepared by: Planning,Approved by:,2026-03-20")]
    [InlineData("J1,4,2\nJ2,5,3\n合计,9,5\n制表：计划科,审核：生产部,")]
    public void Headings_lines_and_signatures_are_skipped_with_a_notice(string rows)
    {
        LoadedBook loaded = Read($"order,a,b\n{rows}\n");
        Assert.Equal("J1 4 2, J2 5 3", loaded.Orders());
        loaded.AssertNoticed("Skipped headings");
    }

    [Theory]
    [InlineData("J1,4,2\nJ7,,\nJ2,5,3")]
    [InlineData("J1,4,2\nJ7 rush,,\nJ2,5,3")]
    [InlineData("Pump,4,2\nGear box,,\nValve,5,3")]
    [InlineData("J1,4,2\nRush,tbd,tbd\nJ2,5,3")]
    public void An_order_without_durations_is_still_an_error(string rows) =>
        Assert.Equal(3, Refusal($"order,a,b\n{rows}\n").Problems[0].Row);

    [Fact]
    public void A_slash_and_its_like_are_blank() =>
        Assert.All(Read("a,b,due\n1,1,/\n1,1,无\n1,1,—\n").Book, order => Assert.Null(order.Due));

    [Theory]
    [InlineData("<meta charset=\"utf-8\">\n<table><tr><td>a</td></tr></table>")]
    [InlineData("MIME-Version: 1.0\nContent-Type: multipart/related")]
    public void A_web_page_is_named_for_what_it_is(string text) => Assert.Contains("web page", Problem(text).Message);

    [Fact]
    public void Json_that_its_encoding_breaks_asks_for_the_encoding()
    {
        // The second byte of 表 is a backslash.
        byte[] bytes = EncodingNamed("shift_jis").GetBytes("""[{"order":"表板","a":5,"b":2}]""");
        Assert.Equal(Setting.Encoding, Assert.Single(Refusal(bytes).Problems).SettledBy);
        Assert.Equal("表板 5 2", Read(bytes, new() { Encoding = "shift_jis" }).Orders());
    }
}
