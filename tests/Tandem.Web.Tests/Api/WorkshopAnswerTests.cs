using System.Text.Json;

namespace Tandem.Web.Tests;

public sealed class WorkshopAnswerTests
{
    /// <summary>In sequence they are done at 20 and 21. If the short one goes first, on M2, they are done at 2 and 20.</summary>
    private const string LongAndShort =
        """ "orders": [{"roughing": 10, "finishing": 10}, {"roughing": 1, "finishing": 1}], "objective": "weighted-completion" """;

    // With a second finisher J2 takes its own 5 + 3. If neither finisher is free before 10, each then finishes one order.
    [Theory]
    [InlineData("", """ "finishers": 2 """, "8")]
    [InlineData("", """ "finishers": 2, "ready": ["M2=10", "M3=10"] """, "13")]
    [InlineData("?ready=M2=10&ready=M3=10", """ "finishers": 2 """, "13")]
    [InlineData("", """ "shop": {"machines": {"M16": {"role": "finishing"}}}, "ready": "M1=99" """, "8")]
    public async Task A_shop_has_more_machines_and_each_a_ready_time(string query, string options, string makespan)
    {
        await using Site site = await Site.InMemory();

        Assert.Equal(
            makespan,
            (await site.Post($"/api/v1/solve{query}", $"{{{Site.TwoOrders}, {options}}}")).Ok.At("value")
        );
    }

    [Theory]
    [InlineData(""" "ready": "M3=1" """, "#/ready")]
    [InlineData(""" "overtake": -1 """, "#/overtake")]
    [InlineData(""" "shop": {"machines": {"M3": {}}} """, "#/shop/machines/M3")]
    public async Task A_bad_workshop_option_is_pointed_at(string options, string place)
    {
        await using Site site = await Site.InMemory();
        JsonElement[] errors = (await site.Post("/api/v1/solve", $"{{{Site.TwoOrders}, {options}}}")).Errors;

        Assert.StartsWith(place, Assert.Single(errors).At("pointer"));
    }

    [Fact]
    public async Task Orders_overtake_and_the_plan_verifies_only_under_its_limit()
    {
        await using Site site = await Site.InMemory();
        Received answer = await site.Post("/api/v1/solve?overtake=1", $"{{{LongAndShort}}}");
        Assert.Equal(("22", "1"), (answer.Ok.At("value"), answer.Ok.At("orders/0/index")));

        string withPlan = $"{{{LongAndShort}, \"plan\": {answer.Text}}}";
        Assert.Equal("True", (await site.Post("/api/v1/verify?overtake=1", withPlan)).Ok.At("valid"));
        Assert.Equal("False", (await site.Post("/api/v1/verify", withPlan)).Ok.At("valid"));
    }

    [Fact]
    public async Task Fairness_compares_the_limits_as_JSON_or_a_chart()
    {
        await using Site site = await Site.InMemory();
        string body = $"{{{LongAndShort}}}";
        JsonElement limits = (await site.Post("/api/v1/fairness", body)).Ok.GetProperty("limits");

        Assert.Equal(
            ["0: 41", "1: 22", "2: 22", "3: 22", "5: 22", "any: 22"],
            limits.EnumerateArray().Select(limit => $"{limit.At("overtake")}: {limit.At("value")}")
        );
        Assert.Equal("image/svg+xml", (await site.Post("/api/v1/fairness?format=svg", body)).MediaType);
        Assert.Equal(
            "format",
            Assert.Single((await site.Post("/api/v1/fairness?format=csv", body)).Errors).At("parameter")
        );
    }
}
