using System.Net;
using System.Text;
using System.Text.Json;
using Tandem.Cli.Tests;

namespace Tandem.Web.Tests;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("solve", """ "objectiv": "makespan" """, "#/objectiv", "did you mean \"objective\"")]
    [InlineData("solve", """ "time_limit": 1 """, "#/time_limit", "did you mean \"timeLimit\"")]
    [InlineData("solve", """ "a/b~ c": 1 """, "#/a~1b~0%20c", "unknown field")]
    [InlineData("solve", """ "output": "plan.csv" """, "#/output", "unknown field")]
    [InlineData("solve", """ "roughing": 1 """, "#/roughing", "unknown field")]
    [InlineData("solve", """ "objective": "speed" """, "#/objective", "weighted-completion")]
    [InlineData("solve", """ "gap": [1] """, "#/gap", "a text or a number")]
    [InlineData("solve", """ "gap": 0, "gap": 0.5 """, "#/gap", "twice")]
    [InlineData("solve", """ "format": "pdf" """, "#/format", "xlsx")]
    [InlineData("solve", """ "formatVersion": 2 """, "#/formatVersion", "the number 1")]
    [InlineData("solve", """ "timeLimit": 61 """, "#/timeLimit", "60 seconds")]
    [InlineData("solve", """ "timeLimit": "none" """, "#/timeLimit", "60 seconds")]
    [InlineData("solve", """ "memoryLimit": "2GB" """, "#/memoryLimit", "1GB")]
    [InlineData("solve", """ "m1Ready": "soon" """, "#/m1Ready", "soon")]
    [InlineData("solve", """ "unit": "hours", "start": "yesterday" """, "#/start", "yesterday")]
    [InlineData("solve", """ "timeZone": "Mars/Olympus" """, "#/timeZone", "Mars/Olympus")]
    [InlineData(
        "solve",
        """ "shop": {"machines": {"M1": {"shifts": [{"days": ["Mon"], "from": "dawn", "to": "14:00"}]}}} """,
        "#/shop/machines/M1/shifts/0/from",
        "dawn"
    )]
    [InlineData("solve", """ "shop": {"machines": {"M1": {"closed": ["2026-04-03"]}}} """, "#/shop", "start")]
    [InlineData("quote", """ "roughing": 1 """, "#/finishing", "missing")]
    [InlineData("quote", """ "roughing": -1, "finishing": 1 """, "#/roughing", "-1")]
    [InlineData("verify", """ "gap": 0 """, "#/plan", "missing")]
    [InlineData("verify", """ "plan": [{"machine": "M1"}, {"machine": "M3"}] """, "#/plan/1/machine", "M3")]
    [InlineData(
        "verify",
        """ "plan": {"orders": [{"machine": "M1"}, {"machine": "M3"}]} """,
        "#/plan/orders/1/machine",
        "M3"
    )]
    public async Task A_bad_member_is_pointed_to(string route, string members, string place, string detail)
    {
        await using Site site = await Site.InMemory();
        JsonElement error = Assert.Single(
            (await site.Post($"/api/v1/{route}", $"{{{Site.TwoOrders}, {members}}}")).Errors
        );

        Assert.Equal(place, error.At("pointer"));
        Assert.Contains(detail, error.At("detail"));
    }

    [Fact]
    public async Task Every_bad_field_is_reported_at_once()
    {
        await using Site site = await Site.InMemory();
        Received answer = await site.Post(
            "/api/v1/solve",
            """{"algorithm": "magic", "gap": 5, "orders": [{"roughing": "x", "finishing": 1}, {"roughing": 1, "finishing": 1, "roughingM2": -1}]}"""
        );

        Assert.Equal(
            ["#/algorithm", "#/gap", "#/orders/0/roughing", "#/orders/1/roughingM2"],
            answer.Errors.Select(error => error.At("pointer"))
        );
    }

    [Fact]
    public async Task A_bad_upload_is_located_by_row_and_column()
    {
        await using Site site = await Site.InMemory();
        JsonElement[] errors = (
            await site.Post(
                "/api/v1/solve?gap=wide",
                Site.Form(("book", "@Job,Roughing,Finishing,Due\nJ1,4,2,\nJ2,5,3,2026-04-20\n"))
            )
        ).Errors;

        Assert.Equal(
            [("gap", null, null, "gap"), ("book", "3", "Due", "start")],
            errors.Select(error => (error.At("parameter"), error.At("row"), error.At("column"), error.At("option")))
        );
    }

    [Theory]
    [InlineData("application/json", "")]
    [InlineData("application/json", "{}")]
    [InlineData("application/json", "null")]
    [InlineData("application/json", "{\"orders\": []}")]
    [InlineData("application/json", "{\"orders\": [")]
    [InlineData("application/json", "{\"orders\": [{\"a\": 1, \"b\": 1}]} x")]
    [InlineData("application/json", "{\"\\ud800\": 1}")]
    [InlineData("application/json", "{\"orders\": [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[")]
    [InlineData("application/octet-stream", "PK\u0003\u0004 not a workbook")]
    [InlineData("multipart/form-data", "no boundary")]
    [InlineData("multipart/form-data; boundary=x", "--x\r\nContent-Disposition: form-data; name=book\r\n\r\ncut short")]
    [InlineData("multipart/form-data; boundary=x", "--x\r\n\r\nnameless\r\n--x--\r\n")]
    public async Task A_broken_body_is_a_400(string type, string body)
    {
        await using Site site = await Site.InMemory();
        var content = new ByteArrayContent(Encoding.UTF8.GetBytes(body)) { Headers = { { "Content-Type", type } } };
        Assert.NotEqual(
            "",
            (await site.Post("/api/v1/solve", content)).Problem(HttpStatusCode.BadRequest).At("detail")
        );
    }

    [Fact]
    public async Task A_damaged_request_is_never_a_fault_of_the_server()
    {
        const string Good =
            "{"
            + Site.TwoOrders
            + """, "unit": "hours", "start": "2026-03-27", "roughing": 1.5, "finishing": "1:30", "column": ["weight="], "shop": {"machines": {"M1": {"closed": ["2026-03-28"]}}}}""";
        const string Letters = "\"{}[],:-09e.\\ x";
        using var log = new StringWriter();
        await using Site site = await Site.InMemory(new ServerSettings { Log = log });
        var random = new Random(6);
        HashSet<HttpStatusCode> seen = [];
        for (int trial = 0; trial < 300; trial++)
        {
            int at = random.Next(Good.Length);
            seen.Add(
                (
                    await site.Post(
                        "/api/v1/quote",
                        Good.Remove(at, random.Next(2)).Insert(at, $"{Letters[random.Next(Letters.Length)]}")
                    )
                ).Status
            );
        }

        Assert.Equal("", log.ToString());
        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.BadRequest], seen.Order());
    }

    [Fact]
    public async Task A_path_is_never_opened()
    {
        using var folder = new Sandbox();
        string shop = folder.Write("shop.json", "{}"),
            book = folder.Write("book.csv", "a,b\n1,2\n");
        await using Site site = await Site.InMemory();

        Assert.Equal(
            "#/shop",
            Assert
                .Single(
                    (
                        await site.Post(
                            "/api/v1/solve",
                            $"{{{Site.TwoOrders}, \"shop\": {JsonSerializer.Serialize(shop)}}}"
                        )
                    ).Errors
                )
                .At("pointer")
        );
        Assert.Equal(
            "#/orders",
            Assert
                .Single((await site.Post("/api/v1/solve", JsonSerializer.Serialize(new { orders = book }))).Errors)
                .At("pointer")
        );
        Assert.Equal(
            "shop",
            Assert
                .Single((await site.Post("/api/v1/solve", Site.Form(("book", "@a,b\n1,2\n"), ("shop", shop)))).Errors)
                .At("parameter")
        );
        Assert.Equal("book", (await site.Post("/api/v1/solve", Site.Form(("book", book)))).Errors[0].At("parameter"));
    }

    [Fact]
    public async Task A_wrong_route_or_method_gets_problem_details_too()
    {
        await using Site site = await Site.InMemory();
        Assert.Contains("openapi", (await site.Get("/api/v2/solve")).Problem(HttpStatusCode.NotFound).At("detail"));
        Assert.Contains(
            "POST",
            (await site.Get("/api/v1/solve")).Problem(HttpStatusCode.MethodNotAllowed).At("detail")
        );
    }
}
