using System.Text;
using Microsoft.Playwright;
using SpreadCheetah;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class OpeningTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task A_workbook_is_planned_from_the_sheet_that_the_planner_picks()
    {
        using var file = new MemoryStream();
        await using (Spreadsheet workbook = await Spreadsheet.CreateNewAsync(file))
        {
            foreach ((string sheet, int roughing) in new[] { ("March", 4), ("April", 40) })
            {
                await workbook.StartWorksheetAsync(sheet);
                await workbook.AddHeaderRowAsync(["Roughing (h)", "Finishing (h)"]);
                await workbook.AddRowAsync([new DataCell(roughing), new DataCell(2.5)]);
            }

            await workbook.FinishAsync();
        }

        await Visit();
        await Upload("year.xlsx", file.ToArray());
        await Press("April");
        await Expect(Value).ToHaveTextAsync("42.5 h");
        await Field("Sheet").SelectOptionAsync("March");
        await Expect(Value).ToHaveTextAsync("6.5 h");

        await Press("Undo");
        await Expect(Value).ToHaveTextAsync("42.5 h");
        await Expect(Field("Sheet")).ToHaveValueAsync("April");
    }

    [Fact]
    public async Task A_totals_row_under_unknown_headers_does_not_turn_into_an_order()
    {
        await VisitWith("Order,Drehen,Fräsen\nJ1,4,2\nJ2,5,3\n,9,5\n");
        await Page.GetByLabel("Roughing time").SelectOptionAsync(new SelectOptionValue { Label = "Drehen" });
        await Page.GetByLabel("Finishing time").SelectOptionAsync(new SelectOptionValue { Label = "Fräsen" });
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Page.Locator("#notices")).ToContainTextAsync("\"9 | 5\" holds totals");
        await Cell("Fräsen", 2).FillAsync("30");
        await Expect(Value).ToHaveTextAsync("36");
    }

    [Fact]
    public async Task A_missing_column_is_given_one_value_and_a_missing_unit_takes_one_press()
    {
        await Visit();
        await ItIs("2026-03-02T07:00");
        await Upload("book.csv", "Order,Roughing,Due\nJ1,4,2026-03-05\n"u8.ToArray());
        await Page.GetByLabel("Or one finishing for all orders").FillAsync("2");
        await Keys("Enter");
        await Press("Hours");

        await Expect(Value).ToHaveTextAsync("Mon 02 Mar 13:00");
    }

    [Fact]
    public async Task A_book_with_a_row_per_operation_opens_once_they_are_told_apart()
    {
        await VisitWith(
            "Order,Operation,Duration,Due\nJ1,Saw,1,\nJ1,Turn,3,\nJ1,Grind,2,\nJ2,Turn,5,\nJ2,Grind,3,\nJ2,Pack,7,\n"
        );
        (string Operation, string Meaning)[] answers =
        [
            ("Saw", "roughing"),
            ("Turn", "roughing"),
            ("Grind", "finishing"),
            ("Pack", "skip"),
        ];
        foreach ((string operation, string meaning) in answers)
            await Field(operation).SelectOptionAsync(meaning);
        await Press("Plan these orders");

        await Expect(Value).ToHaveTextAsync("9");
        await ExpectColumn("Order", "J1", "J2");
    }

    [Fact]
    public async Task A_book_with_pieces_is_planned_and_quoted_against()
    {
        await VisitWith("Order,Quantity,Roughing (min/pc),Finishing (min/pc)\nJ1,10,4,2\n");
        await Expect(Value).ToHaveTextAsync("60 min");
        await Cell("Quantity", 1).FillAsync("20");
        await Expect(Value).ToHaveTextAsync("120 min");
        await AcceptQuote("5", "5");

        await Expect(Value).ToHaveTextAsync("125 min");
    }

    [Fact]
    public async Task The_shop_and_the_start_outlast_a_closed_book_and_the_example()
    {
        await VisitWith(TwoOrders);
        await Page.Locator("#time-zone").SelectOptionAsync("Asia/Tokyo");
        await Setting("start").FillAsync("2026-05-04T07:00");
        await CloseBook();
        await Press("Try an example");
        await CloseBook();
        await Page.ReloadAsync();

        await Press("Start a new book");
        await Expect(Page.Locator("#time-zone")).ToHaveValueAsync("Asia/Tokyo");
        await Expect(Setting("start")).ToHaveValueAsync("2026-05-04T07:00");

        async Task CloseBook()
        {
            await Page.Locator("[popovertarget=book-menu]").ClickAsync();
            await Press("Close this book");
        }
    }

    [Fact]
    public async Task A_label_cannot_turn_its_sentence_around()
    {
        await VisitWith("Order,Roughing,Finishing,Due\n\u202eJ1,4,20,\n\u202eJ2,5,3,1\n");
        await Page.Locator("#late button.link").ClickAsync();
        await Expect(Page.Locator("#selection")).ToContainTextAsync("J1");

        Assert.DoesNotContain('\u202e', await Page.Locator("#workspace").InnerTextAsync());
    }

    [Fact]
    public async Task A_dropped_file_with_unknown_headers_is_mapped_by_picking()
    {
        await Visit();
        await Page.EvaluateAsync(
            """
            () => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File(["Nr;Drehen;Fräsen;Prio\n1;4,5;2;3\n"], "woche.csv"));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
            }
            """
        );
        await Page.GetByLabel("Roughing time").SelectOptionAsync(new SelectOptionValue { Label = "Drehen" });
        await Page.GetByLabel("Finishing time").SelectOptionAsync(new SelectOptionValue { Label = "Fräsen" });
        await Expect(Value).ToHaveTextAsync("6.5");

        await Field("Meaning of the column Prio").SelectOptionAsync("weight");
        await Setting("objective").SelectOptionAsync("weighted-completion");
        await Expect(Value).ToHaveTextAsync("19.5");
    }

    [Fact]
    public async Task A_file_is_read_again_in_the_encoding_that_the_planner_picks()
    {
        await Visit();
        await Upload(
            "plan.csv",
            CodePagesEncodingProvider
                .Instance.GetEncoding("windows-1251")!
                .GetBytes("Order,Roughing,Finishing\nВал,4,2\n")
        );
        await Expect(Page.Locator("#notices")).ToContainTextAsync("Windows-1252");
        await Press("More…");
        await Page.Locator("#encoding").SelectOptionAsync("windows-1251");
        await Press("Done");
        await Expect(Cell("Order", 1)).ToHaveValueAsync("Вал");
    }

    [Fact]
    public async Task Pasted_cells_start_a_book_or_fill_the_table()
    {
        await Visit();
        await Paste("Order\tRoughing\tFinishing\r\nJ1\t4\t2\r\n");
        await Expect(Value).ToHaveTextAsync("6");

        await Cell("Order", 1).FocusAsync();
        await Paste("\"J \"\"1\"\"\tx\"\t4\t2\r\n5\" pipe\t5\t3\r\n\"two\nlines\"\t0\t0\r\n");
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Cell("Order", 1)).ToHaveValueAsync("J \"1\"\tx");
        await Expect(Cell("Order", 2)).ToHaveValueAsync("5\" pipe");
        await Expect(Cell("Order", 3)).ToHaveValueAsync("two lines");
    }

    [Fact]
    public async Task Bad_cells_are_marked_in_place_and_a_bad_file_changes_nothing()
    {
        await VisitWith("Order,Roughing,Finishing\nJ1,4,2\nJ2,five,3\n");
        await Expect(Page.Locator("#orders [aria-invalid=true]")).ToHaveValueAsync("five");
        await Expect(Page.Locator("#orders .faulty .reason")).ToContainTextAsync("Found \"five\"; expected a duration");
        await Press("Go to the cell");
        await Page.Keyboard.TypeAsync("5");
        await Expect(Value).ToHaveTextAsync("9");
        await Expect(Page.Locator("[aria-invalid=true]")).ToHaveCountAsync(0);

        await Upload("broken.xlsx", [(byte)'P', (byte)'K', 3, 4, 0, 0]);
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("broken.xlsx cannot be opened");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Cell("Roughing", 2)).ToHaveValueAsync("5");
    }

    [Fact]
    public async Task The_page_asks_for_the_key_until_it_is_right_and_keeps_it_over_a_reload()
    {
        await Visit(apiKey: "open sesame");
        await Press("Try an example");
        await Field("API key").FillAsync("guess");
        await Press("Continue");
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("That is not this server's key.");
        await Field("API key").FillAsync("open sesame");
        await Press("Continue");
        await Expect(Page.Locator("#summary")).ToContainTextAsync("Proven optimal");

        await Page.ReloadAsync();
        await Expect(Page.Locator("#summary")).ToContainTextAsync("Proven optimal");
    }

    [Fact]
    public async Task Markup_in_a_file_stays_text_everywhere()
    {
        const string Label = "</text><img src=x><b>J1";
        await VisitWith($"Order,Roughing,Finishing,Due,<i>Note</i>\n{Label},4,2,1,<u>x</u>\n");
        await Expect(Page.Locator("#late")).ToContainTextAsync(Label);
        await Page.Locator("#late button.link").ClickAsync();

        await Expect(Page.Locator("#selection")).ToContainTextAsync(Label);
        await Expect(Page.Locator("#chart")).ToContainTextAsync(Label);
        await Expect(Field("Header of column 5")).ToHaveValueAsync("<i>Note</i>");
        await Expect(Page.Locator("#workspace :is(img, b, i, u)")).ToHaveCountAsync(0);
    }
}
