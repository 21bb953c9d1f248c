using System.Text;
using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class CsvDialectTests
{
    [Theory]
    [InlineData("order,roughing,finishing\nJ1,4,2\nJ2,5,3\n")]
    [InlineData("order;roughing;finishing\r\nJ1;4;2\r\nJ2;5;3")]
    [InlineData("order\troughing\tfinishing\rJ1\t4\t2\rJ2\t5\t3\r")]
    [InlineData("order|roughing|finishing\r\nJ1|4|2\nJ2|5|3\n\u001A")]
    [InlineData("sep=;\norder;roughing;finishing\nJ1;4;2\nJ2;5;3\n")]
    [InlineData("\"order\", \"roughing\", \"finishing\"\n \"J1\", \"4\", 2\u00A0\nJ2\0\0, 5 ,3\n")]
    [InlineData("order,roughing,finishing,\nJ1,4,2,\n,,,\n   \nJ2,5,3,\n,,,\n")]
    [InlineData("order,roughing,finishing\nJ1,4,2,\nJ2,5,3,\n")]
    [InlineData(",order,,roughing,finishing\n,J1,,4,2\n,J2,,5,3\n")]
    [InlineData(
        "Orders, week 13, hall 2, shift A\nMade, checked, and, signed\n\norder;roughing;finishing\nJ1;4;2\nJ2;5;3\n"
    )]
    [InlineData("[Export]\norder,roughing,finishing\nJ1,4,2\nJ2,5,3\n")]
    [InlineData("```csv\norder,roughing,finishing\nJ1,4,2\nJ2,5,3\n```\n")]
    [InlineData("order,roughing,finishing\n,-,-\nJ1,4,2\nJ2,5,3\n")]
    public void Every_dialect_gives_the_same_orders(string text)
    {
        LoadedBook loaded = Read(text);
        Assert.Equal("J1 4 2, J2 5 3", loaded.Orders());
        Assert.Empty(loaded.OtherColumns);
    }

    [Fact]
    public void A_clean_file_has_no_notices() =>
        Assert.Empty(Read("order,roughing,finishing,weight\nJ1,4.5,2,1\nJ2,5,3,\n").Notices);

    [Theory]
    [InlineData("5\" pipe", "5\" pipe")]
    [InlineData("\"5\"\" pipe, bent\"", "5\" pipe, bent")]
    [InlineData("\"two\nlines\"", "two\nlines")]
    [InlineData("007", "007")]
    [InlineData("1e3", "1e3")]
    [InlineData("=1+1", "=1+1")]
    [InlineData("", "1")]
    public void A_label_stays_text(string cell, string label) =>
        Assert.Equal(
            $"{label} 4 2, 3\" bar 5 3",
            Read($"order,roughing,finishing\n{cell},4,2\n3\" bar,5,3\n").Orders()
        );

    [Theory]
    [InlineData("order,roughing,finishing,note\nJ1,4,2,\nJ2,5,3,\"urgent\nJ3,6,1,\n")]
    [InlineData("order,roughing,finishing\nJ1,4,2\n\"J2,5,3\n3\" bar,6,1\n")]
    public void An_unclosed_quote_does_not_swallow_rows(string text)
    {
        InputProblem problem = Problem(text);
        Assert.Equal(3, problem.Row);
        Assert.Contains("not closed", problem.Message);
    }

    [Fact]
    public void Ditto_marks_that_swallow_a_row_are_pointed_out() =>
        Read("order,roughing,finishing,note\nJ1,4,2,\"\nJ2,5,3,\"\n").AssertNoticed("swallowed");

    [Fact]
    public void An_unquoted_decimal_comma_is_refused_for_its_extra_cell() =>
        Assert.Equal(3, Problem("order,roughing,finishing\nJ1,4,2\nJ2,5,5,3\n").Row);

    [Fact]
    public void A_short_row_is_read_from_the_left_with_a_notice()
    {
        LoadedBook loaded = Read("order,roughing,finishing,weight\nJ1,4,2,7\nJ2,5,3\n");
        Assert.Equal([7, 1], loaded.Book.Select(order => order.Weight));
        loaded.AssertNoticed("Row 3 has 3 cells");
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void The_encoding_is_recognised(string name, bool hasMark)
    {
        Encoding encoding = EncodingNamed(name);
        LoadedBook loaded = Read([
            .. hasMark ? encoding.GetPreamble() : [],
            .. encoding.GetBytes("order,roughing,finishing\nGehäuse €,4,2\n"),
        ]);
        Assert.Equal("Gehäuse € 4 2", loaded.Orders());
        Assert.Equal(name == "windows-1252" ? 1 : 0, loaded.Notices.Count);
    }

    [Fact]
    public void A_stray_byte_does_not_garble_the_rest() =>
        Assert.Equal("Gehäuse 4 2, é 5 3", Read([.. "order,a,b\nGehäuse,4,2\n"u8, 0xE9, .. ",5,3\n"u8]).Orders());

    [Fact]
    public void Another_encoding_is_asked_for_and_then_read()
    {
        byte[] bytes = EncodingNamed("gb18030").GetBytes("订单,粗加工,精加工,权重\n齿轮,4,2,3\n");
        Assert.Contains("--encoding", Refusal(bytes).Message);
        Assert.Contains("not utf-8", Refusal(bytes, new() { Encoding = "utf8" }).Message);
        Assert.Equal(
            new Order("齿轮", 4, 2) { Weight = 3 },
            Assert.Single(Read(bytes, new() { Encoding = "GB18030" }).Book)
        );
        Assert.Equal(Setting.Encoding, Refusal(bytes, new() { Encoding = "klingon" }).Problems[0].InSetting);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData(" \n\n", "empty")]
    [InlineData(",,\n,,\n", "no orders")]
    [InlineData("order,roughing,finishing\n", "no orders")]
    [InlineData("<html><table></table></html>", "web page")]
    [InlineData("%PDF-1.7\n", "neither text nor a workbook")]
    [InlineData("\u001F\u008B\u0008\0abcdefghijklmnop", "neither text nor a workbook")]
    public void What_is_no_order_book_is_refused(string text, string reason) =>
        Assert.Contains(reason, Problem(text).Message);

    [Fact]
    public void Problems_name_the_row_that_a_spreadsheet_shows()
    {
        InputException error = Refusal("Title\n\nOrder,Roughing,Finishing\n\"a\nb\",x,2\n\nJ2,5,-3\nJ3,,1\n");
        Assert.Equal(
            [(4, "Roughing", 0), (6, "Finishing", 1), (7, "Roughing", 2)],
            error.Problems.Select(problem => (problem.Row, problem.Column, problem.OrderIndex))
        );
        Assert.Equal(
            "book, row 6, column Finishing: found \"-3\", which is negative; expected 0 or more.",
            error.Problems[1].ToString()
        );
    }

    [Theory]
    [InlineData(20, 20)]
    [InlineData(50, 21)]
    public void Up_to_twenty_bad_cells_are_reported_and_then_that_there_are_more(int bad, int lines)
    {
        InputException error = Refusal("a,b\n" + string.Concat(Enumerable.Repeat("x,1\n", bad)));
        Assert.Equal(Enumerable.Range(2, 20), error.Problems.Select(problem => problem.Row).OfType<int>());
        Assert.Equal(lines, error.Problems.Count);
    }
}
