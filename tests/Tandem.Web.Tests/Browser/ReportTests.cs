using System.Globalization;
using Microsoft.Playwright;
using Tandem.Cli.Tests;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

/// <summary>The HTML report, opened from disk as its reader would, with no network.</summary>
[Collection(nameof(Chromium))]
public sealed class ReportTests(Chromium chromium) : IAsyncDisposable
{
    private readonly Sandbox sandbox = new();
    private readonly List<string> errors = [];
    private IPage? opened;

    public async ValueTask DisposeAsync()
    {
        if (opened is not null)
            await opened.CloseAsync();
        sandbox.Dispose();
        Assert.Empty(errors);
    }

    [Fact]
    public async Task Pointing_at_a_bar_or_pressing_an_arrow_shows_its_order_as_text()
    {
        IPage page = await Open("order,roughing,finishing,machine,due\n<b>A</b>,4,2,M1,6\nB,1,3,M2,9\n");

        await page.Locator(".bar.late").HoverAsync();
        await Expect(page.Locator("#details")).ToContainTextAsync("Waited for M2, busy with <b>A</b> until 6.");
        await page.Mouse.MoveAsync(0, 0);
        await page.Locator("#chart").PressAsync("Home");
        await Expect(page.Locator("#details > b")).ToHaveTextAsync("<b>A</b>");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator("#details > b")).ToHaveTextAsync("B");
    }

    [Fact]
    public async Task Zooming_keeps_the_middle_and_doubles_the_bars()
    {
        // The one order is roughed from 0 to 6 and finished at 10, so zoomed in the chart shows 2.5 to 7.5.
        IPage page = await Open("roughing,finishing\n6,4\n");
        double width = await Number(page.Locator(".gantt"), "data-plot-width");

        await page.GetByLabel("Zoom in").ClickAsync();

        ILocator finishing = page.Locator(".bar[data-task=finishing]");
        Assert.Equal(0.7 * width, await Number(finishing, "x"), 0.01);
        Assert.Equal(0.8 * width, await Number(finishing, "width"), 0.01);

        static async Task<double> Number(ILocator element, string name) =>
            double.Parse((await element.GetAttributeAsync(name))!, CultureInfo.InvariantCulture);
    }

    [Fact]
    public async Task An_order_of_a_long_plan_is_found_in_the_table_and_then_in_the_chart()
    {
        IPage page = await Open(
            "order,roughing,finishing\n"
                + string.Concat(
                    Enumerable.Range(1, 3000).Select(j => $"J{j},{1 + (j * 37 % 99)},{1 + (j * 11 % 30)}\n")
                )
        );
        await Expect(page.Locator("#shown")).ToHaveTextAsync("1 to 100 of 3,000");
        await Expect(page.Locator(".bar")).ToHaveCountAsync(0);

        await page.GetByLabel("Find an order").FillAsync("j2500");
        await page.Locator("#orders tbody tr:not([hidden])").ClickAsync();

        await Expect(page.Locator(".bar.current[data-task=finishing]")).ToHaveAttributeAsync("data-order", "2499");
        await Expect(page.Locator("#details > b")).ToHaveTextAsync("J2500");
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect(page.Locator("tbody tr").Last).ToBeVisibleAsync();
    }

    private async Task<IPage> Open(string book)
    {
        IBrowser browser = await chromium.BrowserOrSkip();
        Sandbox.Run("solve", sandbox.Write("book.csv", book), "--output", sandbox.PathOf("plan.html"));
        opened = await browser.NewPageAsync(new() { Offline = true });
        opened.SetDefaultTimeout(PageTest.Patience);
        opened.PageError += (_, error) => errors.Add(error);
        opened.Console += (_, message) => errors.Add(message.Text);
        await opened.GotoAsync(new Uri(sandbox.PathOf("plan.html")).AbsoluteUri);
        return opened;
    }
}
