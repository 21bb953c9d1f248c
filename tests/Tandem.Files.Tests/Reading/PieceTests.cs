using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class PieceTests
{
    [Fact]
    public void A_duration_is_its_fixed_part_and_the_quantity_times_the_rest() =>
        Assert.Equal(
            "A 150 40, B 60 75, C 7 3",
            ReadBothWays(
                    "order,quantity,roughing,roughing_each,finishing,finishing_each\nA,40,30,3,,1\nB,120,,0.5,15,0.5\nC,,7,,3,\n"
                )
                .Orders()
        );

    [Theory]
    [InlineData("Qty,Roughing (min/pc),Finishing (s per piece)")]
    [InlineData("Menge,Schruppen (min/Stk.),Schlichten je Stück (Sek.)")]
    [InlineData("数量,粗加工(分钟/件),单件精加工(秒)")]
    [InlineData("quantity,roughingEach (min),finishing_each_s")]
    [InlineData("Pieces,Roughing,Finishing\n,min/pc,s/pc")]
    public void A_header_may_say_that_its_time_is_per_piece(string header) =>
        Assert.Equal("1 120 20", ReadBothWays(header + "\n40,3,30\n").Orders());

    [Fact]
    public void So_may_a_mapped_one() =>
        Assert.Equal(
            "1 120 5",
            ReadBothWays("Qty,Drehen (min/Stk),b\n40,3,5\n", new() { Columns = ["roughing=Drehen"] }).Orders()
        );

    [Fact]
    public void A_quantity_alone_multiplies_nothing() => Assert.Equal("1 3 5", Read("Qty,a,b\n40,3,5\n").Orders());

    [Fact]
    public void A_total_that_the_sheet_has_worked_out_is_not_added_again()
    {
        LoadedBook loaded = ReadBothWays("Qty,roughing_each,roughing,b\n40,3,120,5\n1,2,2,5\n");
        Assert.Equal("1 120 5, 2 2 5", loaded.Orders());
        loaded.AssertNoticed("already is the quantity times it");
    }

    [Fact]
    public void A_totals_row_adds_up_the_quantities() =>
        Assert.Equal("J1 6 2, J2 12 6", Read("order,Qty,a each,b each\nJ1,2,3,1\nJ2,3,4,2\nTotal,5,,\n").Orders());

    [Theory]
    [InlineData("roughing_each,b\n3,1", "no column of quantities")]
    [InlineData("Qty,roughing_each,b\n,3,1", "how many pieces")]
    [InlineData("Qty,roughing,roughing_each,b\n2,,,1", "a time for each piece")]
    [InlineData("Qty,roughing_each,b\n1e15,1e15,1", "limit")]
    public void What_cannot_be_multiplied_is_refused(string text, string reason) =>
        Assert.Contains(reason, Problem(text + "\n").Message);

    [Fact]
    public void A_rate_is_no_time() =>
        Assert.Contains(
            "counts pieces in a time",
            Problem("Turning (pcs/h),b\n3,1\n", new() { Columns = ["roughing=#1"] }).Message
        );

    [Fact]
    public void A_constant_fills_a_column_or_replaces_it()
    {
        LoadedBook loaded = ReadBothWays(
            "Job;a;weight\nA;2,5;9\n",
            new() { Constants = ["finishing=0.5", "weight=2", "machine=M1"] }
        );
        Assert.Equal(new Order("A", 2.5m, 0.5m) { Weight = 2, Machine = Machine.M1 }, Assert.Single(loaded.Book));
    }

    [Theory]
    [InlineData("finishing")]
    [InlineData("finishing=")]
    [InlineData("finishing=soon")]
    [InlineData("colour=red")]
    [InlineData("machine=M9")]
    public void A_bad_constant_is_one_fault_in_the_setting(string constant) =>
        Assert.Equal(Setting.Set, Problem("a,b\n1,1\n2,2\n", new() { Constants = [constant] }).InSetting);
}
