using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class WorkshopTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task A_machine_is_added_and_either_task_is_pinned_at_a_price()
    {
        await VisitWith(TwoOrders);
        await Expect(Value).ToHaveTextAsync("9");

        // J2 alone takes 5 + 3, and now J1 need not share a machine with it.
        await AddGrinder();
        await Expect(Value).ToHaveTextAsync("8");
        await Expect(Page.Locator("#chart")).ToContainTextAsync("Grinder");

        await Page.Locator("#add-column").SelectOptionAsync("finishing_m3");
        await Cell("Finishing on M3", 2).FillAsync("10");
        await Field("Pin finishing").GetByRole(AriaRole.Button, new() { Name = "Grinder costs 7" }).ClickAsync();
        await Expect(Value).ToHaveTextAsync("15");
        await Expect(Page.Locator("#pin-cost")).ToHaveTextAsync("1 pin costs 7");
        await Expect(Field("Pin the finishing of row 2")).ToHaveValueAsync("M3");

        await Field("Pin the finishing of row 2").SelectOptionAsync("");
        await Expect(Value).ToHaveTextAsync("8");

        // The grinder roughs J2 until 5, so M2 finishes both: J1 from 4 to 6, and J2 by 9.
        await Field("Pin the roughing of row 2").SelectOptionAsync("M3");
        await Expect(Value).ToHaveTextAsync("9");

        // Pinned there, J2 cannot start before 20.
        await Press("Machines");
        await Field("Ready").Nth(2).FillAsync("20");
        await Press("Apply");
        await Expect(Value).ToHaveTextAsync("28");
    }

    [Fact]
    public async Task Removing_a_machine_says_what_it_changes_and_frees_no_order()
    {
        await VisitWith("Order,Roughing,Finishing,Machine,Roughing M3\nJ1,4,2,Grinder,3\nJ2,5,3,M1|M3,\n");
        await Expect(Page.Locator("#problems")).ToContainTextAsync("M3");

        // J1 takes 3 + 2 on the grinder, and J2 5 + 3 on the others.
        await AddGrinder();
        await Expect(Page.Locator("#shop-consequences")).ToContainTextAsync("now read as Roughing on M3");
        await Press("Apply anyway");
        await Expect(Value).ToHaveTextAsync("8");

        await Press("Machines");
        await Press("Remove M3");
        await Press("Apply");
        await Expect(Page.Locator("#shop-consequences li")).ToHaveCountAsync(3);
        await Expect(Cell("Machine", 2)).ToHaveValueAsync("M1|M3");
        await Press("Apply anyway");

        await Expect(Cell("Machine", 1)).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Cell("Machine", 2)).ToHaveValueAsync("M1");
        await Expect(Cell("Roughing M3", 1)).ToHaveValueAsync("3");
        await Expect(Field("Meaning of the column Roughing M3")).ToHaveValueAsync("");

        await Press("Undo");
        await Expect(Cell("Machine", 2)).ToHaveValueAsync("M1|M3");
        await Expect(Field("Meaning of the column Roughing M3")).ToHaveValueAsync("roughing_m3");
    }

    [Fact]
    public async Task Setups_and_transfers_are_added_as_columns_and_quoted_with()
    {
        await VisitWith("Order,Roughing,Finishing,Machine,Due\nJ1,4,2,M1,6\n");
        await Expect(Value).ToHaveTextAsync("6");
        await Fill("transfer", "Transfer", "3");
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Page.Locator("#late")).ToContainTextAsync("transfer");
        await Fill("family", "Family", "Shafts");
        await Fill("roughing_setup", "Roughing setup", "10");
        await Expect(Value).ToHaveTextAsync("19");
        await Expect(Page.Locator("#chart [data-task=roughing-setup]")).ToHaveCountAsync(1);

        // M1 is set up for shafts and free at 14, so it roughs until 24 with no setup. Then come 2 on the way and 1 on M2.
        await Press("Quote an order");
        ILocator dialog = Page.Locator("#quote-dialog");
        (string Label, string Text)[] order =
        [
            ("Roughing", "10"),
            ("Finishing", "1"),
            ("Family", "Shafts"),
            ("Roughing setup", "10"),
            ("Transfer", "2"),
            ("Machine", "machine 1"),
        ];
        foreach ((string label, string text) in order)
            await dialog.GetByLabel(label, new() { Exact = true }).FillAsync(text);
        await Press("Get quote");
        await Expect(Page.Locator(".promise strong")).ToHaveTextAsync("27");
        await Press("Accept into the book");

        await Expect(Value).ToHaveTextAsync("27");
        await Expect(Cell("Family", 2)).ToHaveValueAsync("Shafts");
        await Expect(Cell("Roughing setup", 2)).ToHaveValueAsync("10");
    }

    private async Task Fill(string column, string header, string text)
    {
        await Page.Locator("#add-column").SelectOptionAsync(column);
        await Cell(header, 1).FillAsync(text);
    }

    private async Task AddGrinder()
    {
        await Page.Locator("#open-shop").ClickAsync();
        await Press("Add machine");
        await Page.Keyboard.TypeAsync("Grinder");
        await Page.Locator("fieldset select").Nth(2).SelectOptionAsync("finishing");
        await Press("Apply");
    }
}
