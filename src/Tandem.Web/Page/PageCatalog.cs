using System.Text.Json;
using System.Text.Json.Serialization;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Tells the page which columns and machines there are, so that it keeps no list of its own.</summary>
internal sealed record PageCatalog(
    [property: JsonPropertyName("columns")] PageCatalog.Entry[] Entries,
    string[] Machines,
    Dictionary<string, string> FixedRoles
)
{
    private const string Opening = """<script type="application/json" id="catalog">""";

    /// <summary>A file's operations are folded into orders as it is opened, so the table has no columns for them.</summary>
    public static IReadOnlyList<KnownColumn> Columns { get; } =
    [.. BookColumns.All.Where(column => !column.IsOfOperations())];

    /// <summary>The page, with the catalog (see Assets/types.js) in the element that waits for it.</summary>
    public static string WrittenInto(string html)
    {
        var catalog = new PageCatalog(
            [.. Columns.Select(Describe)],
            Enum.GetNames<Machine>(),
            MachineList.Pair.ToDictionary(machine => machine.Id.ToString(), machine => Spelling.Of(machine.Role))
        );

        // The default encoder escapes angle brackets, so no text can end the element that holds it.
        string json = JsonSerializer.Serialize(catalog, WebJson.Default.PageCatalog);
        return html.Replace(Opening, Opening + json, StringComparison.Ordinal);
    }

    private static Entry Describe(KnownColumn column) =>
        new(
            column.Name,
            Title: column.Title(),
            column.Meaning,
            Kind: column.KindName(),
            Required: column.IsRequired,
            column.Each,
            Task: column.Task() is { } task ? Spelling.Of(task) : null,
            Machine: column.Machine?.ToString(),
            Option: NewOrder.Described.Contains(column) ? Submission.NameOf(Setting.OfColumn(column.Name)) : null
        );

    internal sealed record Entry(
        string Name,
        string Title,
        string Meaning,
        string Kind,
        bool Required,
        string? Each,
        string? Task,
        string? Machine,
        string? Option
    );
}
