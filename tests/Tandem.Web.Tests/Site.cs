using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;

namespace Tandem.Web.Tests;

/// <summary>A server and a client for it.</summary>
internal sealed class Site(Server server, HttpClient client) : IAsyncDisposable
{
    /// <summary>Its optimum is 9: J1 is roughed on M2 while J2 is roughed on M1. All on M1 takes 4 + 5 + 3 = 12.</summary>
    public const string TwoOrders =
        """ "orders": [{"order": "J1", "roughing": 4, "finishing": 2}, {"order": "J2", "roughing": 5, "finishing": 3}] """;

    public Server Server => server;

    public HttpClient Client => client;

    /// <summary>Opens no socket, whatever the settings' addresses.</summary>
    public static async Task<Site> InMemory(ServerSettings? settings = null)
    {
        Server server = await Server.StartAsync(settings ?? new ServerSettings(), host => host.UseTestServer());
        return new Site(server, ((TestServer)server.Services.GetRequiredService<IServer>()).CreateClient());
    }

    public static async Task<Site> OnLoopback(ServerLimits? limits = null, string? apiKey = null)
    {
        Server server = await Server.StartAsync(
            ServerSettings.AnyLoopbackPort with
            {
                Limits = limits ?? new ServerLimits(),
                ApiKey = apiKey,
            }
        );
        return new Site(
            server,
            new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Addresses[0] }
        );
    }

    public static StringContent Json(string json) => new(json, Encoding.UTF8, "application/json");

    /// <summary>A value that begins with @ is sent as a file with that content.</summary>
    public static MultipartFormDataContent Form(params (string Name, string Value)[] fields)
    {
        var form = new MultipartFormDataContent();
        foreach ((string name, string value) in fields)
        {
            if (value.StartsWith('@'))
                form.Add(new StringContent(value[1..]), name, $"{name}.txt");
            else
                form.Add(new StringContent(value), name);
        }

        return form;
    }

    public Task<Received> Post(string path, string json, CancellationToken cancellation = default) =>
        Post(path, Json(json), cancellation);

    public Task<Received> Post(string path, HttpContent content, CancellationToken cancellation = default) =>
        Send(new HttpRequestMessage(HttpMethod.Post, path) { Content = content }, cancellation);

    public Task<Received> Get(string path) => Send(new HttpRequestMessage(HttpMethod.Get, path));

    public async Task<Received> Send(HttpRequestMessage request, CancellationToken cancellation = default)
    {
        HttpResponseMessage response = await client.SendAsync(request, cancellation);
        return new Received(response, await response.Content.ReadAsByteArrayAsync(cancellation));
    }

    public async ValueTask DisposeAsync()
    {
        client.Dispose();
        await server.DisposeAsync();
    }
}

internal sealed record Received(HttpResponseMessage Message, byte[] Bytes)
{
    public HttpStatusCode Status => Message.StatusCode;

    public string? MediaType => Message.Content.Headers.ContentType?.MediaType;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonElement Ok => JsonWith(HttpStatusCode.OK, "application/json");

    public JsonElement[] Errors => [.. Problem(HttpStatusCode.BadRequest).GetProperty("errors").EnumerateArray()];

    public JsonElement Problem(HttpStatusCode status)
    {
        JsonElement problem = JsonWith(status, "application/problem+json");
        Assert.Equal($"{(int)status}", problem.At("status"));
        return problem;
    }

    private JsonElement JsonWith(HttpStatusCode status, string mediaType)
    {
        Assert.True(Status == status && MediaType == mediaType, $"{(int)Status} {MediaType}: {Text}");
        return JsonElement.Parse(Bytes);
    }
}

internal static class JsonPaths
{
    /// <summary>The text at a path such as <c>orders/0/machine</c>; null if there is nothing.</summary>
    public static string? At(this JsonElement element, string path)
    {
        foreach (string step in path.Split('/'))
        {
            if (element.ValueKind == JsonValueKind.Array)
                element = element[int.Parse(step, CultureInfo.InvariantCulture)];
            else if (!element.TryGetProperty(step, out element))
                return null;
        }

        return element.ToString();
    }
}
