using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class NumberTests
{
    [Theory]
    [InlineData("1,5", "1.5")]
    [InlineData("1.5", "1.5")]
    [InlineData("0,125", "0.125")]
    [InlineData("1234,567", "1234.567")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1,234.5", "1234.5")]
    [InlineData("1,234,567", "1234567")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("1\u202F234,567", "1234.567")]
    [InlineData("1’234.5", "1234.5")]
    [InlineData("12,34,567", "1234567")]
    [InlineData("1,5E+03", "1500")]
    [InlineData("25e-2", "0.25")]
    [InlineData("+.5", "0.5")]
    [InlineData("１２．５", "12.5")]
    [InlineData("'12", "12")]
    [InlineData("=\"12\"", "12")]
    [InlineData("-0", "0")]
    [InlineData("1000000000000", "1000000000000")]
    public void A_number_is_read_exactly(string cell, string value) =>
        Assert.Equal($"1 {value} 0", Read($"a;b\n{cell};0\n").Orders());

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("12 5")]
    [InlineData("1.23,4.5")]
    [InlineData("NaN")]
    [InlineData("inf")]
    [InlineData("0x10")]
    [InlineData("5%")]
    [InlineData("about 5")]
    [InlineData("5 kg")]
    [InlineData("1:75")]
    [InlineData("30m 1h")]
    [InlineData("P1M")]
    [InlineData("2026-03-27")]
    [InlineData("-1:30")]
    [InlineData("1e999")]
    [InlineData("99999999999999999999999999999999 days")]
    public void Anything_else_is_refused_in_place(string cell)
    {
        InputProblem problem = Problem($"a;b\n1;1\n2;{cell}\n", new() { Unit = TimeUnit.Minutes });
        Assert.Equal((3, "b"), (problem.Row, problem.Column));
        Assert.Contains(cell, problem.Message);
    }

    [Theory]
    [InlineData("2,5", "1.234")]
    [InlineData("2.5", "1234")]
    [InlineData("2,5 min", "1.234")]
    [InlineData("2,000,000", "1234")]
    public void A_later_cell_settles_the_separator_for_the_file(string later, string first) =>
        Assert.Equal(
            first,
            Read($"a;b\n1,234;1\n1;{later}\n", new() { Unit = TimeUnit.Minutes }).Book[0].Roughing.ToString()
        );

    [Theory]
    [InlineData("a;b\n1,234;2,000\n", "1234", "1.234")]
    [InlineData("a;b\n1.234;2\n", "1.234", "1234")]
    [InlineData("a,b\n\"1,234\",2\n", "1234", "1.234")]
    public void An_unsettled_separator_is_asked_for_once(string text, string withPoint, string withComma)
    {
        Assert.Equal(Setting.DecimalSeparator, Problem(text).SettledBy);
        Assert.Equal(withPoint, Read(text, new() { DecimalSeparator = '.' }).Book[0].Roughing.ToString());
        Assert.Equal(withComma, Read(text, new() { DecimalSeparator = ',' }).Book[0].Roughing.ToString());
    }

    [Fact]
    public void Between_commas_a_point_is_decimal_and_the_doubt_is_mentioned()
    {
        LoadedBook loaded = Read("a,b\n1.125,2.375\n");
        Assert.Equal("1 1.125 2.375", loaded.Orders());
        loaded.AssertNoticed("--decimal-separator");
    }

    [Fact]
    public void Two_separators_in_one_file_are_refused() =>
        Assert.Contains("\"1,5\" in row 2", Problem("a;b\n1,5;1\n2.5;1\n").Message);

    [Fact]
    public void More_than_six_decimals_are_rounded_with_one_notice()
    {
        LoadedBook loaded = Read("a,b\n0.30000000000000004,0.1234565\n0.0000004,1.5000000\n");
        Assert.Equal("1 0.3 0.123457, 2 0 1.5", loaded.Orders());
        Assert.Contains("rounded", Assert.Single(loaded.Notices).Message);
    }

    [Theory]
    [InlineData("a,b\n1,1\n1,1000000000001\n", "b", "10^12")]
    [InlineData("a,b\n0.000001,1\n2000000,1\n", "a", "10^12")]
    [InlineData("a,b,w\n1,1,1\n1,1,1000000001\n", "w", "10^9")]
    [InlineData("a,b,due\n1,1,1\n1,1,2000000000000000000\n", "due", "10^18")]
    [InlineData("a,b,received\n1,1,2\n1,1000000000001,1\n", "b", "10^12")]
    public void A_size_past_a_limit_is_refused_in_place(string text, string column, string limit)
    {
        InputProblem problem = Problem(text);
        Assert.Equal((3, column), (problem.Row, problem.Column));
        Assert.Contains(limit, problem.Message);
    }
}
