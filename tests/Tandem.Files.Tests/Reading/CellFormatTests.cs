using static Tandem.Files.Tests.MadeWorkbook;
using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class CellFormatTests
{
    private static readonly ReadOptions InMinutes = new() { Unit = TimeUnit.Minutes };

    // 0.0625 of a day is 90 minutes.
    [Theory]
    [InlineData(0.0625, "#32")]
    [InlineData(0.0625, "[$-x-systime]h:mm:ss\\ AM/PM")]
    [InlineData(0.0625, "h\" h \"mm")]
    [InlineData(0.0625, "h\"时\"mm\"分\"")]
    [InlineData(1.5, "0.0 \"h\"")]
    [InlineData(90, "0\\ \"min\";[Red]-0")]
    public void A_format_gives_a_number_its_unit(double number, string format)
    {
        byte[] bytes = Book(["a", "b"], [Formatted(number, format), "2,5"]);
        Assert.Equal("1 90 2.5", Read(bytes, InMinutes).Orders());
        Assert.Equal("1 90 2.5", ReadThroughGrid(bytes, InMinutes).Orders());
    }

    [Theory]
    [InlineData("#31")]
    [InlineData("[$-40C]d\\ mmmm\\ yyyy;@")]
    public void A_date_is_known_by_any_countrys_format(string format) =>
        Assert.Equal(42 * 60, Read(Book(["a", "b", "due"], [1, 1, Formatted(46109, format)]), OnClock).Book[0].Due);

    [Theory]
    [InlineData("\"PO-\"0000", "PO-0007")]
    [InlineData("0\"-A\"", "7-A")]
    public void A_label_keeps_its_format(string format, string label) =>
        Assert.Equal(label, Read(Book(["order", "a", "b"], [Formatted(7, format), 1, 1])).Book[0].Label);

    [Fact]
    public void A_weight_may_be_money_but_not_a_mass()
    {
        Assert.Equal(12, Read(Book(["a", "b", "weight"], [1, 1, Formatted(12, "#,##0.00 \"€\"")])).Book[0].Weight);
        LoadedBook loaded = Read(Book(["a", "b", "weight"], [1, 1, Formatted(12, "0 \"kg\"")]));
        Assert.Equal(1, loaded.Book[0].Weight);
        Assert.Equal(12.0, loaded.OtherColumns[0].Value(0));
    }

    [Fact]
    public void Text_stays_text_whatever_its_format()
    {
        byte[] bytes = new MadeWorkbook()
            .Sheet(
                "Notes",
                [
                    [Formatted("3/4/2026", "dd/mm/yyyy")],
                ]
            )
            .Sheet(
                "Orders",
                [
                    ["a", "b"],
                    [Formatted("36:00:00", "[h]:mm"), Formatted("5", "[h]:mm")],
                ]
            )
            .Bytes();
        Assert.Equal("1 2160 5", Read(bytes, InMinutes).Orders());
    }

    [Theory]
    [InlineData("a (min)", 1.5, "0.0 \"h\"", "correct the format or the header")]
    [InlineData("a (min)", 0.0625, "h:mm", "(h:mm) or (mm:ss)")]
    [InlineData("due", 13, "\"KW \"0", "names a week")]
    [InlineData("due", 5, "dd/mm/yyyy", "small number")]
    public void A_format_that_does_not_suit_its_column_is_refused(
        string header,
        double number,
        string format,
        string reason
    )
    {
        byte[] bytes = Book([header, "b", header == "due" ? "a" : "note"], [Formatted(number, format), 1, 1]);
        Assert.Contains(reason, Refusal(bytes, OnClock).Message);
    }

    [Fact]
    public void Minutes_and_seconds_suit_a_header_in_minutes() =>
        Assert.Equal(
            "1 1.5 1.5",
            Read(Book(["a (min)", "b (mm:ss)"], [Formatted(1.5 / 1440, "mm:ss"), Formatted(1.5 / 24, "h:mm")])).Orders()
        );

    [Fact]
    public void A_time_that_lost_its_format_is_asked_about()
    {
        byte[] bytes = Book(["a", "b"], [Formatted(0.25, "h:mm"), 1], [0.125, 1]);
        Assert.Equal(3, Assert.Single(Refusal(bytes, InMinutes).Problems).Row);
    }

    [Fact]
    public void A_look_up_that_found_no_date_is_blank() =>
        Assert.Null(Read(Book(["a", "b", "due"], [1, 1, Formatted(0, "dd/mm/yyyy")]), OnClock).Book[0].Due);

    [Theory]
    [InlineData("<v>#SPILL!</v>", "#SPILL!")]
    [InlineData("<f>FILTER(A1,0)</f><v>#CALC!</v>", "#CALC!")]
    public void Any_error_value_is_an_error(string content, string name) =>
        Assert.Contains(name, Refusal(Book(["a", "b", "deadline"], [1, 1, new Xml("t=\"e\"", content)])).Message);

    [Fact]
    public void Struck_rows_and_rows_of_zeros_are_planned_with_a_notice()
    {
        LoadedBook loaded = Read(
            Book(["order", "a", "b"], ["J1", 4, 2], [Struck("J2"), 5, 3], ["J3", 0, 0.5], [0, 0, 0])
        );
        Assert.Equal(4, loaded.Book.Count);
        loaded.AssertNoticed("Struck-through cells, in row 3,");
        loaded.AssertNoticed("zero in row 5.");
    }

    private static byte[] Book(params object?[][] rows) => new MadeWorkbook().Sheet("S", rows).Bytes();
}
