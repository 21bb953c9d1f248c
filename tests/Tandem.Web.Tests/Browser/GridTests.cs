using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class GridTests(Chromium chromium) : PageTest(chromium)
{
    private const string FourOrders = "Order,Roughing,Finishing\nA,240,1\nB,2,2\nC,3,3\nD,4,4\n";

    [Fact]
    public async Task Typing_and_pasting_replace_a_cell_and_F2_or_a_double_click_edits_it()
    {
        await VisitWith(FourOrders);
        await Planned();
        await Cell("Roughing", 1).ClickAsync();
        await Page.Keyboard.TypeAsync("250");
        await ExpectColumn("Roughing", "250");
        await Keys("Escape");
        await ExpectColumn("Roughing", "240");
        await Expect(Page.Locator("#redo")).ToBeDisabledAsync();

        await Paste("7\r\n");
        await ExpectColumn("Roughing", "7");
        await Keys("F2", "ArrowLeft", "1", "Enter", "9", "ArrowRight", "8");
        await ExpectColumn("Roughing", "17", "9");
        await ExpectColumn("Finishing", "1", "8");

        await Cell("Order", 3).DblClickAsync();
        await Keys("2", "Tab", "5");
        await ExpectColumn("Order", "A", "B", "C2");
        await ExpectColumn("Roughing", "17", "9", "5");
    }

    [Fact]
    public async Task A_range_is_copied_pasted_filled_down_and_cleared()
    {
        await VisitWith(FourOrders);
        await Planned();
        await Cell("Roughing", 1).ClickAsync();
        await Keys("Shift+ArrowDown", "Shift+ArrowRight", "Control+c");
        await Expect(Page.Locator("#orders .in-range")).ToHaveCountAsync(4);
        await Keys("ArrowDown", "ArrowDown", "Control+v");
        await ExpectColumn("Roughing", "240", "2", "240", "2");
        await ExpectColumn("Finishing", "1", "2", "1", "2");

        await Cell("Finishing", 2).DragToAsync(Cell("Finishing", 4));
        await Keys("Control+d");
        await ExpectColumn("Finishing", "1", "2", "2", "2");

        await Cell("Roughing", 3).ClickAsync();
        await Cell("Roughing", 4).ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await Keys("Delete");
        await ExpectColumn("Roughing", "240", "2", "", "");
        await Keys("Control+z");
        await ExpectColumn("Roughing", "240", "2", "240", "2");
    }

    [Fact]
    public async Task Rows_are_moved_inserted_and_removed_one_for_a_double_click()
    {
        await VisitWith(FourOrders);
        await Planned();
        ILocator numbers = Page.Locator("#orders tbody .number");
        await numbers.Nth(3).DragToAsync(numbers.Nth(0));
        await ExpectColumn("Order", "D", "A", "B", "C");
        await Expect(Done.First).ToHaveTextAsync("8");

        await Cell("Order", 4).ClickAsync();
        await Keys("Alt+ArrowUp", "Alt+ArrowUp");
        await ExpectColumn("Order", "D", "C", "A", "B");
        await Keys("Insert");
        await ExpectColumn("Roughing", "4", "", "3");

        await Field("Remove row 2").DblClickAsync();
        await ExpectColumn("Order", "D", "C", "A", "B");
    }

    [Fact]
    public async Task A_moved_row_goes_first_even_where_dates_of_receipt_set_the_sequence()
    {
        await VisitWith("Order,Roughing,Finishing,Received\nC,3,3,3\nB,2,2,2\nA,1,1,1\n");
        await Planned();
        await Cell("Order", 2).ClickAsync();
        await Keys("Alt+PageUp");

        await ExpectColumn("Order", "B", "A", "C");
        await Expect(Done.First).ToHaveTextAsync("4");
    }

    [Fact]
    public async Task Several_orders_show_on_a_laptop_and_their_names_stay_in_view_on_a_tablet()
    {
        await Visit();
        await Page.SetViewportSizeAsync(1366, 650);
        await Press("Try an example");
        await Planned();
        await Expect(Cell("Order", 5)).ToBeInViewportAsync(new() { Ratio = 1 });

        await Page.SetViewportSizeAsync(768, 1000);
        await Field("Remove row 1").FocusAsync();
        await Expect(Cell("Order", 1)).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.True(await Page.Locator("#scroller").EvaluateAsync<double>("scroller => scroller.scrollLeft") > 0);
    }
}
