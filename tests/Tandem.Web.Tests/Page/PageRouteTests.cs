using System.Net;
using System.Text.Json;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web.Tests;

public sealed class PageRouteTests
{
    [Fact]
    public async Task Orders_are_named_by_their_row_when_received_changes_the_sequence()
    {
        await using Site site = await Site.InMemory();
        JsonElement plan = (
            await Ask(site, "plan", SheetOf("order|roughing|finishing|received", "J2|5|3|2", "|||", "J1|4|2|1"))
        ).Ok;

        Assert.Equal(
            ("2", "6", "0", "9"),
            (plan.At("orders/0/row"), plan.At("orders/0/end"), plan.At("orders/1/row"), plan.At("orders/1/end"))
        );
    }

    [Fact]
    public async Task A_download_is_the_plan_on_screen_and_no_more_proven_than_it()
    {
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf("order|roughing|finishing", "J1|4|2", "J2|5|3");
        JsonElement file = (await Ask(site, "plan-file", sheet, new { format = "json" }, "8;TimeLimit;0101;")).Ok;

        Assert.Equal(
            ("feasible", "12", "8", "time-limit"),
            (file.At("status"), file.At("value"), file.At("lowerBound"), file.At("stopReason"))
        );
    }

    // With J1 on M1 the best is 12, against 9; and then J2 misses a deadline of 9.
    [Theory]
    [InlineData("M1", "", "1 pin costs 3", "costs 3")]
    [InlineData("M2", "", "1 pin costs nothing", "costs 3")]
    [InlineData("", "9", null, "breaks a deadline")]
    public async Task A_pin_costs_what_it_adds_to_the_optimum(string pin, string deadline, string? all, string onM1)
    {
        await using Site site = await Site.InMemory();
        JsonElement costs = (
            await Ask(
                site,
                "pin-costs",
                SheetOf("roughing|finishing|machine|deadline", $"4|2|{pin}|", $"5|3||{deadline}")
            )
        ).Ok;

        Assert.Equal(
            (all, onM1, "costs nothing"),
            (costs.At("all"), costs.At("choices/0/cost"), costs.At("choices/1/cost"))
        );
    }

    // The promise is the earliest completion, so a deadline that reads back a hair earlier cannot be met.
    [Theory]
    [InlineData("1", "20 min", "hours", null)]
    [InlineData("1", "1 s", "days", null)]
    [InlineData("1,5", "0,125", null, null)]
    [InlineData("1", "1", "hours", "2026-10-25T00:00")]
    [InlineData("1", "0.25", "seconds", "2026-03-02T06:00")]
    public async Task An_accepted_quote_can_be_kept_exactly(
        string roughing,
        string finishing,
        string? unit,
        string? start
    )
    {
        const string Roles = "order|roughing|finishing|deadline";
        await using Site site = await Site.InMemory();
        var shop = new { timeZone = "Europe/Berlin" };
        JsonElement quote = (
            await Ask(
                site,
                "quote",
                SheetOf(Roles, $"J1|{roughing}|1|"),
                new
                {
                    unit,
                    start,
                    shop,
                    roughing = "1",
                    finishing,
                }
            )
        ).Ok;
        Sheet accepted = SheetOf(
            Roles,
            $"J1|{roughing}|1|{quote.At("promises/0")}",
            string.Join('|', Roles.Split('|').Select(role => quote.At($"cells/{role}")))
        );

        LoadedBook book = accepted.Read(
            new ReadOptions
            {
                Unit = unit is null ? null : Spelling.Parse<TimeUnit>(Setting.Unit, unit),
                Start = start,
                TimeZone = shop.timeZone,
            }
        );
        Assert.Equal(book.Book[1].Deadline, Assert.NotNull(Solver.Solve(book.Book).Value));
    }

    [Theory]
    [InlineData("csv", "'=1+1")]
    [InlineData("xlsx", "=1+1")]
    public async Task The_edited_book_reads_back_with_no_columns_to_pick(string format, string formulaLabel)
    {
        var sheet = new Sheet(
            "woche.csv",
            ["Nr", "Drehen (h)", "Fräsen (min)", "Weight", "Termin (h)"],
            ["order", "roughing", "finishing", null, "due"],
            [
                ["007", "1,5", "30", "12 kg", "-2"],
                ["=1+1", "1,250", "90", "3 kg", ""],
            ]
        );
        await using Site site = await Site.InMemory();
        LoadedBook book = BookReader.Read(
            (await Ask(site, "book-file", sheet, new { format })).Bytes,
            "edited",
            new ReadOptions()
        );

        Assert.Equal([new Order("007", 1.5m, 0.5m) { Due = -2 }, new Order(formulaLabel, 1.25m, 1.5m)], book.Book);
        Assert.Equal("12 kg", Assert.Single(book.OtherColumns).Text(0));
    }

    // Without the page's unit, the finishing and the release would be read in the roughing's hours.
    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task The_edited_book_states_the_unit_that_was_chosen_on_the_page(string format)
    {
        var sheet = new Sheet(
            "book",
            ["Order", "Roughing (h)", "Finishing", "Ab", "Due"],
            ["order", "roughing", "finishing", "release", "due"],
            [
                ["1", "2", "30", "15", "20260303"],
                ["2", "1", "1:30", "", "20260304"],
            ]
        );
        var onPage = new ReadOptions { Unit = TimeUnit.Minutes, Start = "2026-03-02T06:00" };
        await using Site site = await Site.InMemory();
        byte[] file = (await Ask(site, "book-file", sheet, new { format, unit = "minutes" })).Bytes;

        Assert.Equal(sheet.Read(onPage).Book, BookReader.Read(file, "edited", onPage).Book);
        LoadedBook inHours = BookReader.Read(file, "edited", onPage with { Unit = null });
        Assert.Equal((TimeUnit.Hours, 0.5m, 0.25m), (inHours.Unit, inHours.Book[0].Finishing, inHours.Book[0].Release));
    }

    [Fact]
    public async Task Advice_leads_to_something_that_works_on_the_page()
    {
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf("order|roughing|finishing", "J1|4|2", "J2|5|3", "J3|9|5");

        Assert.EndsWith("If it is a totals row, remove it.", (await Ask(site, "plan", sheet)).Ok.At("notices/0"));
        Assert.Equal(
            "objective",
            Assert.Single((await Ask(site, "plan", sheet, new { objective = "weighted-late" })).Errors).At("option")
        );
    }

    [Fact]
    public async Task A_shop_file_comes_back_in_the_editors_spelling()
    {
        await using Site site = await Site.InMemory();
        JsonElement m1 = (
            await site.Post(
                "/page/shop?timeZone=Europe/Berlin",
                """
                {"machines": {"M1": {"shifts": [{"days": ["friday"], "from": "16:00", "to": "24:00"}],
                 "closed": ["2026-04-03", {"from": "2026-07-01T06:00Z", "to": "2026-07-01T07:00Z"}]}}}
                """
            )
        ).Ok.GetProperty("machines").GetProperty("M1");

        Assert.Equal("""[{"days":["Fri"],"from":"16:00","to":"00:00"}]""", m1.At("shifts"));
        Assert.Equal("""["2026-04-03",{"from":"2026-07-01T08:00","to":"2026-07-01T09:00"}]""", m1.At("closed"));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"sheet": {"name": "x", "headers": ["a"], "roles": [], "rows": []}, "options": {}}""")]
    [InlineData("""{"sheet": {"name": "x", "headers": ["a"], "roles": [null], "rows": [null]}, "options": {}}""")]
    [InlineData("""{"sheet": {"name": "x", "headers": ["a"], "roles": [null], "rows": [[null]]}, "options": {}}""")]
    public async Task A_malformed_question_is_a_400(string body)
    {
        await using Site site = await Site.InMemory();
        foreach ((string path, _) in PageRoutes.All.Where(route => route.Path != "/page/shop"))
            (await site.Post(path, body)).Problem(HttpStatusCode.BadRequest);
    }

    // M3 would rough the order in 1, but only M1, in 4, and M2, in 6, may.
    [Fact]
    public async Task A_pin_is_priced_against_the_machines_that_the_order_may_use()
    {
        await using Site site = await Site.InMemory();
        string[] roles = ["roughing", "roughing_m2", "roughing_m3", "finishing", "machine"];
        var sheet = new Sheet(
            "book",
            roles,
            roles,
            [
                ["4", "6", "1", "2", "M1|M2"],
            ]
        );
        JsonElement costs = (await Ask(site, "pin-costs", sheet, new { roughers = 2 })).Ok;

        Assert.Equal("1 pin costs 3", costs.At("all"));
        Assert.Equal(
            ["costs nothing", "costs 2", "not allowed"],
            costs.GetProperty("choices").EnumerateArray().Select(choice => choice.At("cost"))
        );
    }

    [Fact]
    public async Task Every_spelling_of_a_machine_is_read_for_the_page()
    {
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf("roughing|finishing|machine", "1|1|machine 1", "1|1| mill ", "1|1|");
        object options = new { shop = JsonElement.Parse("""{"machines": {"M2": {"name": "Mill"}}}""") };

        Assert.Equal("""{"machine 1":"M1","mill":"M2"}""", (await Ask(site, "plan", sheet, options)).Ok.At("pins"));
    }

    [Fact]
    public async Task Swapping_two_machines_names_leaves_each_order_on_its_machine()
    {
        await using Site site = await Site.InMemory();
        var question = new
        {
            sheet = SheetOf("roughing|finishing|machine", "1|1|Lathe", "1|1|2"),
            options = new { shop = ShopNamed("Lathe", "Mill") },
            shop = ShopNamed("Mill", "Lathe"),
        };
        JsonElement change = (
            await site.Post("/page/shop-change", JsonSerializer.Serialize(question, JsonSerializerOptions.Web))
        ).Ok;

        Assert.Equal(("M1", "2"), (change.At("sheet/rows/0/2"), change.At("sheet/rows/1/2")));
        Assert.Equal(1, change.GetProperty("consequences").GetArrayLength());

        static JsonElement ShopNamed(string m1, string m2) =>
            JsonElement.Parse($$"""{"machines": {"M1": {"name": "{{m1}}" }, "M2": {"name": "{{m2}}" } } }""");
    }

    // A saved bound of 12 would pass the plan with all on M1 off as optimal, though the optimum is 9.
    [Fact]
    public async Task A_search_that_starts_from_a_saved_plan_does_not_trust_its_bound()
    {
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf("order|roughing|finishing", "J1|4|2", "J2|5|3");

        Assert.Equal("9", (await Ask(site, "plan", sheet, memo: "12;Completed;0101;")).Ok.At("figures/value/text"));
    }

    // On screen, all is roughed on M1 and J2 is done at 12. The optimum would have promised it for 9.
    [Fact]
    public async Task A_quote_keeps_the_promises_of_the_plan_on_screen()
    {
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf("order|roughing|finishing", "J1|4|2", "J2|5|3");
        JsonElement quote = (
            await Ask(site, "quote", sheet, new { roughing = 1, finishing = 1 }, "8;TimeLimit;0101;")
        ).Ok;

        Assert.Equal("12", quote.At("promises/1"));
    }

    // With no time to search, the only plan that meets these deadlines is the one that was quoted.
    [Theory]
    [InlineData("makespan")]
    [InlineData("weighted-completion")]
    [InlineData("max-lateness")]
    public async Task An_accepted_rush_quote_is_planned_even_without_time_to_search(string objective)
    {
        const string Roles = "order|roughing|finishing|due|deadline";
        await using Site site = await Site.InMemory();
        Sheet sheet = SheetOf(Roles, "J1|10|10|99|20", "J2|10|10|99|30");
        object order = new
        {
            objective,
            overtake = 2,
            roughing = 1,
            finishing = 1,
        };
        JsonElement quote = (await Ask(site, "quote", sheet, order)).Ok;

        Sheet accepted = sheet with { Rows = [.. sheet.Rows, ["Rush", "1", "1", "", quote.At("cells/deadline")!]] };
        object hurried = new
        {
            objective,
            overtake = 2,
            timeLimit = 0,
        };
        JsonElement plan = (await Ask(site, "plan", accepted, hurried, quote.At("memo"))).Ok;
        Assert.Equal(("2", "2"), (plan.At("orders/0/row"), plan.At("orders/0/end")));
    }

    // With J1 on M1 the plan takes 12, and the optimum is 9.
    [Fact]
    public async Task A_quoted_plan_is_shown_as_it_is_and_not_called_optimal()
    {
        await using Site site = await Site.InMemory();
        var question = new
        {
            sheet = SheetOf("order|roughing|finishing", "J1|4|2", "J2|5|3"),
            options = new { },
            quoted = "12;Completed;0101;",
        };
        JsonElement plan = (
            await site.Post("/page/plan", JsonSerializer.Serialize(question, JsonSerializerOptions.Web))
        ).Ok;

        Assert.Equal(("12", "feasible"), (plan.At("figures/value/text"), plan.At("status")));
    }

    // J2's roughing is hidden behind J1's finishing on M1, or takes no time on M2, so either machine is optimal.
    [Theory]
    [InlineData("M1")]
    [InlineData("M2")]
    public async Task An_edit_keeps_the_choices_of_the_plan_on_screen(string machine)
    {
        const string Roles = "order|roughing|finishing|machine";
        await using Site site = await Site.InMemory();
        JsonElement pinned = (await Ask(site, "plan", SheetOf(Roles, "J1|1|9|", $"J2|0|3|{machine}"))).Ok;
        var question = new
        {
            sheet = SheetOf(Roles, "J1|1|9|", "J2|0|4|"),
            options = new { },
            previous = pinned.At("record"),
        };
        JsonElement plan = (
            await site.Post("/page/plan", JsonSerializer.Serialize(question, JsonSerializerOptions.Web))
        ).Ok;

        Assert.Equal((machine, "Done 1 later."), (plan.At("orders/1/machines/roughing"), plan.At("orders/1/change")));
    }

    [Fact]
    public async Task A_column_that_is_not_used_stays_so_though_its_header_names_a_machine()
    {
        await using Site site = await Site.InMemory();
        const string Shop = """{"machines": {"M2": {"name": "Mill"}}}""";
        var sheet = new Sheet(
            "book",
            ["Roughing", "Finishing", "Roughing Mill"],
            ["roughing", "finishing", null],
            [
                ["4", "2", "1"],
            ]
        );
        byte[] file = (
            await Ask(site, "book-file", sheet, new { format = "csv", shop = JsonElement.Parse(Shop) })
        ).Bytes;

        var options = new ReadOptions { Shop = ShopReader.Read(System.Text.Encoding.UTF8.GetBytes(Shop), "shop") };
        Assert.Equal(6, Solver.Solve(BookReader.Read(file, "edited", options).Book).Value);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task Pieces_and_dates_that_look_like_numbers_survive_a_download(string format)
    {
        string[] roles = ["quantity", "roughing_each", "finishing", "due"];
        var sheet = new Sheet(
            "book",
            ["N", "Drehen (min/pc)", "Finishing", "Due"],
            roles,
            [
                ["10", "3", "2", "3.20"],
                ["5", "6", "1", "3.23"],
            ]
        );
        var onPage = new ReadOptions
        {
            Unit = TimeUnit.Hours,
            Start = "2026-03-18T06:00",
            DateOrder = DateOrder.Mdy,
        };
        await using Site site = await Site.InMemory();
        byte[] file = (
            await Ask(
                site,
                "book-file",
                sheet,
                new
                {
                    format,
                    unit = "hours",
                    start = onPage.Start,
                    dateOrder = "mdy",
                }
            )
        ).Bytes;

        // The 20th of March ends 18 + 48 hours after the start.
        Order first = BookReader.Read(file, "edited", onPage).Book[0];
        Assert.Equal((0.5m, 2, 66), (first.Roughing, first.Finishing, first.Due));
    }

    [Fact]
    public void Every_columns_title_is_a_header_for_it()
    {
        string[] titles = [.. PageCatalog.Columns.Select(column => column.Title())];

        Assert.Equal(
            PageCatalog.Columns.Select(column => column.Name).Order(),
            new Header(titles, BookColumns.With([])).Fields.Select(field => field.Name).Order()
        );
    }

    private static Sheet SheetOf(string roles, params string[] rows) =>
        new("book", roles.Split('|'), roles.Split('|'), [.. rows.Select(row => row.Split('|'))]);

    private static Task<Received> Ask(
        Site site,
        string route,
        Sheet sheet,
        object? options = null,
        string? memo = null
    ) =>
        site.Post(
            $"/page/{route}",
            JsonSerializer.Serialize(
                new
                {
                    sheet,
                    options = options ?? new { },
                    memo,
                    row = 0,
                },
                JsonSerializerOptions.Web
            )
        );
}
