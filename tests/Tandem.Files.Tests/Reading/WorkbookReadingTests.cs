using static Tandem.Files.Tests.MadeWorkbook;
using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class WorkbookReadingTests
{
    private static readonly object?[] Header = ["order", "a", "b", "weight"];

    // LibreOffice saved both. They hold a sheet of notes, a title, [h]:mm and h:mm cells, =0.1+0.2, a number as text and a row of =SUM().
    [Theory]
    [InlineData("orders.xls")]
    [InlineData("orders.xlsx")]
    public void A_spreadsheets_own_workbook_is_read(string name)
    {
        LoadedBook loaded = Read(Fixture(name), OnClock);

        // The end of 3 April is 8 days after 27 March began, less the 6 hours to the start and the one that is skipped.
        Assert.Equal(
            [
                new Order("007", 1530, 20) { Weight = 0.3m, Due = ((8 * 24) - 7) * 60 },
                new Order("订单2", 90, 120) { Weight = 2 },
            ],
            loaded.Book
        );
        Assert.Equal("Müller", loaded.OtherColumns[0].Text(0));
        loaded.AssertNoticed("sheet \"Orders\"");
        loaded.AssertNoticed("Row 6 is a totals row");
        Assert.DoesNotContain(loaded.Notices, notice => notice.Message.Contains("rounded", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("orders.xls")]
    [InlineData("orders.xlsx")]
    public void A_workbook_that_is_cut_short_is_refused(string name) =>
        Assert.Contains("damaged", Refusal(Fixture(name)[..1500]).Message);

    [Fact]
    public void Numbers_keep_their_meaning_whatever_the_text_cells_use() =>
        Assert.Equal(
            "007 1.234 2.5, 1234567890123 0.3 4",
            Read(
                    Book(
                        [Formatted(7, "000"), 1.234, "2,5"],
                        [1234567890123, 0.1 + 0.2, new Xml("", "<f>2*2</f><v>4</v>")]
                    )
                )
                .Orders()
        );

    [Theory]
    [InlineData("")]
    [InlineData("<workbookPr date1904=\"1\"/>")]
    public void Cells_formatted_as_times_are_exact_durations(string settings)
    {
        byte[] bytes = new MadeWorkbook { Settings = (settings, "") }
            .Sheet(
                "S",
                [
                    Header,
                    ["J1", Formatted(20 / 1440.0, "[h]:mm"), Formatted(20 / 1440.0, "h:mm")],
                    ["J2", Formatted(100.5, "[h]:mm"), Formatted(70.25, "h:mm")],
                ]
            )
            .Bytes();
        Assert.Equal(
            [new Order("J1", new Rational(1, 3), new Rational(1, 3)), new Order("J2", 2412, 1686)],
            Read(bytes, new() { Unit = TimeUnit.Hours }).Book
        );
    }

    [Fact]
    public void Date_cells_need_no_date_order_and_keep_their_type()
    {
        // Day 46115 is 3 April 2026.
        byte[] bytes = new MadeWorkbook()
            .Sheet(
                "S",
                [
                    ["a", "b", "release", "due", "Sent", "Setup"],
                    [
                        1,
                        1,
                        Formatted(46115.25, "yyyy-mm-dd hh:mm"),
                        Formatted(46115, "dd/mm/yyyy"),
                        Formatted(46115, "dd/mm/yyyy"),
                        Formatted(0.5, "[h]:mm"),
                    ],
                ]
            )
            .Bytes();
        LoadedBook loaded = Read(bytes, OnClock);
        Assert.Equal((((7 * 24) - 1) * 60, ((8 * 24) - 7) * 60), (loaded.Book[0].Release, loaded.Book[0].Due));
        Assert.Equal(
            [new DateTime(2026, 4, 3), TimeSpan.FromHours(12)],
            loaded.OtherColumns.Select(column => column.Value(0))
        );
    }

    [Theory]
    [InlineData("", "<f>B2*2</f>", "\"=B2*2\" without its result")]
    [InlineData("", "<f>B2*2</f><v></v>", "\"=B2*2\" without its result")]
    [InlineData("", "<f>B2*2</f><v>0</v>", "\"=B2*2\" without its result")]
    [InlineData("t=\"e\"", "<f>1/0</f><v>#DIV/0!</v>", "error #DIV/0!")]
    [InlineData("t=\"e\"", "<v>#N/A</v>", "error #N/A")]
    [InlineData("t=\"b\"", "<v>1</v>", "found \"TRUE\"")]
    [InlineData("s=\"3\"", "<v>5</v>", "found \"1900-01-05\"")]
    public void A_cell_without_a_number_is_never_taken_for_a_blank(string attributes, string content, string reason)
    {
        byte[] bytes = new MadeWorkbook { Settings = ("", "<calcPr fullCalcOnLoad=\"1\"/>") }
            .Sheet("S", [Header, ["J1", 4, 2, new Xml(attributes, content)]])
            .Bytes();
        InputProblem problem = Assert.Single(Refusal(bytes).Problems);
        Assert.Equal((2, "weight"), (problem.Row, problem.Column));
        Assert.Contains(reason, problem.Message);
    }

    [Fact]
    public void A_formula_may_give_zero_or_nothing() =>
        Assert.Equal(
            new Order("J1", 0, 2),
            Assert.Single(
                Read(
                    Book(["J1", new Xml("", "<f>1-1</f><v>0</v>"), 2, new Xml("t=\"str\"", "<f>\"\"</f><v></v>")])
                ).Book
            )
        );

    [Fact]
    public void A_value_merged_over_two_orders_is_refused() =>
        Assert.Contains(
            "row 3, column weight: this cell is merged",
            Refusal(
                new MadeWorkbook().Sheet("S", [Header, ["J1", 4, 2, 9], ["J2", 5, 3]], merge: "D2:D3").Bytes()
            ).Message
        );

    [Fact]
    public void Hidden_rows_are_planned_with_a_notice()
    {
        LoadedBook loaded = Read(
            new MadeWorkbook().Sheet("S", [Header, ["J1", 4, 2], ["J2", 5, 3]], hiddenRow: 3).Bytes()
        );
        Assert.Equal("J1 4 2, J2 5 3", loaded.Orders());
        loaded.AssertNoticed("such as row 3");
    }

    [Fact]
    public void Between_several_sheets_the_user_chooses()
    {
        byte[] bytes = new MadeWorkbook()
            .Sheet("Week 13", [Header, ["J1", 4, 2]])
            .Sheet("Week 14", [Header, ["J2", 5, 3]])
            .Bytes();
        Assert.Equal(Setting.Sheet, Refusal(bytes).Problems[0].SettledBy);
        Assert.Equal(["Week 13", "Week 14"], BookReader.ReadGrid(bytes, "book", new()).Sheets);
        Assert.Equal("J2 5 3", Read(bytes, new() { Sheet = "week 14" }).Orders());
        Assert.Equal("J1 4 2", Read(bytes, new() { Sheet = "1" }).Orders());
        Assert.Contains("\"Week 13\", \"Week 14\"", Refusal(bytes, new() { Sheet = "Week 15" }).Message);
    }

    [Fact]
    public void A_hidden_sheet_is_read_only_by_name()
    {
        MadeWorkbook workbook = new MadeWorkbook()
            .Sheet("Old", [Header, ["J1", 4, 2]], "hidden")
            .Sheet("Template", [Header]);
        Assert.Contains("only hidden sheets", Refusal(workbook.Bytes()).Message);
        byte[] bytes = workbook.Sheet("New", [Header, ["J2", 5, 3]]).Bytes();
        Assert.Equal("J2 5 3", Read(bytes).Orders());
        Assert.Equal("J1 4 2", Read(bytes, new() { Sheet = "Old" }).Orders());
    }

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused() =>
        Assert.Contains(
            "unpacks to 51 MB, past the limit",
            Refusal(Zip([("xl/workbook.xml", new string(' ', 51 << 20))])).Message
        );

    [Theory]
    [InlineData("content.xml", "OpenDocument")]
    [InlineData("orders.csv", "ZIP archive")]
    public void Another_archive_is_named_for_what_it_is(string part, string reason) =>
        Assert.Contains(reason, Refusal(Zip([(part, "x")])).Message);

    private static byte[] Book(params object?[][] rows) => new MadeWorkbook().Sheet("S", [Header, .. rows]).Bytes();

    private static byte[] Fixture(string name) =>
        File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Reading", name));
}
