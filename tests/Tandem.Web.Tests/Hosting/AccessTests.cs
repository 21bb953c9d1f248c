using System.Net;
using Tandem.Files;

namespace Tandem.Web.Tests;

/// <summary>All in memory: the addresses here only select the rules, and nothing is bound or sent to them.</summary>
public sealed class AccessTests
{
    private const string Open = "http://0.0.0.0:8750",
        Key = "correct horse";

    [Theory]
    [InlineData("localhost:8750", null, HttpStatusCode.OK)]
    [InlineData("127.0.0.1:9000", "http://127.0.0.1:9000", HttpStatusCode.OK)]
    [InlineData("[::1]:8750", "http://[::1]:8750", HttpStatusCode.OK)]
    [InlineData("planner.example", null, HttpStatusCode.Forbidden)]
    [InlineData("planner.example:8750", "http://planner.example:8750", HttpStatusCode.Forbidden)]
    [InlineData("127.0.0.1.example", null, HttpStatusCode.Forbidden)]
    [InlineData("localhost.example", null, HttpStatusCode.Forbidden)]
    [InlineData("localhost:8750", "https://other.example", HttpStatusCode.Forbidden)]
    [InlineData("localhost:8750", "http://localhost:3000", HttpStatusCode.Forbidden)]
    [InlineData("localhost:8750", "null", HttpStatusCode.Forbidden)]
    public async Task On_loopback_only_its_own_host_and_origin_are_served(
        string host,
        string? origin,
        HttpStatusCode expected
    )
    {
        await using Site site = await Site.InMemory();
        site.Client.DefaultRequestHeaders.Host = host;
        if (origin is not null)
            site.Client.DefaultRequestHeaders.Add("Origin", origin);

        Assert.Equal(expected, (await site.Post("/api/v1/solve", $"{{{Site.TwoOrders}}}")).Status);
        Assert.Equal(expected, (await site.Get("/")).Status);
    }

    [Theory]
    [InlineData(Open, null)]
    [InlineData(Open, " ")]
    [InlineData("http://*:8750", null)]
    [InlineData("http://[::]:8750", null)]
    [InlineData("http://127.0.0.1:8750;http://192.0.2.1:8750", null)]
    [InlineData(Open, "schlüssel")]
    public async Task Off_loopback_it_will_not_start_without_a_usable_key(string urls, string? key)
    {
        InputException refusal = await Assert.ThrowsAsync<InputException>(() =>
            Site.InMemory(new ServerSettings { Urls = urls, ApiKey = key })
        );
        Assert.Contains("TANDEM_API_KEY", refusal.Message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("8750")]
    [InlineData("http://planner.example:8750")]
    [InlineData("https://127.0.0.1:8750")]
    [InlineData("http://127.0.0.1:99999")]
    [InlineData("http://127.0.0.1:port")]
    [InlineData("http://127.0.0.1:8750/tandem")]
    public async Task An_unusable_address_is_refused(string urls)
    {
        InputException refusal = await Assert.ThrowsAsync<InputException>(() =>
            Site.InMemory(new ServerSettings { Urls = urls, ApiKey = Key })
        );
        Assert.StartsWith($"--urls: found \"{urls}\"", refusal.Message);
    }

    [Theory]
    [InlineData(Open)]
    [InlineData(ServerSettings.DefaultUrls)]
    public async Task With_a_key_every_route_that_works_needs_it(string urls)
    {
        await using Site site = await Site.InMemory(new ServerSettings { Urls = urls, ApiKey = Key });
        foreach (string? sent in new[] { null, "Bearer correct hors", $"Basic {Key}" })
        {
            site.Client.DefaultRequestHeaders.Clear();
            if (sent is not null)
                site.Client.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", sent);
            foreach (
                string path in ApiRoutes
                    .All.Select(route => route.Path)
                    .Concat(PageRoutes.All.Select(route => route.Path))
            )
            {
                Received refused = await site.Post(path, "{}");
                refused.Problem(HttpStatusCode.Unauthorized);
                Assert.Equal("Bearer", refused.Message.Headers.WwwAuthenticate.ToString());
            }
        }

        foreach (string path in new[] { "/", "/assets/main.js", "/healthz", "/openapi/v1.json" })
            Assert.Equal(HttpStatusCode.OK, (await site.Get(path)).Status);
    }

    [Fact]
    public async Task Off_loopback_the_key_admits_any_host()
    {
        await using Site site = await Site.InMemory(new ServerSettings { Urls = Open, ApiKey = Key });
        site.Client.DefaultRequestHeaders.Host = "planner.example";
        site.Client.DefaultRequestHeaders.Authorization = new("Bearer", Key);

        Assert.Equal("9", (await site.Post("/api/v1/solve", $"{{{Site.TwoOrders}}}")).Ok.At("value"));
    }

    [Fact]
    public async Task The_page_comes_with_a_strict_content_security_policy()
    {
        await using Site site = await Site.InMemory();
        string policy = Assert.Single((await site.Get("/")).Message.Headers.GetValues("Content-Security-Policy"));

        Assert.StartsWith("default-src 'none'; script-src 'self'; style-src 'self';", policy);
        Assert.DoesNotContain("unsafe", policy);
    }
}
