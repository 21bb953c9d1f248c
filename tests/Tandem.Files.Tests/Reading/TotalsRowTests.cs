using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class TotalsRowTests
{
    private const string Two = "order,a,b,w,customer\nJ1,4,2,1,\nJ2,5,3,2,\n",
        Four = Two + "J3,1,7,1,\nJ4,2,8,1,\n";

    [Theory]
    [InlineData(Two + "Total,9,5,3,", 2)]
    [InlineData(Two + "\nSUMME:,9,5,,", 2)]
    [InlineData(Two + "合计,9,5,1.5,", 2)]
    [InlineData(Two + "Итого,9,,,", 2)]
    [InlineData(Two + "Total (2 orders),9,5,,", 2)]
    [InlineData(Two + ",9,5,3,", 2)]
    [InlineData(Two + ",9,5,,Grand total", 2)]
    [InlineData(Two + "Total,=SUM(B2:B3),=SUM(C2:C3),,", 2)]
    [InlineData(Two + "Total,9,5,3,\nAverage,4.5,2.5,,\nPrinted on Friday", 2)]
    [InlineData(Two + "Subtotal,9,5,,\nJ3,1,7,1,\nSubtotal,1,7,,\nTotal,10,12,,", 3)]
    [InlineData(Four + "Cyfanswm,12,20,5,", 4)]
    [InlineData("order,a,b\nTotal,9,5\nJ1,4,2\nJ2,5,3", 2)]
    [InlineData("order,a,b\nJ1,0.33,1\nJ2,0.33,1\nJ3,0.33,1\nTotal,1.00,3", 3)]
    [InlineData(Two + "J3,1,7,1,\nCyfanswm,10,12,,", 3)]
    [InlineData(Two + "Gesamtzeit,9,5,1,", 2)]
    [InlineData(Two + "工时合计,9,5,1,", 2)]
    [InlineData(Two + "2 orders,9,5,,", 2)]
    [InlineData(Two + "2,9,5,,Total", 2)]
    [InlineData(Four + "Total,10,12,,", 4)]
    [InlineData(Four + "Total hours,10,12,,", 4)]
    [InlineData(Two + "Total,9,5,,\nMax,5,3,,\nMin,4,2,,", 2)]
    [InlineData(Two + ",9,5,,\nJ3,1,7,1,\nJ4,2,8,1,\n,3,15,,\n,12,20,,", 4)]
    [InlineData(Two + ",9,5,,\nJ3,1,7,1,\n,1,7,,", 3)]
    [InlineData(Two + ",9,5,,Acme total\nJ3,1,7,1,\n,1,7,,Bolt total\n,10,12,,Grand total", 3)]
    [InlineData("order,a,b\nJ1,40,20\nJ2,50,40\nTotal (h),1.5,1", 2)]
    [InlineData("order,a,b\nJ1,40,20\nJ2,50,40\nTotal,90,60\nTotal (h),1.5,1\nTotal (days),0.06,0.04", 2)]
    [InlineData("order,a,b\nJ1,14:00,2:00\nJ2,15:00,3:00\nTotal,5:00,5:00", 2)]
    [InlineData(Two + "Subtotal,8,5,,\nJ3,1,7,1,", 3)]
    public void Totals_are_skipped_with_a_notice(string text, int orders)
    {
        LoadedBook loaded = Read(text);
        Assert.Equal(
            Enumerable.Range(1, orders).Select(number => $"J{number}"),
            loaded.Book.Select(order => order.Label)
        );
        Assert.Contains(loaded.Notices, notice => notice.Message.Contains("total", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Two + "J3,9,5,3,", 3)]
    [InlineData(Two + "J3,9,5,,Total", 3)]
    [InlineData(Two + "Rush,9,5,1,", 3)]
    [InlineData(Two + "Total Energies,2,2,1,", 3)]
    [InlineData(Two + "Total,2,2,1,\nJ4,1,1,1,", 4)]
    [InlineData(Four + "J5,12,20,5,", 5)]
    [InlineData("order,a,b\nShaft,1,1\nGear,2,2\nFlange,3,3", 3)]
    [InlineData("a,b\n1,1\n2,2\n3,3", 3)]
    [InlineData("a,b\n0,0\n0,0\n0,0\n0,0\n0,0\n0,0", 6)]
    [InlineData("order,a,b\nJ1,4,2\n,4,2", 2)]
    [InlineData(Two + "Max,5,3,1,", 3)]
    [InlineData(Two + "\nMax,5,3,1,", 3)]
    [InlineData(Two + "Total 4711,2,2,1,", 3)]
    [InlineData(Two + ",9,5,,\nJ4,1,1,1,", 4)]
    [InlineData("order,a,b\n0,1,1\n1,2,2\n2,3,3", 3)]
    public void A_real_order_is_never_dropped(string text, int orders) => Assert.Equal(orders, Read(text).Book.Count);

    [Theory]
    [InlineData(Two + "Total,2,20,,")]
    [InlineData(Two + "Total hours,2,2,,")]
    [InlineData(Two + "Acme total,20,20,,")]
    [InlineData(Two + "Cyfanswm,9,5,3,")]
    public void A_doubtful_last_row_is_asked_about(string text)
    {
        InputProblem problem = Problem(text);
        Assert.Equal((4, Setting.LastRow), (problem.Row, problem.SettledBy));
        Assert.Equal(2, Read(text, new() { LastRow = LastRow.Totals }).Book.Count);
        Assert.Equal(3, Read(text, new() { LastRow = LastRow.Order }).Book.Count);
    }

    [Fact]
    public void Subtotals_are_skipped_in_a_book_without_labels() =>
        Assert.Equal(
            [4, 5, 7],
            Read("part,a,b\nx,4,2\ny,5,3\nSubtotal,9,5\nz,7,1\nSubtotal,7,1\nTotal,16,6\n")
                .Book.Select(order => (int)order.Roughing.Numerator)
        );

    [Fact]
    public void A_total_in_an_unknown_encoding_is_not_planned()
    {
        byte[] bytes = EncodingNamed("windows-1251").GetBytes("order,a,b\nВал,4,2\nОсь,5,3\nИтого,9,5\n");
        Assert.Contains("--encoding", Refusal(bytes).Message);
        Assert.Equal("Вал 4 2, Ось 5 3", Read(bytes, new() { Encoding = "windows-1251" }).Orders());
    }

    [Fact]
    public void A_repeated_header_is_skipped()
    {
        LoadedBook loaded = Read("order,a,b\nJ1,4,2\norder,a,b\nJ2,5,3\n");
        Assert.Equal("J1 4 2, J2 5 3", loaded.Orders());
        loaded.AssertNoticed("Row 3 repeats the header");
    }

    [Fact]
    public void A_footer_is_skipped_but_an_order_without_times_is_not()
    {
        Read(Two + "\nExported on 27 March\n").AssertNoticed("footer");
        Assert.Equal(4, Refusal(Two + "Big shaft\n").Problems[0].Row);
        Assert.Equal(5, Refusal(Two + "\nJ3\n").Problems[0].Row);
    }
}
