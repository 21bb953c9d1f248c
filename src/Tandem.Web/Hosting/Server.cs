using System.Net.Sockets;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>The running page and API. Disposing of it stops it.</summary>
internal sealed class Server : IAsyncDisposable
{
    private const int LongestAnswerInMemory = 4 << 20;

    private readonly ServerSettings settings;
    private readonly AccessRules access;
    private readonly BodyBudget bodies;
    private readonly WebApplication app;

    private Server(ServerSettings settings, Action<IWebHostBuilder>? transport)
    {
        ListenAddress[] addresses = ListenAddress.ParseAll(settings.Urls);
        (this.settings, access) = (settings, new AccessRules(addresses, settings.ApiKey));
        (bodies, Queue) = (new BodyBudget(settings.Limits), new SolveQueue(settings.Limits));

        // The empty builder reads no appsettings.json and no ASPNETCORE_ variables, which could open another address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddRoutingCore();
        if (transport is null)
            builder.WebHost.UseKestrelCore();
        else
            transport(builder.WebHost);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            // BodyBudget enforces the size, and names the limit when it refuses.
            kestrel.Limits.MaxRequestBodySize = null;
            foreach (ListenAddress address in addresses)
                address.Listen(kestrel);
        });
        app = builder.Build();
        app.Use(GuardAsync);
        app.UseRouting();
        app.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], context =>
            context.Response.WriteAsJsonAsync(new JsonObject { ["status"] = "ok" }, WebJson.Compact.JsonObject)
        );
        EmbeddedFiles.Map(app);
        foreach (ApiRoute route in ApiRoutes.All)
            app.MapPost(route.Path, context => AnswerAsync(context, route.Answer));
        foreach ((string path, Func<Call, Reply> answer) in PageRoutes.All)
            app.MapPost(path, context => AnswerAsync(context, answer));
    }

    /// <summary>Where it listens, with the ports that it was given.</summary>
    public IReadOnlyList<Uri> Addresses => [.. app.Urls.Select(url => new Uri(url))];

    public SolveQueue Queue { get; }

    public IServiceProvider Services => app.Services;

    /// <param name="settings">The addresses, key and limits.</param>
    /// <param name="transport">Replaces the sockets, so that tests can try the rules of any address in memory.</param>
    /// <exception cref="InputException">An address cannot be used, or needs an API key.</exception>
    public static async Task<Server> StartAsync(ServerSettings settings, Action<IWebHostBuilder>? transport = null)
    {
        var server = new Server(settings, transport);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            await server.DisposeAsync();
            throw new InputException(
                ProblemCode.BadValue,
                "--urls",
                $"cannot listen on {settings.Urls}: {failure.GetBaseException().Message.TrimEnd('.')}. Choose another address or port."
            );
        }
    }

    /// <summary>Serves until cancelled or asked to terminate. Running solves then answer with their best plan so far.</summary>
    public Task RunUntilStoppedAsync(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        Queue.Dispose();
    }

    private static Refusal? Unrouted(HttpContext context) =>
        context.Response switch
        {
            { HasStarted: true } => null,
            { StatusCode: StatusCodes.Status404NotFound } => new(
                StatusCodes.Status404NotFound,
                "There is no such route; /openapi/v1.json lists them."
            ),
            { StatusCode: StatusCodes.Status405MethodNotAllowed } => new(
                StatusCodes.Status405MethodNotAllowed,
                $"This route takes {context.Response.Headers.Allow}."
            ),
            _ => null,
        };

    private async Task GuardAsync(HttpContext context, RequestDelegate next)
    {
        BrowserPolicy.Apply(context.Response.Headers);
        Refusal? refusal;
        try
        {
            access.CheckHostAndOrigin(context.Request);
            await next(context);
            refusal = Unrouted(context);
        }
        catch (Exception failure) when (failure is OperationCanceledException or ConnectionResetException)
        {
            return;
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            refusal = failure switch
            {
                Refusal known => known,
                BadHttpRequestException bad => new Refusal(bad.StatusCode, bad.Message),
                _ => Fault(context.Request, failure),
            };
        }

        if (refusal is not null)
            await refusal.WriteAsync(context.Response);
    }

    private Refusal Fault(HttpRequest request, Exception fault)
    {
        settings.Log.WriteLine(
            VisibleText.Of($"error: {request.Method} {request.Path}: {fault.GetType().Name}: {fault.Message}")
        );
        return new Refusal(
            StatusCodes.Status500InternalServerError,
            "Tandem has a fault; please report it with this request."
        );
    }

    private async Task AnswerAsync(HttpContext context, Func<Call, Reply> answer)
    {
        access.CheckKey(context.Request);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(
            context.RequestAborted,
            app.Lifetime.ApplicationStopping
        );

        // Written in full before it is sent, so that a slow download holds neither a solver's place nor the plan's memory.
        await using var written = new FileBufferingWriteStream(LongestAnswerInMemory);
        (string type, string? status, string? fileName) = await bodies.WithBodyAsync(context.Request, body =>
            Queue.RunAsync(
                () =>
                {
                    Reply made = answer(new Call(body, context.Request, settings, stop.Token));
                    context.RequestAborted.ThrowIfCancellationRequested();
                    made.Write(written);
                    return (made.MediaType, made.Status, made.FileName);
                },
                context.RequestAborted
            )
        );

        HttpResponse response = context.Response;
        (response.ContentType, response.ContentLength) = (type, written.Length);
        if (status is not null)
            response.Headers["Tandem-Status"] = status;
        if (fileName is not null)
            response.Headers.ContentDisposition = $"attachment; filename={fileName}";
        await written.DrainBufferAsync(response.BodyWriter, context.RequestAborted);
    }
}
