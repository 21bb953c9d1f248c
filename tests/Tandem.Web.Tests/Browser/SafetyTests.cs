using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Microsoft.Playwright;
using Tandem.Files;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

/// <summary>Ways in which a planner could lose data or be shown a wrong number.</summary>
public sealed class SafetyTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Tabs_follow_each_other_and_one_that_is_behind_does_not_overwrite()
    {
        await VisitWith(TwoOrders);
        await Planned();
        IPage second = await Page.Context.NewPageAsync();
        await second.GotoAsync(Page.Url);
        await AcceptQuote("3", "1");
        await Expect(second.GetByLabel("Order, row 3")).ToHaveValueAsync("J3");
        await second.GetByLabel("Finishing, row 1").FillAsync("1");
        await ExpectColumn("Finishing", "1", "3", "1");

        // A tab hears nothing of what it writes itself, just as a frozen one hears nothing of the others.
        await Cell("Finishing", 2).FocusAsync();
        await Page.EvaluateAsync(
            """
            () => {
              localStorage["tandem.draft.1"] = localStorage["tandem.draft.1"].replace('"J2"', '"Renamed"');
              localStorage["tandem.stamp.1"] = '"elsewhere"';
            }
            """
        );
        await Keys("9");
        await ExpectColumn("Order", "J1", "Renamed", "J3");
        await ExpectColumn("Finishing", "1", "3", "1");
    }

    [Fact]
    public async Task What_is_an_order_is_decided_once()
    {
        await VisitWith(TwoOrders);
        await Planned();
        await Cell("Order", 2).ClickAsync();
        await Paste("J2\t5\t3\n\t9\t5\n");
        await Expect(Page.Locator("#notices")).ToContainTextAsync("\"9 | 5\" holds totals");
        await Cell("Finishing", 2).FillAsync("30");
        await Expect(Value).ToHaveTextAsync("36");

        // A typed row is an order, whatever it adds up to: its finishing of 32 follows the 36.
        await Press("Add order");
        await Cell("Order", 3).FillAsync("Total");
        await Cell("Roughing", 3).FillAsync("9");
        await Cell("Finishing", 3).FillAsync("32");
        await Expect(Value).ToHaveTextAsync("68");
    }

    [Fact]
    public async Task Changing_the_unit_never_changes_the_plan()
    {
        await VisitWith("Order,Roughing (min),Finishing (min),Due\nJ1,60,60,90\n");
        await Expect(Page.Locator("#late")).ToContainTextAsync("30 min late");
        await Setting("unit").SelectOptionAsync("hours");
        await Expect(Page.Locator("#late")).ToContainTextAsync("0.5 h late");
        await Setting("unit").SelectOptionAsync("seconds");
        await Expect(Page.Locator("#late")).ToContainTextAsync("1800 s late");
    }

    [Fact]
    public async Task The_downloaded_book_keeps_its_types_and_can_be_saved_without_the_server()
    {
        await Visit();
        await ItIs("2026-03-02T06:00");
        await Upload("book.csv", "Order,Roughing (min),Drehen (h),Due,Price\n7,60,1,2026-03-03,12.5\n"u8.ToArray());
        await Page.GetByLabel("Finishing time").SelectOptionAsync(new SelectOptionValue { Label = "Drehen (h)" });
        await AcceptQuote("2h", "30 min");
        await ExpectColumn("Roughing (min)", "60", "120");
        await ExpectColumn("Drehen (h)", "1", "0.5");
        await Planned();

        byte[] workbook = await Download("book", "xlsx", "book-edited");
        await using var package = new ZipArchive(new MemoryStream(workbook));
        await using Stream sheet = await package.GetEntry("xl/worksheets/sheet1.xml")!.OpenAsync();
        IEnumerable<XElement> rows = XElement.Load(sheet).Descendants().Where(node => node.Name.LocalName == "row");
        Assert.All(rows.Skip(1).Elements(), cell => Assert.Null(cell.Attribute("t")));

        await Page.RouteAsync("**/page/*", route => route.AbortAsync());
        await Cell("Price", 2).FillAsync("=1+1");
        await Expect(Page.Locator("#summary")).ToContainTextAsync("does not answer");
        byte[] csv = await Download("book", "csv", "book-edited");
        var options = new ReadOptions { Start = "2026-03-02T06:00" };
        OrderBook saved = BookReader.Read(csv, "saved", options).Book;
        Assert.Equal(BookReader.Read(workbook, "written", options).Book, saved);
        Assert.Equal([(60, 60), (120, 30)], saved.Select(order => (order.Roughing, order.Finishing)));
        Assert.Contains("'=1+1", Encoding.UTF8.GetString(csv));
    }
}
