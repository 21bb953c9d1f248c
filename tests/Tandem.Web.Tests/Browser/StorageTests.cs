using static Microsoft.Playwright.Assertions;

namespace Tandem.Web.Tests;

/// <summary>The texts here are what the page of release 8d632a5 wrote, which knew two machines and no transfers.</summary>
public sealed class StorageTests(Chromium chromium) : PageTest(chromium)
{
    private const string Columns = """
        "headers":["Order","Roughing (h)","Finishing (h)","Machine","Family","Transfer"],
        "roles":["order","roughing","finishing","machine",null,null],"notices":[],"name":"week.csv"
        """;
    private const string Rows = """[["J1","4","2","machine 1","A","by van"],["J2","5","3","","A","by hand"]]""";
    private const string Shop = """ "shop":{"machines":{"M1":{"name":"Lathe"},"M2":{}}} """;
    private const string OneReady = """ "options":{"objective":"makespan","timeLimit":"10","m1Ready":"1"} """;
    private const string BothReady =
        """ "options":{"objective":"makespan","timeLimit":"10","m1Ready":"1","m2Ready":"6"} """;

    [Fact]
    public async Task A_book_that_the_two_machine_page_left_opens_whole()
    {
        await VisitAfter(
            "localStorage",
            "tandem.draft.1",
            $$"""{{{Columns}},"rows":{{Rows}},{{Shop}},{{BothReady}}}"""
        );

        // The lathe is ready at 1 and roughs both orders until 10. J2's finishing takes 3 more.
        await Expect(Value).ToHaveTextAsync("13 h");
        await Expect(Cell("Transfer", 1)).ToHaveValueAsync("by van");
        await Expect(Field("Meaning of the column Transfer")).ToHaveValueAsync("");
        await Expect(Field("Pin row 1 to M1, where it is planned")).ToHaveAttributeAsync("aria-pressed", "true");
        await Press("Machines");
        await Expect(Field("Name").First).ToHaveValueAsync("Lathe");
        await Expect(Field("Ready").Nth(0)).ToHaveValueAsync("1");
        await Expect(Field("Ready").Nth(1)).ToHaveValueAsync("6");
    }

    [Fact]
    public async Task Its_steps_of_undo_open_too()
    {
        string before = $$"""{{{Columns}},"rows":[0,1],{{Shop}},{{OneReady}}}""";
        string after = $$"""{{{Columns}},"rows":[0,1],{{Shop}},{{BothReady}}}""";
        string timeline = $$"""{"drafts":[null,{{before}},{{after}}],"position":2,"rows":{{Rows}}}""";
        await VisitAfter("sessionStorage", "tandem.timeline.1", timeline);

        await Expect(Page.Locator("#orders .done").First).ToHaveTextAsync("8 h");
        await Press("Undo");
        await Expect(Page.Locator("#orders .done").First).ToHaveTextAsync("7 h");
    }

    [Fact]
    public async Task Its_settings_carry_over_to_a_new_book()
    {
        const string Options = """ "options":{"objective":"weighted-completion","start":"","timeLimit":"10"} """;
        await VisitAfter("localStorage", "tandem.settings.1", $"{{{Shop},{Options}}}");
        await Upload("book.csv", "Order,Roughing,Finishing,Machine\nJ1,4,2,Lathe\n"u8.ToArray());

        await Expect(Value).ToHaveTextAsync("6");
        await Expect(Setting("objective")).ToHaveValueAsync("weighted-completion");
    }

    private async Task VisitAfter(string storage, string key, string text)
    {
        await Visit();
        string address = Page.Url;

        // The page writes its own storage as it is left, so the old texts go in from elsewhere on the same server.
        await Page.GotoAsync(address + "healthz");
        await Page.EvaluateAsync(
            "([storage, key, text]) => { sessionStorage.clear(); window[storage].setItem(key, text); }",
            new[] { storage, key, text }
        );
        await Page.GotoAsync(address);
    }
}
