using System.Text;
using System.Text.Json;
using Microsoft.Playwright;
using SpreadCheetah;
using SpreadCheetah.Styling;
using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

public sealed class MorningTests(Chromium chromium) : PageTest(chromium)
{
    // M1 roughs A until 10:00, B until 14:00 and C until 18:00. M2 finishes each in the two hours after.
    private const string Monday =
        "Order,Roughing (h),Finishing (h),Machine,Due\nA,4,2,M1,2026-03-02\nB,4,2,M1,20\nC,4,2,M1,2026-03-02\n";

    [Fact]
    public async Task After_a_breakdown_the_plan_is_moved_to_now_and_two_cells_say_what_differs()
    {
        await OpenMonday();
        await ItIs("2026-03-02T13:00");
        await Page.ReloadAsync();
        await Press("Move the plan to now");
        await Expect(Setting("start")).ToHaveValueAsync("2026-03-02T13:00");
        await ExpectColumn("Status", "done", "roughing", "");
        await ExpectColumn("Remaining", "", "1", "");
        await ExpectColumn("Due", "2026-03-02", "2026-03-03 02:00");
        await Expect(Done).ToHaveTextAsync(["", "Mon 02 Mar 16:00", "Mon 02 Mar 20:00"]);
        await Planned();
        await Expect(Page.Locator("#changed")).ToHaveCountAsync(0);

        // M1 stood still for two hours, and A has yet to be finished.
        await Field("Status of row 1").SelectOptionAsync("roughed");
        await Cell("Remaining", 2).FillAsync("3");
        await Expect(Done).ToHaveTextAsync(["Mon 02 Mar 15:00", "Mon 02 Mar 18:00", "Mon 02 Mar 22:00"]);
        await Expect(Page.Locator("#changed")).ToContainTextAsync("2 h later");
        await Expect(Page.Locator("#orders tr.changed")).ToHaveCountAsync(2);

        // What was reported is old by the next move, so B's last hour follows from the plan.
        await ItIs("2026-03-02T15:00");
        await Page.Locator("#move-to-now").ClickAsync();
        await ExpectColumn("Status", "done", "roughing", "");
        await ExpectColumn("Remaining", "", "1", "");
    }

    [Fact]
    public async Task What_is_entered_just_before_the_move_is_kept_and_does_not_shift_the_others()
    {
        await OpenMonday();
        await ItIs("2026-03-02T13:00");
        await Cell("Order", 1).ClickAsync();
        await Keys("Insert", "1", "Tab", "1");
        await Planned();
        await Field("Status of row 2").SelectOptionAsync("roughed");
        await Planned();
        await Page.Locator("#move-to-now").ClickAsync();

        await ExpectColumn("Status", "", "roughed", "roughing", "");
        await ExpectColumn("Remaining", "", "", "1", "");
    }

    [Fact]
    public async Task A_machine_stays_set_up_over_a_move()
    {
        // M1 is set up until 08:00 and roughs A until 09:00. B shares its family, and is released at 12:00.
        await Visit();
        await ItIs("2026-03-02T06:00");
        await Upload(
            "book.csv",
            "Order,Roughing (h),Finishing (h),Machine,Family,Roughing setup,Release\nA,1,1,M1,F,2,\nB,1,1,M1,F,2,2026-03-02 12:00\n"u8.ToArray()
        );
        await Expect(Done).ToHaveTextAsync(["Mon 02 Mar 10:00", "Mon 02 Mar 14:00"]);
        await ItIs("2026-03-02T11:30");
        await Page.Locator("#move-to-now").ClickAsync();
        await Expect(Done).ToHaveTextAsync(["", "Mon 02 Mar 14:00"]);

        await ItIs("2026-03-02T11:50");
        await Page.Locator("#move-to-now").ClickAsync();
        await Expect(Setting("start")).ToHaveValueAsync("2026-03-02T11:50");
        await Planned();
        await Expect(Done).ToHaveTextAsync(["", "Mon 02 Mar 14:00"]);
    }

    [Fact]
    public async Task An_operator_reads_a_work_list_and_sets_a_status_on_a_phone()
    {
        await Visit();
        await Page.SetViewportSizeAsync(390, 800);
        await Page.ReloadAsync();
        await Upload("book.csv", Encoding.UTF8.GetBytes(TwoOrders));
        await Expect(Page.Locator("#work-list strong")).ToHaveTextAsync(["J2 · Rough"]);
        await Expect(Field("Status of J2")).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(390, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));

        // While it runs, the task is bound to its machine.
        await Field("Status of J2").SelectOptionAsync("roughing");
        await ExpectColumn("Machine", "", "M1");
        await Expect(Page.Locator("#work-list:not([inert])")).ToBeVisibleAsync();
        await Field("Status of J2").SelectOptionAsync("done");
        await Expect(Value).ToHaveTextAsync("6");
        await ExpectColumn("Machine", "", "");
    }

    [Fact]
    public async Task Another_objective_is_offered_if_it_leaves_fewer_orders_late()
    {
        // All is done soonest with M1 left to J2. J1 then takes 5 + 1 on M2, where on M1 it would be done at 3.
        await VisitWith("Order,Roughing,Roughing M2,Finishing,Due\nJ1,2,5,1,3\nJ2,9,20,1,99\n");
        await Expect(Page.Locator("#late")).ToContainTextAsync("J1");
        await Press("Plan for fewest late");

        await Expect(Setting("objective")).ToHaveValueAsync("weighted-late");
        await Expect(Value).ToHaveTextAsync("0");
    }

    [Fact]
    public async Task The_shops_common_hours_survive_loading_editing_and_downloading()
    {
        const string Shop = """
            {"timeZone":"Europe/Berlin","shifts":[{"days":["Mon","Tue"],"from":"06:00","to":"14:00"}],
             "closed":["12-25",{"from":"12-31","to":"01-02"},"2026-04-03"],"open":[{"from":"2026-03-07T06:00","to":"2026-03-07T12:00"}],
             "machines":{"M1":{"open":["2026-03-08"]},"M2":{"name":"Mill"}}}
            """;
        await OpenMonday();
        await Press("Machines");
        await Page.Locator("#shop-file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "shop.json",
                    MimeType = "text/plain",
                    Buffer = Encoding.UTF8.GetBytes(Shop),
                }
            );
        await Field("Holiday").Nth(1).FillAsync("2026-04-06");
        await Press("Apply");
        await Expect(Page.Locator("#time-zone")).ToHaveValueAsync("Europe/Berlin");
        await Press("Download");
        IDownload file = await Page.RunAndWaitForDownloadAsync(() => Press("Machines and shifts"));

        string saved = await File.ReadAllTextAsync(await file.PathAsync());
        Assert.True(
            JsonElement.DeepEquals(JsonElement.Parse(Shop.Replace("04-03", "04-06")), JsonElement.Parse(saved)),
            saved
        );
    }

    [Fact]
    public async Task A_week_is_played_from_a_workbook_to_a_reload()
    {
        await Visit();
        await ItIs("2026-03-02T06:00");
        await Upload("week.xlsx", await Workbook());
        await Expect(Page.Locator("#proposed-start")).ToContainTextAsync("Pacific/Auckland");
        await Expect(Setting("start")).ToHaveValueAsync("2026-03-02T06:00");

        // One shift, from 06:00 to 14:00, and Tuesday off.
        await Press("Machines");
        await Page.Locator("#all-machines").GetByText("Add shift").ClickAsync();
        await Page.Locator("#all-machines").GetByText("Add holiday").ClickAsync();
        await Field("Holiday").FillAsync("2026-03-03");
        await Press("Apply");
        await Cell("Finishing (h)", 2).ClickAsync();
        await Keys("3", "Enter", "Alt+PageUp");
        await ExpectColumn("Order", "C", "A", "B");

        // M1 roughs C and A on Monday, and B on Wednesday until 10:00.
        string[] done = ["Mon 02 Mar 12:00", "Wed 04 Mar 08:00", "Wed 04 Mar 13:00"];
        await Expect(Done).ToHaveTextAsync(done);
        await Expect(Page.Locator("#chart .fold").First).ToBeVisibleAsync();
        await Press("Unfold closed time");
        await Expect(Page.Locator("#chart .fold")).ToHaveCountAsync(0);

        await AcceptQuote("1", "1");
        await Expect(Done).ToHaveTextAsync([.. done, "Wed 04 Mar 14:00"]);

        await ItIs("2026-03-04T07:00");
        await Page.ReloadAsync();
        await Press("Move the plan to now");
        await ExpectColumn("Status", "done", "finishing", "roughing", "");
        string[] left = ["", .. done[1..], "Wed 04 Mar 14:00"];
        await Expect(Done).ToHaveTextAsync(left);

        await Planned();
        JsonElement plan = JsonElement.Parse(await Download("plan", "json", "week-plan"));
        Assert.Equal(("A", "7"), (plan.At("orders/0/order"), plan.At("value")));
        await Page.ReloadAsync();
        await Expect(Done).ToHaveTextAsync(left);
        await Expect(Value).ToHaveTextAsync("Wed 04 Mar 14:00");
    }

    private static async Task<byte[]> Workbook()
    {
        using var file = new MemoryStream();
        await using (Spreadsheet workbook = await Spreadsheet.CreateNewAsync(file))
        {
            StyleId day = workbook.AddStyle(new Style { Format = NumberFormat.Custom("yyyy-mm-dd") });
            await workbook.StartWorksheetAsync("Orders");
            await workbook.AddHeaderRowAsync(["Order", "Roughing (h)", "Finishing (h)", "Machine", "Due"]);
            foreach (string order in new[] { "A", "B", "C" })
            {
                await workbook.AddRowAsync(
                    new Cell[] { new(order), new(4), new(2), new("M1"), new(new DateTime(2026, 3, 6), day) }
                );
            }
            await workbook.FinishAsync();
        }

        return file.ToArray();
    }

    private async Task OpenMonday()
    {
        await Visit();
        await ItIs("2026-03-02T06:00");
        await Upload("book.csv", Encoding.UTF8.GetBytes(Monday));
        await Expect(Done).ToHaveTextAsync(["Mon 02 Mar 12:00", "Mon 02 Mar 16:00", "Mon 02 Mar 20:00"]);
    }
}
