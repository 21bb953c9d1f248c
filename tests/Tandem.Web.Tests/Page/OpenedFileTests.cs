using System.Text;
using Tandem.Files;

namespace Tandem.Web.Tests;

public sealed class OpenedFileTests
{
    [Fact]
    public void A_title_and_a_totals_row_are_left_out_and_mentioned()
    {
        OpenedFile file = Open("Week 12\nJob,Roughing,Finishing,Customer\nJ1,4,2,A\nJ2,5,3,B\nTotal,9,5,\n");

        Assert.Equal(["order", "roughing", "finishing", null], file.Roles.AsEnumerable());
        Assert.Equal(["J1", "J2"], file.Rows.Select(row => row[0]));
        Assert.Collection(
            file.Notices,
            title => Assert.Contains("row 2", title),
            totals => Assert.Contains("totals", totals)
        );
    }

    [Fact]
    public void A_bad_cell_is_kept_for_the_table_and_what_was_skipped_is_still_mentioned()
    {
        OpenedFile file = Open("order,roughing,finishing,weight\nJ1,4,2,heavy\nJ2,5,3,1\nTotal,9,5,\n");

        Assert.Equal(
            [
                ["J1", "4", "2", "heavy"],
                ["J2", "5", "3", "1"],
            ],
            file.Rows
        );
        Assert.Contains("totals", Assert.Single(file.Notices));
    }

    [Fact]
    public void Cells_without_a_header_keep_their_first_order()
    {
        OpenedFile file = Open("J1\t4\t2\nJ2\t5\t3\n");

        Assert.Equal(["Column 1", "Column 2", "Column 3"], file.Headers);
        Assert.Equal(
            [
                ["J1", "4", "2"],
                ["J2", "5", "3"],
            ],
            file.Rows
        );
    }

    [Fact]
    public void A_stray_separator_is_pointed_out_even_before_the_columns_are_known() =>
        Assert.StartsWith("Row 3", Assert.Single(Open("Job,Drehen,Fraesen\nJ1,4,2\nJ2,5,5,3\nJ3,1,1\n").Notices));

    [Fact]
    public void Of_two_headers_with_one_meaning_neither_is_chosen()
    {
        OpenedFile file = Open("roughing,finishing,due,due\n4,2,5,6\n");

        Assert.Equal(["roughing", "finishing", null, null], file.Roles.AsEnumerable());
        Assert.Contains("could both be due", Assert.Single(file.Notices));
    }

    [Theory]
    [InlineData("order,roughing,finishing\nJ1,4,2\nJ2,5,5,3\nJ3,1,1\n", "Row 3")]
    [InlineData("<html><body>", "web page")]
    [InlineData("", "empty")]
    [InlineData("Dear customer\nthank you\n", "no table")]
    public void A_fault_that_the_table_could_not_show_refuses_the_file(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<Refusal>(() => Open(text)).Message);

    private static OpenedFile Open(string text) =>
        OpenedFile.Of(new Upload("book.csv", Encoding.UTF8.GetBytes(text)), new ReadOptions());
}
