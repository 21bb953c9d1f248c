using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;

namespace Tandem.Web.Tests;

/// <summary>Requests as browsers and HTTP libraries really send them.</summary>
public sealed class ClientTests
{
    private const string Solve = "/api/v1/solve";
    private const string Book = "order,roughing,finishing\nJ1,4,2\nJ2,5,3\n";

    [Fact]
    public async Task A_workbook_needs_no_file_name()
    {
        await using Site site = await Site.InMemory();
        byte[] workbook = (await site.Post($"{Solve}?format=xlsx", new StringContent(Book))).Bytes;
        using MultipartFormDataContent form = Site.Form(("book", Book));
        form.Add(Labelled(workbook, "text/plain; charset=windows-1252"), "plan");

        Assert.Equal("True", (await site.Post("/api/v1/verify", form)).Ok.At("valid"));
    }

    [Fact]
    public async Task Inputs_that_a_browser_left_empty_are_not_given()
    {
        await using Site site = await Site.InMemory();
        using MultipartFormDataContent form = Site.Form(("book", $"@{Book}"), ("start", ""), ("gap", ""));
        form.Add(EmptyFileInput("shop"));
        form.Add(EmptyFileInput("previous"));
        using MultipartFormDataContent withoutBook = [EmptyFileInput("book")];

        Assert.Equal("9", (await site.Post(Solve, form)).Ok.At("value"));
        Assert.Equal("missing", Assert.Single((await site.Post(Solve, withoutBook)).Errors).At("code"));
    }

    [Theory]
    [InlineData("法兰", "gb18030", "GB18030")]
    [InlineData("法兰", "utf-16", "utf-16")]
    [InlineData("Вал", "windows-1251", "\"windows-1251\"")]
    [InlineData("Gehäuse", "iso-8859-1", "ISO-8859-1")]
    [InlineData("法兰", "utf-8", "ISO-8859-1")]
    [InlineData("法兰", "utf-8", "binary")]
    public async Task Text_is_read_in_its_charset_however_it_is_sent(string label, string encoding, string charset)
    {
        await using Site site = await Site.InMemory();
        string csv = $"order,roughing,finishing\n{label},4,2\n";
        HttpContent[] bodies =
        [
            Text(csv),
            Text($$"""{"orders": [{"order": "{{label}}", "roughing": 4, "finishing": 2}]}"""),
            new MultipartFormDataContent { { Text(csv), "book" } },
            new MultipartFormDataContent { { Text(csv), "book", "book.csv" } },
            new MultipartFormDataContent
            {
                { Text($"{label},roughing,finishing\n{label},4,2\n"), "book" },
                { Text($"order={label}"), "column" },
            },
        ];

        foreach (HttpContent body in bodies)
            Assert.Equal(label, (await site.Post(Solve, body)).Ok.At("orders/0/order"));

        HttpContent Text(string text) => Labelled(BytesOf(text, encoding), $"text/plain; charset={charset}");
    }

    [Fact]
    public async Task The_encoding_option_wins_over_a_charset()
    {
        await using Site site = await Site.InMemory();
        HttpContent body = Labelled(BytesOf("order,a,b\n法兰,4,2\n", "gb18030"), "text/csv; charset=iso-8859-1");

        Assert.Equal("法兰", (await site.Post($"{Solve}?encoding=gb18030", body)).Ok.At("orders/0/order"));
    }

    [Fact]
    public async Task Bytes_that_are_not_in_their_charset_are_refused()
    {
        await using Site site = await Site.InMemory();
        using MultipartFormDataContent form = Site.Form(("book", Book));
        form.Add(Labelled([(byte)'{', 0x81, 0x20, (byte)'}'], "application/json; charset=gb18030"), "shop", "s");

        Assert.Equal("shop", (await site.Post(Solve, form)).Errors[0].At("parameter"));
    }

    [Fact]
    public async Task Accept_is_read_in_any_case()
    {
        await using Site site = await Site.InMemory();
        using var request = new HttpRequestMessage(HttpMethod.Post, Solve) { Content = new StringContent(Book) };
        request.Headers.Add("Accept", "Text/CSV");

        Assert.Equal("text/csv", (await site.Send(request)).MediaType);
    }

    [Fact]
    public async Task An_answer_goes_back_as_the_previous_plan_inline_or_as_a_file()
    {
        // J1 is roughed on M2 and done at 12:00. J2 is then finished, until 15:00.
        const string Later = "?unit=hours&start=2026-03-27T13:00";
        await using Site site = await Site.InMemory();
        string first = (await site.Post($"{Solve}?unit=hours&start=2026-03-27T06:00", $"{{{Site.TwoOrders}}}")).Text;

        Received inline = await site.Post(
            Solve + Later,
            $$"""{{{Site.TwoOrders}}, "previous": {{first}}, "asPlanned": true}"""
        );
        Received uploaded = await site.Post(
            Solve + Later,
            Site.Form(("book", $"@{Book}"), ("previous", $"@{first}"), ("asPlanned", "true"))
        );

        Assert.All([inline.Ok, uploaded.Ok], plan =>
        {
            Assert.Equal("2", plan.At("value"));
            Assert.Equal("J2", plan.At("orders/0/order"));
            Assert.Contains("Done as planned", plan.At("notices/0"));
        });
    }

    [Theory]
    [InlineData(""" "asPlanned": true """, "#/asPlanned", "previous")]
    [InlineData(""" "asPlanned": "perhaps" """, "#/asPlanned", "asPlanned")]
    [InlineData(""" "previous": "plan.csv" """, "#/previous", null)]
    [InlineData(
        """ "previous": {"orders": [{"machine": "M1", "roughingEnd": "x"}]} """,
        "#/previous/orders/0/roughingEnd",
        null
    )]
    public async Task A_fault_in_replanning_is_located(string members, string place, string? option)
    {
        await using Site site = await Site.InMemory();
        JsonElement error = Assert.Single((await site.Post(Solve, $"{{{Site.TwoOrders}, {members}}}")).Errors);

        Assert.Equal(place, error.At("pointer"));
        Assert.Equal(option, error.At("option"));
    }

    [Fact]
    public async Task A_plan_that_fails_its_check_is_a_500_and_is_never_sent()
    {
        using var log = new StringWriter();
        var settings = new ServerSettings
        {
            Log = log,
            Solve = (book, options, cancellation) => Solver.Solve(book, options with { M2Ready = 0 }, cancellation),
        };
        await using Site site = await Site.InMemory(settings);

        Received answer = await site.Post($"{Solve}?m2Ready=50", new StringContent(Book));

        Assert.Contains("has a fault", answer.Problem(HttpStatusCode.InternalServerError).At("detail"));
        Assert.DoesNotContain("J1", answer.Text);
        Assert.Contains("M2 is not ready until 50", log.ToString());
    }

    private static byte[] BytesOf(string text, string encoding) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding)).GetBytes(text);

    private static ByteArrayContent Labelled(byte[] bytes, string contentType) =>
        new(bytes) { Headers = { ContentType = MediaTypeHeaderValue.Parse(contentType) } };

    private static ByteArrayContent EmptyFileInput(string name)
    {
        ByteArrayContent part = Labelled([], "application/octet-stream");
        part.Headers.TryAddWithoutValidation("Content-Disposition", $"form-data; name=\"{name}\"; filename=\"\"");
        return part;
    }
}
