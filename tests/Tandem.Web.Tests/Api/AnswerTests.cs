using System.Text;
using System.Text.Json;
using Tandem.Cli.Tests;

namespace Tandem.Web.Tests;

public sealed class AnswerTests
{
    private const string Csv = "order,roughing,finishing,weight,due (h)\nJ1,4,2,1,6\nJ2,5,3,2,8\nJ3,2,6,3,12\n";
    private const string Shop =
        """{"timeZone": "Europe/Berlin", "machines": {"M2": {"name": "Mill", "shifts": [{"days": ["Mon", "Fri"], "from": "06:00", "to": "14:00"}]}}}""";

    [Theory]
    [InlineData(1251)]
    [InlineData(65001)]
    public async Task A_shop_that_is_not_Unicode_is_read_in_the_given_encoding(int codePage)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;
        MultipartFormDataContent form = Site.Form(("book", "@" + Csv), ("encoding", "windows-1251"));
        form.Add(
            new ByteArrayContent(encoding.GetBytes("""{"machines": {"M1": {"name": "Станок"}}}""")),
            "shop",
            "shop.json"
        );
        await using Site site = await Site.InMemory();

        Assert.Equal("Станок", (await site.Post("/api/v1/solve", form)).Ok.At("machines/0/name"));
    }

    [Fact]
    public async Task A_book_is_planned_from_each_kind_of_body()
    {
        const string Text = "job;a;b\nJ1;4;2\nJ2;5;3\n";
        await using Site site = await Site.InMemory();
        HttpContent[] bodies =
        [
            Site.Json($"{{{Site.TwoOrders}}}"),
            new StringContent($"\uFEFF {{{Site.TwoOrders}, \"gap\": null, \"shop\": null, \"formatVersion\": 1}}"),
            Site.Json("""[{"a": 4, "b": 2}, {"a": 5, "b": 3}]"""),
            Site.Form(("book", "@" + Text)),
            Site.Form(("file", "@" + Text)),
            new StringContent(Text),
        ];
        foreach (HttpContent body in bodies)
        {
            JsonElement plan = (await site.Post("/api/v1/solve", body)).Ok;
            Assert.Equal(("optimal", "9", "M2"), (plan.At("status"), plan.At("value"), plan.At("orders/0/machine")));
        }
    }

    [Theory]
    [InlineData("solve", "json")]
    [InlineData("solve", "csv")]
    [InlineData("solve", "xlsx")]
    [InlineData("solve", "svg")]
    [InlineData("solve", "html")]
    [InlineData("quote", "json")]
    [InlineData("verify", "json")]
    public async Task An_answer_has_the_bytes_that_the_command_line_writes(string command, string format)
    {
        const string Plan = "machine\nM1\nM1\nM2\n";
        (string Flag, string Value)[] options =
        [
            ("--objective", "weighted-tardiness"),
            ("--unit", "hours"),
            ("--start", "2026-03-27T06:00"),
            ("--m1-ready", "30 min"),
            .. command == "quote"
                ? [("--roughing", "1:30"), ("--finishing", "2"), ("--roughing-m2", "1")]
                : Array.Empty<(string, string)>(),
        ];
        using var folder = new Sandbox();
        string output = folder.PathOf($"out.{format}");
        string[] files =
            command == "verify"
                ? [folder.Write("book.txt", Csv), folder.Write("plan.txt", Plan)]
                : [folder.Write("book.txt", Csv)];
        Outcome run = Sandbox.Run([
            command,
            .. files,
            "--shop",
            folder.Write("shop.json", Shop),
            "--output",
            output,
            .. options.SelectMany(option => new[] { option.Flag, option.Value }),
        ]);
        Assert.True(run.ExitCode == 0, run.Error);

        await using Site site = await Site.InMemory();
        Received answer = await site.Post(
            $"/api/v1/{command}",
            Site.Form([
                ("book", "@" + Csv),
                ("shop", "@" + Shop),
                command == "verify" ? ("plan", "@" + Plan) : ("format", format),
                .. options.Select(option =>
                    (Submission.NameOf(Files.FlagWording.SettingOf(option.Flag)), option.Value)
                ),
            ])
        );

        Assert.Equal(await File.ReadAllBytesAsync(output), answer.Bytes);
    }

    [Theory]
    [InlineData("text/csv", "text/csv")]
    [InlineData("image/svg+xml", "image/svg+xml")]
    [InlineData("*/*", "application/json")]
    [InlineData("text/html, image/gif, */*", "application/json")]
    public async Task A_single_accepted_type_picks_the_format(string accept, string expected)
    {
        await using Site site = await Site.InMemory();
        site.Client.DefaultRequestHeaders.Add("Accept", accept);
        Assert.Equal(expected, (await site.Post("/api/v1/solve", $"{{{Site.TwoOrders}}}")).MediaType);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("xlsx")]
    public async Task An_infeasible_book_is_a_200_with_its_reason(string format)
    {
        await using Site site = await Site.InMemory();
        Received answer = await site.Post(
            $"/api/v1/solve?format={format}",
            """{"orders": [{"order": "Rush", "roughing": 4, "finishing": 2, "deadline": 5}]}"""
        );

        Assert.Equal(("infeasible", "6"), (answer.Ok.At("status"), answer.Ok.At("conflict/earliestCompletion")));
        Assert.Contains("Rush", answer.Ok.At("conflict/reason"));
        Assert.Equal(["infeasible"], answer.Message.Headers.GetValues("Tandem-Status"));
    }

    [Fact]
    public async Task An_answer_of_solve_verifies_and_a_tampered_one_does_not()
    {
        await using Site site = await Site.InMemory();
        string plan = (await site.Post("/api/v1/solve", $"{{{Site.TwoOrders}}}")).Text;
        JsonElement good = (await site.Post("/api/v1/verify", $"{{{Site.TwoOrders}, \"plan\": {plan}}}")).Ok;
        JsonElement bad = (
            await site.Post(
                "/api/v1/verify",
                $"{{{Site.TwoOrders}, \"plan\": {plan.Replace("\"finishingEnd\": 9", "\"finishingEnd\": 8")}}}"
            )
        ).Ok;

        Assert.Equal(("True", "0"), (good.At("valid"), good.At("distance")));
        Assert.Equal(
            ("False", "duration", "J2"),
            (bad.At("valid"), bad.At("violations/0/kind"), bad.At("violations/0/order"))
        );
    }

    [Fact]
    public async Task A_JSON_number_is_not_read_in_the_books_notation()
    {
        await using Site site = await Site.InMemory();
        JsonElement plan = (
            await site.Post(
                "/api/v1/solve",
                """{"orders": [{"roughing": "1,5", "finishing": "1"}], "m1Ready": 1.125, "m2Ready": 1.125}"""
            )
        ).Ok;
        Assert.Equal("3.625", plan.At("value"));
    }
}
