using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.Json;
using Tandem.Files;
using Tandem.Web;

namespace Tandem.Benchmarks;

/// <summary>32 clients send books of 300 orders to a server on loopback, with its default limits. Every answer is checked.</summary>
internal static class LoadSuite
{
    private const int Clients = 32,
        Requests = 6400,
        Rounds = 3,
        DistinctBooks = 64;

    public static void Run() => RunAsync().GetAwaiter().GetResult();

    private static async Task RunAsync()
    {
        await using Server server = await Server.StartAsync(ServerSettings.AnyLoopbackPort);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri($"{server.Addresses[0]}"),
            Timeout = TimeSpan.FromSeconds(30),
        };
        OrderBook[] books =
        [
            .. Enumerable.Range(1, DistinctBooks).Select(seed => new OrderBook(Books.Plain(300, 99, 30, seed))),
        ];
        Table.Header(
            "Objective",
            "Greedy, requests/s",
            "Optimal, requests/s",
            "Ratio",
            "Optimal, 99th percentile",
            "Requests checked"
        );
        foreach (Objective objective in Books.PaperObjectives)
        {
            Exchange[] greedy = Exchanges(books, objective, Algorithm.Greedy),
                optimal = Exchanges(books, objective, Algorithm.Auto);

            // The first round only warms up. The two kinds take turns, so that drift affects both.
            List<(Round Greedy, Round Optimal)> rounds = [];
            for (int round = 0; round <= Rounds; round++)
                rounds.Add((await Send(client, greedy), await Send(client, optimal)));
            double greedyRate = rounds.Skip(1).Average(round => round.Greedy.Rate),
                optimalRate = rounds.Skip(1).Average(round => round.Optimal.Rate);
            Table.Row(
                Spelling.Of(objective),
                Table.Figure(greedyRate),
                Table.Figure(optimalRate),
                Table.Figure(optimalRate / greedyRate),
                Table.Time(rounds.Skip(1).Max(round => round.Optimal.SlowSeconds)),
                $"{2 * Requests * rounds.Count:N0}"
            );
        }

        Console.WriteLine($"\nEvery answer to the {Clients} clients had the status 200 and the library's value.");
    }

    private static Exchange[] Exchanges(OrderBook[] books, Objective objective, Algorithm algorithm) =>
        Array.ConvertAll(books, book =>
        {
            var options = new SolveOptions { Objective = objective, Algorithm = algorithm };
            Solution solution = Solver.Solve(book, options);
            byte[] body = JsonSerializer.SerializeToUtf8Bytes(
                new
                {
                    objective = Spelling.Of(objective),
                    algorithm = Spelling.Of(algorithm),
                    orders = book.Select(order => new
                    {
                        order = order.Label,
                        roughing = (decimal)order.Roughing,
                        finishing = (decimal)order.Finishing,
                        weight = (decimal)order.Weight,
                    }),
                }
            );
            return new Exchange(
                body,
                (decimal)Answers.Verified(solution, options),
                solution.Status == SolveStatus.Optimal ? "optimal" : "feasible"
            );
        });

    private static async Task<Round> Send(HttpClient client, Exchange[] exchanges)
    {
        double[] seconds = new double[Requests];
        long began = Stopwatch.GetTimestamp();
        await Parallel.ForAsync(
            0,
            Requests,
            new ParallelOptions { MaxDegreeOfParallelism = Clients },
            async (request, cancellation) =>
            {
                Exchange exchange = exchanges[request % exchanges.Length];
                long sent = Stopwatch.GetTimestamp();
                using var content = new ByteArrayContent(exchange.Body)
                {
                    Headers = { ContentType = new("application/json", Encoding.UTF8.WebName) },
                };
                using HttpResponseMessage response = await client.PostAsync("/api/v1/solve", content, cancellation);
                seconds[request] = Stopwatch.GetElapsedTime(sent).TotalSeconds;
                Answers.Require(
                    response.StatusCode == HttpStatusCode.OK,
                    $"the status is 200, not {(int)response.StatusCode}"
                );
                exchange.Check(await response.Content.ReadAsByteArrayAsync(cancellation));
            }
        );
        return new Round(
            Requests / Stopwatch.GetElapsedTime(began).TotalSeconds,
            seconds.Order().ElementAt(Requests * 99 / 100)
        );
    }

    private sealed record Round(double Rate, double SlowSeconds);

    private sealed record Exchange(byte[] Body, decimal Value, string Status)
    {
        private byte[]? confirmed;

        // Parsing every answer would make the clients the bottleneck, so later ones must equal the first byte for byte.
        public void Check(byte[] answer)
        {
            if (confirmed is null)
            {
                using JsonDocument plan = JsonDocument.Parse(answer);
                Answers.Require(
                    plan.RootElement.GetProperty("value").GetDecimal() == Value
                        && plan.RootElement.GetProperty("status").GetString() == Status,
                    "the answer is the library's"
                );
                confirmed = answer;
            }

            Answers.Require(answer.AsSpan().SequenceEqual(confirmed), "the same request gets the same bytes");
        }
    }
}
