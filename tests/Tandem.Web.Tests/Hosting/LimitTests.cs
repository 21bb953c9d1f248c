using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace Tandem.Web.Tests;

/// <summary>Over real loopback sockets, since disconnecting is part of what is tested.</summary>
public sealed class LimitTests
{
    private const string Solve = "/api/v1/solve",
        Small = $"{{{Site.TwoOrders}}}";

    private static readonly ServerLimits OneAtATime = new()
    {
        Solves = 1,
        QueueLength = 1,
        SolveTime = TimeSpan.FromHours(1),
    };

    [Fact]
    public async Task A_body_past_the_limit_is_a_413_with_or_without_its_length()
    {
        await using Site site = await Site.OnLoopback(new ServerLimits { BodyBytes = 1024 });
        Assert.Equal("9", (await site.Post(Solve, Small.PadRight(1024))).Ok.At("value"));
        foreach (
            HttpContent body in new HttpContent[]
            {
                Site.Json(Small.PadRight(1025)),
                JsonContent.Create(new string('x', 2000)),
            }
        )
        {
            Assert.Contains(
                "1KB",
                (await site.Post(Solve, body)).Problem(HttpStatusCode.RequestEntityTooLarge).At("detail")
            );
        }
    }

    [Fact]
    public async Task A_book_past_the_limit_is_a_413()
    {
        await using Site site = await Site.OnLoopback(new ServerLimits { Orders = 1 });
        Assert.Contains(
            "2 orders",
            (await site.Post(Solve, Small)).Problem(HttpStatusCode.RequestEntityTooLarge).At("detail")
        );
    }

    [Fact]
    public async Task A_search_stops_at_the_servers_time_limit_with_its_best_plan()
    {
        await using Site site = await Site.OnLoopback(new ServerLimits { SolveTime = TimeSpan.FromMilliseconds(50) });
        JsonElement plan = (await site.Post(Solve, Endless(timeLimit: null))).Ok;
        Assert.Equal(("feasible", "time-limit"), (plan.At("status"), plan.At("stopReason")));
    }

    [Fact]
    public async Task A_full_server_refuses_stays_healthy_and_frees_the_place_of_a_client_that_leaves()
    {
        await using Site site = await Site.OnLoopback(OneAtATime);
        using var leave = new CancellationTokenSource();
        Task<Received> running = site.Post(Solve, Endless(), leave.Token);
        await Until(() => site.Server.Queue.Running == 1);
        Task<Received> waiting = site.Post(Solve, Small);
        await Until(() => site.Server.Queue.Waiting == 1);

        Received refused = await site.Post(Solve, Small);
        refused.Problem(HttpStatusCode.TooManyRequests);
        Assert.Equal(TimeSpan.FromSeconds(1), refused.Message.Headers.RetryAfter?.Delta);
        Assert.Equal("ok", (await site.Get("/healthz")).Ok.At("status"));

        // The first solve had an hour to run, so the second is answered only if leaving cancels it.
        await leave.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => running);
        Assert.Equal("9", (await waiting).Ok.At("value"));
    }

    [Fact]
    public async Task A_request_that_waits_too_long_is_a_429_and_stopping_answers_the_one_that_runs()
    {
        await using Site site = await Site.OnLoopback(OneAtATime with { QueueTime = TimeSpan.FromMilliseconds(20) });
        Task<Received> running = site.Post(Solve, Endless());
        await Until(() => site.Server.Queue.Running == 1);
        Assert.Contains(
            "waiting",
            (await site.Post(Solve, Small)).Problem(HttpStatusCode.TooManyRequests).At("detail")
        );

        await site.Server.RunUntilStoppedAsync(new CancellationToken(canceled: true));
        Assert.Equal("cancelled", (await running).Ok.At("stopReason"));
    }

    [Fact]
    public async Task Waiting_bodies_are_limited_together_and_given_back()
    {
        const int Size = 8192;
        await using Site site = await Site.OnLoopback(OneAtATime with { BodyBytes = Size, QueueLength = 100 });
        using var leave = new CancellationTokenSource();
        _ = site.Post(Solve, Endless().PadRight(Size), leave.Token);
        await Until(() => site.Server.Queue.Running == 1);
        Task<Received>[] waiting = [.. Enumerable.Range(0, 7).Select(_ => site.Post(Solve, Small.PadRight(Size)))];
        await Until(() => site.Server.Queue.Waiting == 7);
        Assert.Contains("64KB", (await site.Post(Solve, Small)).Problem(HttpStatusCode.TooManyRequests).At("detail"));

        await leave.CancelAsync();
        Assert.All(await Task.WhenAll(waiting), answer => Assert.Equal("9", answer.Ok.At("value")));
        Assert.Equal("9", (await site.Post(Solve, Small.PadRight(Size))).Ok.At("value"));
    }

    [Fact]
    public async Task By_default_32_clients_at_once_each_get_their_own_answer()
    {
        await using Site site = await Site.OnLoopback();
        await Task.WhenAll(
            Enumerable
                .Range(1, 32)
                .Select(async client =>
                {
                    for (int request = 1; request <= 4; request++)
                    {
                        Received answer = await site.Post(
                            Solve,
                            $$"""{"orders": [{"roughing": {{100 * client}}, "finishing": {{request}}}]}"""
                        );
                        Assert.Equal($"{(100 * client) + request}", answer.Ok.At("value"));
                    }
                })
        );
    }

    /// <summary>Harmony search proves nothing on such a book, so it runs until it is stopped.</summary>
    private static string Endless(int? timeLimit = 3600) =>
        JsonSerializer.Serialize(
            new
            {
                orders = Enumerable
                    .Range(0, 200)
                    .Select(j => new
                    {
                        a = 1 + (j * 37 % 99),
                        b = 1 + (j * 11 % 30),
                        w = 1 + (j % 7),
                    }),
                objective = "weighted-completion",
                algorithm = "harmony-search",
                improvisations = int.MaxValue,
                timeLimit,
            }
        );

    private static async Task Until(Func<bool> condition)
    {
        using var giveUp = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (!condition())
            await Task.Delay(5, giveUp.Token);
    }
}
