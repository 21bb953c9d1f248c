using System.Text;
using System.Text.Json;
using Tandem.Files;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class DecidingTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task An_order_is_pinned_from_the_chart_or_by_keyboard_and_the_cost_is_shown()
    {
        await VisitWith(TwoOrders);
        await Page.Locator("#chart [data-order='0']").First.ClickAsync();
        await Press("Pin to M1 costs 3");
        await Expect(Value).ToHaveTextAsync("12");
        await Expect(Page.Locator("#pin-cost")).ToHaveTextAsync("1 pin costs 3");
        await Press("Undo");
        await Expect(Value).ToHaveTextAsync("9");

        // With J2 on M2, the best is J1 on M1 until 4, then 2 + 5 + 3 on M2.
        await Cell("Finishing", 1).FocusAsync();
        foreach (string key in new[] { "ArrowDown", "Tab", "Tab", "Tab", "Space" })
            await Page.Keyboard.PressAsync(key);
        await Expect(Page.Locator("#pin-cost")).ToHaveTextAsync("1 pin costs 5");
        await Page.Keyboard.PressAsync("Space");
        await Expect(Value).ToHaveTextAsync("9");
    }

    [Fact]
    public async Task A_conflict_is_explained_and_can_be_resolved_from_its_list()
    {
        await VisitWith("Order,Roughing,Finishing,Machine,Deadline\nJ1,4,2,M1,\nJ2,5,3,,9\n");
        await Expect(Page.Locator("#summary")).ToContainTextAsync("J2 cannot meet its deadline of 9");
        await Expect(Page.Locator("#orders .clashing")).ToHaveCountAsync(2);
        await Page.Locator("#conflict").GetByText("Unpin").ClickAsync();
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Cell("Machine", 1)).ToBeFocusedAsync();
    }

    [Fact]
    public async Task A_quote_is_withdrawn_by_a_change_and_accepted_with_its_promise_as_the_deadline()
    {
        await VisitWith(TwoOrders);
        await Press("Quote an order");
        await Field("Roughing").FillAsync("3");
        await Field("Finishing").FillAsync("soon");
        await Press("Get quote");
        await Expect(Field("Finishing")).ToHaveAttributeAsync("aria-invalid", "true");

        // M1 roughs it from 5 to 8, and M2 is free at 9.
        await Field("Finishing").FillAsync("1");
        await Press("Get quote");
        await Expect(Page.Locator(".promise strong")).ToHaveTextAsync("10");
        await Field("Finishing").FillAsync("2");
        await Expect(Page.Locator("#accept-quote")).ToBeHiddenAsync();
        await Press("Get quote");
        await Page.Locator("#keep").CheckAsync();
        await Press("Accept into the book");

        await Expect(Value).ToHaveTextAsync("11");
        await Expect(Cell("Order", 3)).ToHaveValueAsync("J3");
        await Expect(Cell("Deadline", 3)).ToHaveValueAsync("11");
        await Expect(Cell("Deadline", 1)).ToHaveValueAsync("6");
    }

    [Fact]
    public async Task The_edited_book_and_its_plan_download_in_every_format()
    {
        await VisitWith(TwoOrders);
        await Cell("Finishing", 2).FillAsync("30");
        await Expect(Value).ToHaveTextAsync("36");

        foreach (string format in new[] { "xlsx", "csv" })
        {
            LoadedBook book = BookReader.Read(await Download("book", format, "book-edited"), "book", new ReadOptions());
            Verification check = Verifier.Verify(
                book.Book,
                PlanReader.Read(await Download("plan", format), "plan", book).Orders,
                options: null
            );
            Assert.Equal((true, 36), (check.IsValid, check.Value));
        }

        Assert.Equal("36", JsonElement.Parse(await Download("plan", "json")).At("value"));
        foreach (string format in new[] { "svg", "html" })
            Assert.Contains("36, proven optimal", Encoding.UTF8.GetString(await Download("plan", format)));
    }
}
