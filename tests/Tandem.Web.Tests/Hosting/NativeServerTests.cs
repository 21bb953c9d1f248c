using System.Diagnostics;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using Tandem.Cli.Tests;

namespace Tandem.Web.Tests;

/// <summary>Sends each request to the native executable and to the portable server, and expects the same bytes from both.</summary>
public sealed class NativeServerTests : IAsyncLifetime
{
    private const string Shop = """
        {"timeZone": "Europe/Berlin", "closed": ["12-25", {"from": "2026-03-25T06:00", "to": "2026-03-25T10:00"}],
         "shifts": [{"days": ["Mon", "Tue", "Wed"], "from": "06:00", "to": "22:00"}],
         "machines": {"M1": {"name": "Drehbank <ä>"}, "M3": {"role": "roughing"}}}
        """;

    private const string Book = "order,roughing,finishing,due,machine\n泵壳,4,2,5,\nJ2,5,3,8,M1\nJ3,1.5,1,,\n";

    private readonly HashSet<string> asked = [];
    private Sandbox? folder;
    private Process? server;
    private HttpClient native = null!;
    private Site portable = null!;

    public async ValueTask InitializeAsync()
    {
        folder = NativeBuild.SandboxOrSkip();
        portable = await Site.OnLoopback();
        server = folder.StartShell("TANDEM_API_KEY= exec tandem serve --urls http://127.0.0.1:0");
        string announced = await server.StandardOutput.ReadLineAsync() ?? await server.StandardError.ReadToEndAsync();
        Assert.StartsWith("Tandem is at ", announced);
        native = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(announced.Split(' ')[^1]),
        };
    }

    public async ValueTask DisposeAsync()
    {
        native?.Dispose();
        server?.Kill();
        server?.Dispose();
        folder?.Dispose();
        if (portable is not null)
            await portable.DisposeAsync();
    }

    [Fact]
    public async Task The_page_and_its_files_are_the_same()
    {
        IEnumerable<string> assets = typeof(Server)
            .Assembly.GetManifestResourceNames()
            .Where(name => Path.GetExtension(name) is ".js" or ".css")
            .Select(name => "/" + name);
        foreach (string path in assets.Concat(["/", "/openapi/v1.json", "/healthz"]))
            await Compare(path, content: null);
        await Compare("/nowhere", content: null, HttpStatusCode.NotFound);
        await Compare("/api/v1/solve", content: null, HttpStatusCode.MethodNotAllowed);
    }

    [Fact]
    public async Task Every_route_of_the_API_answers_the_same()
    {
        const string OnClock =
            $$"""{ {{Site.TwoOrders}}, "shop": {{Shop}}, "start": "2026-03-23T06:00", "unit": "hours" }""";
        foreach (string format in (string[])["json", "csv", "xlsx", "svg", "html"])
            await Compare($"/api/v1/solve?format={format}", () => Site.Json(OnClock));
        await Compare("/api/v1/quote?roughing=2&finishing=1", () => Site.Json(OnClock));
        await Compare("/api/v1/fairness", () => Site.Json(OnClock));
        await Compare("/api/v1/verify", () => Site.Form(("book", "@" + Book), ("plan", "@machine\nM2\nM1\nM1\n")));
        await Compare(
            "/api/v1/solve?gap=wide",
            () => Site.Json("""{"orders": [{"roughing": "ä"}]}"""),
            HttpStatusCode.BadRequest
        );

        Assert.Equal(ApiRoutes.All.Select(route => route.Path).Order(), asked.Order());
    }

    [Fact]
    public async Task Every_route_of_the_page_answers_the_same()
    {
        await Compare("/page/shop", () => Site.Json(Shop));
        JsonNode sheet = Parsed(await Compare("/page/cells", () => Site.Form(("book", "@" + Book))));
        sheet["name"] = "book";
        var question = new JsonObject
        {
            ["sheet"] = sheet,
            ["options"] = JsonNode.Parse(
                $$"""{"shop": {{Shop}}, "start": "2026-03-23T06:00", "unit": "hours", "roughing": 2, "finishing": 1, "format": "xlsx"}"""
            ),
            ["view"] = JsonNode.Parse("""{"from": 0, "to": 1, "width": 900}"""),
            ["shop"] = new JsonObject(),
            ["setups"] = JsonNode.Parse("""[{"machine": 0, "isForFinishing": false, "label": "J2"}]"""),
            ["ready"] = new JsonObject { ["M1"] = "1" },
            ["row"] = 0,
            ["machine"] = "M2",
            ["now"] = new DateTimeOffset(2026, 3, 23, 10, 0, 0, TimeSpan.Zero).ToUnixTimeMilliseconds(),
        };
        JsonNode plan = Parsed(await Compare("/page/plan", Question));
        question["memo"] = (string?)plan["memo"];
        question["previous"] = (string?)plan["record"];

        foreach (string path in PageRoutes.All.Select(route => route.Path).Except(["/page/shop", "/page/cells"]))
            await Compare(path, Question);
        await Compare("/page/plan", () => Site.Json("""{"sheet": null}"""), HttpStatusCode.BadRequest);

        HttpContent Question() => Site.Json(question.ToJsonString());
    }

    private static JsonNode Parsed(Received answer) => JsonSerializer.SerializeToNode(answer.Ok)!;

    private static IEnumerable<string> HeadersOf(HttpResponseMessage response) =>
        response
            .Headers.Concat(response.Content.Headers)
            .Where(header => header.Key != "Date")
            .Select(header => $"{header.Key}: {string.Join(',', header.Value)}");

    /// <summary>Without content, the request is a GET.</summary>
    private async Task<Received> Compare(
        string path,
        Func<HttpContent>? content,
        HttpStatusCode status = HttpStatusCode.OK
    )
    {
        asked.Add(path.Split('?')[0]);
        Received expected = await portable.Send(Request());
        using HttpResponseMessage response = await native.SendAsync(Request());
        var actual = new Received(response, await response.Content.ReadAsByteArrayAsync());

        Assert.True((expected.Status, actual.Status) == (status, status), $"{path}: {actual.Status} {actual.Text}");
        Assert.Equal(expected.Text, actual.Text);
        Assert.Equal(expected.Bytes, actual.Bytes);
        Assert.Equal(HeadersOf(expected.Message), HeadersOf(response));
        return actual;

        HttpRequestMessage Request() =>
            new(content is null ? HttpMethod.Get : HttpMethod.Post, path) { Content = content?.Invoke() };
    }
}
