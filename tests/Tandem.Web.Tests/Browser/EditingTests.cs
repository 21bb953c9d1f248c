using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class EditingTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task The_plan_follows_edits_and_a_reload_keeps_them_and_their_undo()
    {
        await VisitWith(TwoOrders);
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Page.Locator("#saving")).ToHaveTextAsync("3 (25%)");
        await Cell("Finishing", 2).FillAsync("30");
        await Expect(Value).ToHaveTextAsync("36");

        await Press("Add order");
        await Page.Keyboard.TypeAsync("1");
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("10");
        await Expect(Value).ToHaveTextAsync("46");
        await Expect(Page.Locator("#chart")).ToContainTextAsync("J3");

        // J2 alone takes 5 + 30, and J3 is roughed meanwhile.
        await Press("Remove row 1");
        await Setting("unit").SelectOptionAsync("hours");
        await Expect(Value).ToHaveTextAsync("45 h");

        await Page.ReloadAsync();
        await Expect(Value).ToHaveTextAsync("45 h");
        await Press("Undo");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Value).ToHaveTextAsync("46");
        await Press("Redo");
        await Expect(Value).ToHaveTextAsync("45");

        IPage newTab = await Page.Context.NewPageAsync();
        await newTab.GotoAsync(Page.Url);
        await Expect(newTab.Locator("#value")).ToHaveTextAsync("45");
    }

    [Fact]
    public async Task A_stale_answer_never_replaces_a_newer_one()
    {
        await VisitWith(TwoOrders);
        await Expect(Page.Locator("#summary")).ToContainTextAsync("Proven optimal");

        // The next answer arrives in full, too late to be aborted, and is then held back.
        await Page.EvaluateAsync(
            """
            () => {
              const real = window.fetch;
              window.fetch = async (url, options) => {
                if (url !== "page/plan") return real(url, options);
                window.fetch = real;
                const answer = await (await real(url, options)).json();
                return { ok: true, json: () => new Promise((resolve) => { window.release = () => resolve(answer); document.title = "held"; }) };
              };
            }
            """
        );
        await Cell("Finishing", 2).FillAsync("30");
        await Expect(Page).ToHaveTitleAsync("held");
        await Expect(Page.Locator("#open-quote")).ToBeDisabledAsync();
        await Cell("Finishing", 2).FillAsync("50");
        await Expect(Value).ToHaveTextAsync("56");

        await Page.EvaluateAsync("() => { window.release(); return new Promise((resolve) => setTimeout(resolve)); }");
        Assert.Equal("56", await Value.TextContentAsync());
    }

    [Fact]
    public async Task An_order_never_shows_the_times_of_the_one_that_was_in_its_row()
    {
        await VisitWith(TwoOrders);
        await Expect(Value).ToHaveTextAsync("9");

        // The blank order keeps a new plan from coming, and the table is as long as the old plan again.
        await Press("Add order");
        await Press("Remove row 1");
        await Expect(Cell("Order", 1)).ToHaveValueAsync("J2");
        await Expect(Page.Locator("#orders .done").First).ToBeEmptyAsync();
    }

    [Fact]
    public async Task A_start_without_its_time_is_pointed_out()
    {
        await VisitWith(TwoOrders);
        await Expect(Value).ToHaveTextAsync("9");
        await Page.Clock.InstallAsync();
        await Page.Clock.PauseAtAsync(DateTime.UtcNow.AddDays(1));
        await Setting("start").PressSequentiallyAsync("0303");
        await Setting("start").BlurAsync();
        await Expect(Page.Locator("#toast")).ToContainTextAsync("both a date and a time");
    }

    [Fact]
    public async Task Shifts_and_the_start_are_in_the_shops_zone_across_a_clock_change()
    {
        await VisitWith("Order,Roughing (h),Finishing (h),Due\nJ1,4,6,2026-03-27\n");
        await Page.Locator("#proposed-start").GetByText("Change").ClickAsync();
        await Expect(Setting("start")).ToBeFocusedAsync();
        await Setting("start").FillAsync("2026-03-27T06:00");
        await Page.Locator("#time-zone").SelectOptionAsync("Europe/Berlin");
        await Expect(Page.Locator("#orders .done")).ToHaveTextAsync("Fri 27 Mar 16:00");

        // M2 closes at 14:00 on Friday with 2 h left. The weekend is an hour short, so Monday 08:00 is 73 h in.
        await Press("Machines");
        await Page.Locator("#shop-machines fieldset").Nth(1).GetByText("Add shift").ClickAsync();
        await Press("Apply");
        await Expect(Value).ToHaveTextAsync("Mon 30 Mar 08:00");
        await Expect(Page.Locator("#orders .done")).ToContainTextAsync("Mon 30 Mar 08:00");
        await Expect(Page.Locator("#late")).ToContainTextAsync("2 d 7 h late");
        await Expect(Page.Locator("#late")).ToContainTextAsync("closed");
    }

    [Fact]
    public async Task Five_thousand_orders_draw_only_the_rows_in_view_and_can_all_be_reached()
    {
        // Finishing is the bottleneck: the plan ends at the first roughing plus all the finishing.
        await VisitWith(
            "Order,Roughing,Finishing\n" + string.Concat(Enumerable.Range(1, 5000).Select(j => $"J{j},1,2\n"))
        );
        await Expect(Value).ToHaveTextAsync("10,001");
        await Cell("Finishing", 1).PressAsync("Control+ArrowDown");
        await Expect(Cell("Finishing", 5000)).ToBeFocusedAsync();
        await Page.Keyboard.TypeAsync("9");
        await Expect(Value).ToHaveTextAsync("10,008");
        Assert.InRange(await Page.Locator("#orders tr").CountAsync(), 5, 60);

        await Page.Locator("#find").FillAsync("J2500");
        await Expect(Cell("Order", 2500)).ToBeVisibleAsync();
        for (int step = 0; step < 5; step++)
            await Page.Locator("#chart").PressAsync("+");
        await Expect(Page.Locator("#chart .selected[data-task=finishing]")).ToHaveAttributeAsync("data-order", "2499");
    }
}
