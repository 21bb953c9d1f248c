using System.Text;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web.Tests;

public sealed class PageWordingTests
{
    private const string Start = "2026-03-27T06:00";

    /// <summary>Books of which the command line's message names a flag, and a part of what the page says instead.</summary>
    public static TheoryData<string, string, string> Hints =>
        new()
        {
            { "a,b,due\n1,1,2026-04-03", "", "which is a date; set “Start” to say when the plan begins." },
            {
                "a,b,due\n1,1,03/04/2026",
                $"unit=hours start={Start}",
                "3 April 2026 or 4 March 2026; change the setting to say which."
            },
            { "a,b,due\n1,1,28/03/26", $"unit=hours start={Start}", "near “Start”. If they do not, set “Date order”." },
            { "a,b,due\n1,1,28/03/2026", $"unit=hours start={Start} date-order=mdy", "that “Date order” sets" },
            { "a,b\n1,1", $"start={Start}", "set “Unit” to seconds, minutes, hours or days." },
            { "a,b\n1h,1", "", "set “Unit” to seconds, minutes, hours or days to say what it means." },
            { "a,b\n1h,1h", "", "Times are in hours; “Unit” chooses another unit." },
            { "a,b,unit\n1,1,h", "", "Give “Unit” if they are all the same" },
            { "a,b\n1,1", "time-zone=UTC", "without “Start”." },
            { "a,b\n1,1", "sheet=Orders", "so “Sheet” was not used." },
            { "order,a,b\nä,1,1", "", "If names look wrong, set “Encoding”." },
            { "order,a,b\nä,1,1", "encoding=utf-8", "encoding with “Encoding”, or" },
            { "a;b\n1,250;1", "", "set “Decimal separator” to \".\" or “Decimal separator” to \",\" to say which." },
            { "a,b\n1.250,1", "", "groups thousands, set “Decimal separator” to ," },
            { "a;b\n1,5;1", "decimal-separator=.", "but “Decimal separator” makes" },
            {
                "order,a,b\nJ1,4,2\nJ2,5,3\nTotal,1,1",
                "",
                "set “Last row” to totals to skip it, or “Last row” to order to plan it."
            },
            { "order,a,b\nJ1,4,2\nJ2,5,3\nJ3,9,5", "", "If it is a totals row, remove it." },
            { "a,b,Due by when\n1,1,1", "", "If it should be, pick its meaning at the top of the column." },
            { "x,b\n1,1", "", "name it with the list at the top of its column." },
            { "a,b,due,due\n1,1,1,1", "", "could both be due; choose one." },
            { "a,b,machine\n1,1,M9", "", "or several apart by |, or a blank." },
        };

    [Theory]
    [MemberData(nameof(Hints))]
    public void Messages_name_controls_instead_of_flags(string book, string settings, string expected)
    {
        BookGrid grid = Read(book, settings);
        string[] typed =
        [
            .. grid.Problems.Select(problem => problem.Message),
            .. grid.Notices.Select(notice => notice.Message),
        ];

        Assert.Matches("--[a-z]", string.Join('\n', typed));
        Assert.Contains(expected, Shown(grid));
        Assert.DoesNotContain("--", Shown(grid));
    }

    [Theory]
    [InlineData("a,b\n--unit,1", "Found \"--unit\"; expected")]
    [InlineData("a,b\n\"5\"\" add --unit hours\",1", "Found \"5\" add --unit hours\"; expected")]
    [InlineData("a,b,--due\n1,1,n/a", "column --due, was read as blank")]
    public void A_users_text_is_shown_as_it_was_written(string book, string expected) =>
        Assert.Contains(expected, Shown(Read(book, "")));

    [Fact]
    public void Unused_columns_are_left_to_the_head_of_the_table()
    {
        BookGrid grid = Read("a,b,Colour\n1,1,red", "");

        Assert.Equal(NoticeCode.UnusedColumns, Assert.Single(grid.Notices).Code);
        Assert.Empty(PageWording.Notices(grid.Notices));
    }

    [Theory]
    [InlineData("1", "objective", "max-lateness", "no-due-dates", "objective")]
    [InlineData("1", "m1Ready", "soon", "bad-value", "m1Ready")]
    [InlineData("1", "start", Start, "needs-setting", "unit")]
    [InlineData("", "unit", "hours", "missing", null)]
    public async Task A_problem_has_a_code_and_leads_to_the_control_that_settles_it(
        string cell,
        string name,
        string value,
        string code,
        string? control
    )
    {
        await using Site site = await Site.InMemory();
        string body = $$$"""
            {"sheet": {"name": "book", "headers": ["a", "b"], "roles": ["roughing", "finishing"], "rows": [["1", "{{{cell}}}"]]},
             "options": {"{{{name}}}": "{{{value}}}"}}
            """;

        var error = Assert.Single((await site.Post("/page/plan", body)).Errors);

        Assert.Equal((code, control), (error.At("code"), error.At("option")));
    }

    private static BookGrid Read(string book, string settings)
    {
        Dictionary<string, string> values = settings
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);
        var options = new TypedOptions(setting => values.GetValueOrDefault(setting.Name));
        return BookReader.ReadGrid(Encoding.Latin1.GetBytes(book), "book.csv", options.Reading);
    }

    private static string Shown(BookGrid grid) =>
        string.Join('\n', [PageWording.Refusal(grid.Problems).Message, .. PageWording.Notices(grid.Notices)]);
}
