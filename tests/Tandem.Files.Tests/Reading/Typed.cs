using System.Text;

namespace Tandem.Files.Tests;

/// <summary>Reads books typed into a test.</summary>
internal static class Typed
{
    /// <summary>Time 0 is 06:00 on Friday 27 March 2026 in Berlin, two days before the clocks go forward.</summary>
    public static readonly ReadOptions OnClock = new()
    {
        Start = "2026-03-27T06:00",
        Unit = TimeUnit.Minutes,
        TimeZone = "Europe/Berlin",
    };

    public static LoadedBook Read(string text, ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), options);

    public static LoadedBook Read(byte[] bytes, ReadOptions? options = null) =>
        BookReader.Read(bytes, "book", options ?? new());

    /// <summary>Reads a file as the page does: into a grid, and from there with every column named by its position.</summary>
    public static LoadedBook ReadThroughGrid(byte[] bytes, ReadOptions options)
    {
        BookGrid grid = BookReader.ReadGrid(bytes, "book", options);
        Assert.Empty(grid.Problems);
        List<string?> roles = [.. grid.Columns];
        string[] mappings =
        [
            .. BookColumns.All.Select(column =>
                $"{column.Name}={(roles.Contains(column.Name) ? $"#{roles.IndexOf(column.Name) + 1}" : "")}"
            ),
        ];
        options = options with { Columns = mappings, Constants = [], Operations = [] };
        return BookReader.Read(grid.Headers, grid.Rows.Select(row => row.Cells), "grid", options);
    }

    /// <summary>Reads a file, and checks that its grid gives the same book.</summary>
    public static LoadedBook ReadBothWays(string text, ReadOptions? options = null)
    {
        LoadedBook loaded = Read(text, options);
        Assert.Equal(loaded.Book, ReadThroughGrid(Encoding.UTF8.GetBytes(text), options ?? new()).Book);
        return loaded;
    }

    public static InputException Refusal(string text, ReadOptions? options = null) =>
        Refusal(Encoding.UTF8.GetBytes(text), options);

    public static InputException Refusal(byte[] bytes, ReadOptions? options = null) =>
        Assert.Throws<InputException>(() => Read(bytes, options));

    public static InputProblem Problem(string text, ReadOptions? options = null) =>
        Assert.Single(Refusal(text, options).Problems);

    /// <summary>Each order as "label roughing finishing", with commas between orders.</summary>
    public static string Orders(this LoadedBook loaded) =>
        string.Join(", ", loaded.Book.Select(order => $"{order.Label} {order.Roughing} {order.Finishing}"));

    public static void AssertNoticed(this LoadedBook loaded, string part) =>
        Assert.Single(loaded.Notices, notice => notice.Message.Contains(part, StringComparison.Ordinal));

    public static Encoding EncodingNamed(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
}
