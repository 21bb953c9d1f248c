using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class JsonBookTests
{
    [Theory]
    [InlineData(
        """[{"order": "007", "roughing": 1.125, "finishing": 2}, {"finishing": 3, "roughingM2": 4, "roughing": 5e0, "due": null}]"""
    )]
    [InlineData(
        """{"formatVersion": 1, "orders": [{"id": "007", "a": 1.125, "b": "2"}, /* next */ {"a": 5, "b": 3, "a2": 4, "id": 2},]}"""
    )]
    [InlineData(
        """  {"Orders": [{"\u006Frder": "00\u0037", "roughing": 1.125, "finishing": 2}, {"roughing": 5, "finishing": 3, "roughing_m2": 4}]}"""
    )]
    public void Both_shapes_are_read(string text)
    {
        LoadedBook loaded = Read(text);
        Assert.Equal([new Order("007", 1.125m, 2), new Order("2", 5, 3) { RoughingM2 = 4 }], loaded.Book);
        Assert.Empty(loaded.Notices);
    }

    [Fact]
    public void Unknown_keys_are_named_and_carried_through()
    {
        LoadedBook loaded = Read(
            """{"unit": "hours", "orders": [{"a": "1:30", "b": 0, "wieght": 2, "tags": ["x"], "rush": true}]}"""
        );
        Assert.Equal([2.0, "[\"x\"]", true], loaded.OtherColumns.Select(column => column.Value(0)));
        loaded.AssertNoticed("Keys not used: \"unit\"");
        loaded.AssertNoticed("\"wieght\" was not read as weight");
    }

    [Fact]
    public void A_json_book_has_no_totals_row() =>
        Assert.Equal(
            "x 1 1, Total 1 1",
            Read("""[{"id": "x", "a": 1, "b": 1}, {"id": "Total", "a": 1, "b": 1}]""").Orders()
        );

    [Theory]
    [InlineData("[]", "no orders")]
    [InlineData("""{"jobs": []}""", "found no \"orders\", only \"jobs\"")]
    [InlineData("""{"orders": 5}""", "a list of orders")]
    [InlineData("""{"orders": [], "orders": []}""", "twice")]
    [InlineData("""{"formatVersion": 2, "orders": []}""", "formatVersion is 2")]
    [InlineData("""{"formatVersion": "new", "orders": []}""", "expected the number 1")]
    [InlineData("""[{"a": 1, "b": 2}, [1, 2]]""", "row 2: found \"[1, 2]\"")]
    [InlineData("""[{"a": 1, "b": 2}, {}]""", "row 2, column a: it is blank")]
    [InlineData("""[{"a": 1, "b": 2, "a": 3}]""", "row 1, column a: found this key twice")]
    [InlineData("""[{"a": 1, "b": 2, "w": 1}, {"a": 1, "b": 2, "weight": 3}]""", "could both be weight")]
    [InlineData("""[{"a": [1], "b": 2}]""", "a single value")]
    [InlineData("""[{"a": true, "b": 2}]""", "found \"true\"")]
    [InlineData("""[{"a": 1, "b": 2, "id": "\ud800"}]""", "half of a character")]
    [InlineData("[{\"a\": 1,\n \"b\" 2}]", "line 2, position 6")]
    [InlineData("""[{"a": 1, "b": 2}""", "ends before")]
    [InlineData("""[{"a": 1, "b": 2}] [{"a": 1, "b": 2}]""", "not valid")]
    public void Bad_json_is_refused(string text, string reason) => Assert.Contains(reason, Refusal(text).Message);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("limit of 32 levels", Problem(new string('[', 100_000)).Message);
}
