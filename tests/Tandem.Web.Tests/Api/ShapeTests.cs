namespace Tandem.Web.Tests;

/// <summary>Books that count pieces, or have a row per operation.</summary>
public sealed class ShapeTests
{
    /// <summary>One order of 1 + 3 × 2 for roughing, and 4 for finishing.</summary>
    public const string Pieces =
        """ "orders": [{"roughing": 1, "quantity": 3, "roughingEach": 2}], "set": "finishing=4" """;

    /// <summary>One order of 1 + 2 for roughing, and 4 for finishing.</summary>
    public const string Operations = """
        "orders": [
          {"order": "A", "operation": "Sawing", "duration": 1},
          {"order": "A", "operation": "Turning", "duration": 2},
          {"order": "A", "operation": "Grinding", "duration": 4},
          {"order": "A", "operation": "Packing", "duration": 8}
        ],
        "operation": ["roughing=Sawing", "roughing=Turning", "finishing=Grinding", "skip=Packing"]
        """;

    [Theory]
    [InlineData(Pieces, "11")]
    [InlineData(Operations, "7")]
    public async Task They_are_planned_from_JSON(string members, string makespan)
    {
        await using Site site = await Site.InMemory();

        Assert.Equal(makespan, (await site.Post("/api/v1/solve", $"{{{members}}}")).Ok.At("value"));
    }

    [Fact]
    public async Task Unknown_operations_are_asked_about_and_settled_in_the_query()
    {
        const string Book = "order,operation,duration\nA,Turning,2\nA,Grinding,4\nA,Packing,8\n";
        const string Query = "?operation=roughing%3DTurning&operation=finishing%3DGrinding&operation=skip%3DPacking";
        await using Site site = await Site.InMemory();

        Received asked = await site.Post("/api/v1/solve", new StringContent(Book));
        Received settled = await site.Post("/api/v1/solve" + Query, new StringContent(Book));

        Assert.Equal("operation", asked.Errors[0].At("option"));
        Assert.Equal("6", settled.Ok.At("value"));
    }
}
