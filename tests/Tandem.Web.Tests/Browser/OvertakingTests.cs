using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class OvertakingTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task A_limit_is_picked_from_the_fairness_chart_and_the_moved_orders_are_shown()
    {
        // In sequence they are done at 20 and 21. If Short goes first, on M2, they are done at 2 and 20.
        await VisitWith("Order,Roughing,Finishing\nLong,10,10\nShort,1,1\n");
        await Setting("objective").SelectOptionAsync("weighted-completion");
        await Expect(Value).ToHaveTextAsync("41");

        await Press("Compare");
        await Expect(Page.Locator("#fairness-table tbody tr").Nth(1)).ToContainTextAsync("19 (46.3%)");
        await Page.Locator("#fairness-chart [data-overtake='1']").ClickAsync();
        await Expect(Value).ToHaveTextAsync("22");
        await Expect(Setting("overtake")).ToHaveValueAsync("1");
        await Expect(Page.Locator("#orders .place")).ToHaveTextAsync(["2↓1", "1↑1"]);
        await Expect(Page.Locator("#orders .done")).ToHaveTextAsync(["20", "2"]);
        await Expect(Page.Locator("#moved li").First).ToContainTextAsync("ShortNo. 1, 1 place earlier");

        await Page.Locator("#chart [data-order='1'][data-task=finishing]").ClickAsync();
        await Expect(Page.Locator("#selection-text strong")).ToHaveTextAsync("Short");
        await Expect(Page.Locator("#chart .selected[data-task=finishing]")).ToHaveAttributeAsync("data-order", "1");

        await Press("Compare");
        await Press("None");
        await Expect(Value).ToHaveTextAsync("41");
    }

    [Fact]
    public async Task A_rush_quote_names_whom_it_overtakes_and_keeps_every_promise_once_accepted()
    {
        // M2 is idle until 10, so it can do the whole rush order first and delay nobody.
        await VisitWith("Order,Roughing,Finishing,Deadline\nJ1,10,10,20\nJ2,10,10,\n");
        await Setting("overtake").SelectOptionAsync("2");
        await Expect(Value).ToHaveTextAsync("30");
        await Press("Quote an order");
        await Field("Roughing").FillAsync("1");
        await Field("Finishing").FillAsync("1");
        await Press("Get quote");
        await Expect(Page.Locator(".promise strong")).ToHaveTextAsync("2");
        await Expect(Page.Locator(".promise")).ToContainTextAsync("J3 overtakes J1 and J2.");
        await Press("Accept into the book");

        await Expect(Page.Locator("#orders .done")).ToHaveTextAsync(["20", "30", "2"]);
        await Expect(Cell("Deadline", 2)).ToHaveValueAsync("30");
        await Expect(Cell("Deadline", 3)).ToHaveValueAsync("2");
    }
}
