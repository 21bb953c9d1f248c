using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;
using Tandem.Cli;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web.Tests;

/// <summary>The description is mostly written by hand, so these tests hold it to what the server really takes and gives.</summary>
public sealed class OpenApiTests
{
    private const string Clock =
        """ "unit": "hours", "start": "2026-03-27T06:00", "shop": {"timeZone": "Europe/Berlin", "machines": {"M1": {"name": "Lathe", "closed": ["2026-04-03"], "open": ["2026-04-04"]}}, "closed": ["12-25"]} """;
    private const string Late =
        """ "orders": [{"roughing": 4, "finishing": 2, "due": 1, "note": "x"}, {"roughing": "1:30", "finishing": 9, "due": 2}] """;
    private const string Impossible =
        """ "orders": [{"roughing": 4, "finishing": 2, "machine": "M1"}, {"roughing": 5, "finishing": 3, "deadline": 9}] """;
    private const string UnderWay =
        """ "orders": [{"roughing": 4, "finishing": 2, "status": "roughed"}, {"roughing": 5, "finishing": 3, "status": "finishing", "remaining": 1}] """;
    private const string Workshop = """
        "orders": [
          {"roughing": 9, "finishing": 9, "due": 1, "family": "A", "roughingSetup": 1, "finishingSetup": 1, "transfer": 1},
          {"roughing": 1, "finishing": 1, "due": 2, "roughingM3": 2, "machine": "M1|M3", "finishingMachine": "M4"}
        ],
        "unit": "hours", "start": "2026-03-27T06:00", "objective": "weighted-tardiness", "ready": ["M3=1", "M4=30 min"],
        "shop": {"machines": {"M3": {"role": "roughing"}, "M4": {"role": "finishing", "name": "Grinder"}}}
        """;

    // Between them, the answers to these have every member that the description knows.
    private static readonly (string Route, string Members)[] Requests =
    [
        ("solve", $"{Late}, {Clock}"),
        ("solve", $"{Impossible}, {Clock}"),
        ("solve", $"{Site.TwoOrders}, \"algorithm\": \"cpm\""),
        ("quote", $"{Late}, {Clock}, \"roughing\": 1, \"finishing\": 1"),
        ("quote", $"{Impossible}, \"roughing\": 1, \"finishing\": 1"),
        (
            "quote",
            """ "orders": [{"roughing": 4, "roughingM2": 5, "finishing": 1, "deadline": 20}], "roughing": 9, "roughingM2": 20, "finishing": 1 """
        ),
        ("verify", $"{Impossible}, {Clock}, \"plan\": [\"M2\", {{\"machine\": \"M1\"}}]"),
        ("verify", $"{Late}, \"unit\": \"hours\", \"plan\": [\"M1\", \"M1\"]"),
        ("solve", $"{Workshop}, \"overtake\": 1"),
        ("solve", $"{Site.TwoOrders}, \"roughers\": 2, \"finishers\": 2"),
        ("quote", $"{Workshop}, \"overtake\": \"any\", \"roughing\": 1, \"finishing\": 1, \"family\": \"A\""),
        ("solve", $"{Workshop}, \"overtake\": 1, \"previous\": [\"M2\", \"M2\"]"),
        ("solve", $"{UnderWay}, {Clock}, \"asPlanned\": false"),
        ("solve", ShapeTests.Pieces),
        ("solve", ShapeTests.Operations),
        ("fairness", Workshop),
        ("fairness", Impossible),
    ];

    [Fact]
    public async Task The_description_is_valid_and_lists_every_route()
    {
        await using Site site = await Site.InMemory();
        ReadResult read = OpenApiDocument.Parse((await site.Get("/openapi/v1.json")).Text, "json");

        Assert.Empty(read.Diagnostic!.Errors.Concat(read.Diagnostic.Warnings));
        Assert.Equal([.. ApiRoutes.All.Select(route => route.Path), "/healthz"], read.Document!.Paths.Keys);
    }

    [Fact]
    public async Task Real_bodies_fit_the_schemas_and_use_every_member_of_the_answers()
    {
        await using Site site = await Site.InMemory();
        JsonNode schemas = await Schemas(site);
        HashSet<string> used = [];
        foreach ((string route, string members) in Requests)
        {
            AssertFits(schemas, $"{char.ToUpperInvariant(route[0])}{route[1..]}Request", $"{{{members}}}");
            JsonElement answer = (await site.Post($"/api/v1/{route}", $"{{{members}}}")).Ok;
            AssertFits(
                schemas,
                route switch
                {
                    "solve" => "Plan",
                    "quote" => "Quote",
                    "fairness" => "Fairness",
                    _ => "Verification",
                },
                answer.GetRawText()
            );
            used.UnionWith(
                Objects(JsonNode.Parse(answer.GetRawText())).SelectMany(members => members.Select(member => member.Key))
            );
        }

        AssertFits(schemas, "Problem", (await site.Post("/api/v1/solve", """{"gap": "x"}""")).Text);
        AssertFits(schemas, "Problem", (await site.Post("/api/v1/solve", new StringContent("a,b\n1,x"))).Text);
        string[] answers = ["Plan", "PlannedOrder", "Quote", "Verification", "Fairness"];
        Assert.Empty(answers.SelectMany(name => MembersOf(schemas[name])).Except(used));
    }

    [Fact]
    public async Task The_described_examples_are_answered()
    {
        await using Site site = await Site.InMemory();
        JsonElement paths = (await site.Get("/openapi/v1.json")).Ok.GetProperty("paths");
        foreach (string path in ApiRoutes.All.Select(route => route.Path))
        {
            string example = paths
                .GetProperty(path)
                .GetProperty("post")
                .GetProperty("requestBody")
                .GetProperty("content")
                .GetProperty("application/json")
                .At("example")!;
            Assert.Equal("1", (await site.Post(path, example)).Ok.At("formatVersion"));
        }
    }

    [Fact]
    public async Task The_description_the_API_and_the_command_line_have_the_same_options()
    {
        await using Site site = await Site.InMemory();
        JsonNode schemas = await Schemas(site);
        Assert.Equal(
            ApiRoutes.SharedNames.Except([Submission.Previous]).Order(),
            schemas["Options"]!["properties"]!.AsObject().Select(member => member.Key).Order()
        );
        Assert.Equal(Question.NewOrderNames.Order(), MembersOf(schemas["NewOrder"]).Order());

        Command quote = QuoteCommand.Create(
            new Terminal(Stream.Null, Stream.Null, TextWriter.Null, CancellationToken.None)
        );
        Assert.Equal(
            ApiRoutes.QuoteNames.Order(),
            quote
                .Options.Select(option => Submission.NameOf(FlagWording.SettingOf(option.Name)))
                .Except(["output", "stats"])
                .Order()
        );
    }

    [Fact]
    public async Task Each_route_lists_its_query_options_one_by_one()
    {
        await using Site site = await Site.InMemory();
        JsonNode paths = JsonNode.Parse((await site.Get("/openapi/v1.json")).Text)!["paths"]!;

        Assert.All(ApiRoutes.All, route =>
            Assert.Equal(
                route.Names.Except([Submission.Plan, Submission.Previous]).Order(),
                paths[route.Path]!["post"]!["parameters"]!.AsArray().Select(option => (string)option!["name"]!).Order()
            )
        );
    }

    [Fact]
    public async Task An_order_is_described_with_every_column()
    {
        await using Site site = await Site.InMemory();

        Assert.Equal(
            BookColumns.All.Select(column => column.Name.Replace("_", "")),
            MembersOf((await Schemas(site))["Order"]),
            StringComparer.OrdinalIgnoreCase
        );
    }

    [Fact]
    public async Task The_described_choices_are_the_real_ones()
    {
        await using Site site = await Site.InMemory();
        JsonNode schemas = await Schemas(site);
        (JsonNode? Schema, string[] Choices)[] pairs =
        [
            (schemas["Objective"], Spelling.All<Objective>()),
            (schemas["Algorithm"], Spelling.All<PlanningAlgorithm>()),
            (schemas["Unit"], Spelling.All<TimeUnit>()),
            (
                schemas["Problem"]!["properties"]!["errors"]!["items"]!["properties"]!["code"],
                Spelling.All<ProblemCode>()
            ),
            (schemas["Format"], Spelling.All<Files.OutputFormat>()),
            (schemas["Status"], Spelling.All<SolveStatus>()),
            (schemas["StopReason"], Spelling.All<StopReason>()),
            (schemas["Role"], Spelling.All<MachineRole>()),
            (schemas["Plan"]!["properties"]!["late"]!["items"]!["properties"]!["cause"], Spelling.All<WaitCause>()),
            (
                schemas["Verification"]!["properties"]!["violations"]!["items"]!["properties"]!["kind"],
                Spelling.All<ViolationKind>()
            ),
        ];
        Assert.All(pairs, pair =>
            Assert.Equal(
                pair.Choices.Order(),
                pair.Schema!["enum"]!.AsArray().Select(choice => (string)choice!).Order()
            )
        );
    }

    /// <summary>The schemas, with those of answers closed so that a member that is not described fails.</summary>
    private static async Task<JsonNode> Schemas(Site site)
    {
        string text = (await site.Get("/openapi/v1.json")).Text.Replace("#/components/schemas/", "#/$defs/");
        JsonNode schemas = JsonNode.Parse(text)!["components"]!["schemas"]!;
        foreach (
            string name in new[]
            {
                "Plan",
                "PlannedOrder",
                "NamedOrder",
                "Quote",
                "Verification",
                "Fairness",
                "Problem",
            }
        )
        {
            foreach (
                JsonObject schema in Objects(schemas[name]).Where(schema => schema.ContainsKey("properties")).ToList()
            )
            {
                schema["additionalProperties"] = false;
            }
        }

        return schemas;
    }

    private static void AssertFits(JsonNode schemas, string name, string body)
    {
        var root = new JsonObject { ["$ref"] = $"#/$defs/{name}", ["$defs"] = schemas.DeepClone() };
        EvaluationResults results = Json
            .Schema.JsonSchema.FromText(root.ToJsonString())
            .Evaluate(
                JsonNode.Parse(body),
                new EvaluationOptions
                {
                    OutputFormat = Json.Schema.OutputFormat.List,
                    EvaluateAs = SpecVersion.Draft202012,
                }
            );
        Assert.True(
            results.IsValid,
            $"{name}: {string.Join("; ", results.Details.Where(detail => detail.HasErrors).Select(detail => $"{detail.InstanceLocation} {detail.Errors!.First().Value}"))}"
        );
    }

    private static IEnumerable<string> MembersOf(JsonNode? schema) =>
        Objects(schema)
            .Select(each => each["properties"])
            .OfType<JsonObject>()
            .SelectMany(members => members.Select(member => member.Key));

    private static IEnumerable<JsonObject> Objects(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member => Objects(member.Value)).Prepend(members),
            JsonArray items => items.SelectMany(Objects),
            _ => [],
        };
}
