using System.Text.Json.Nodes;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Completes openapi.json with all that follows from the columns, the machines and the routes' options.</summary>
internal static class ApiDescription
{
    public static string Completed(string outline)
    {
        JsonNode document = JsonNode.Parse(outline)!;
        JsonNode schemas = document["components"]!["schemas"]!;
        schemas["Machine"]!["enum"] = ListOf(Enum.GetNames<Machine>());
        foreach (string machine in Enum.GetNames<Machine>())
            schemas["Shop"]!["properties"]!["machines"]!["properties"]![machine] = ReferenceTo("MachineEntry");

        Describe(schemas["Order"]!, BookColumns.All, mayBeNull: true);
        Describe(schemas["NewOrder"]!, NewOrder.Described, mayBeNull: false);
        schemas["NewOrder"]!["required"] = ListOf(NewOrder.Described.Where(column => column.IsRequired).Select(NameOf));

        foreach (ApiRoute route in ApiRoutes.All)
        {
            JsonNode operation = document["paths"]![route.Path]!["post"]!;
            JsonArray parameters = operation["parameters"]!.AsArray();
            foreach (string name in route.Names)
            {
                if (
                    (schemas["Options"]!["properties"]![name] ?? schemas["NewOrder"]!["properties"]![name]) is
                    { } schema
                )
                {
                    parameters.Add((JsonNode)QueryParameter(name, schema));
                }
            }
        }

        return document.ToJsonString(WebJson.Indented.Options) + "\n";
    }

    private static void Describe(JsonNode order, IReadOnlyList<KnownColumn> columns, bool mayBeNull)
    {
        var properties = new JsonObject();
        foreach (KnownColumn column in columns)
        {
            List<string> types = column.HoldsMachines ? ["string"] : ["number", "string"];
            if (mayBeNull)
                types.Add("null");
            properties[NameOf(column)] = new JsonObject
            {
                ["type"] = ListOf(types),
                ["description"] = DescriptionOf(column),
            };
        }

        order["properties"] = properties;
    }

    private static string NameOf(KnownColumn column) => Submission.NameOf(Setting.OfColumn(column.Name));

    private static string DescriptionOf(KnownColumn column)
    {
        List<string> sentences = [column.Meaning];
        if (column.IsDuration)
            sentences.Add("A duration, such as 90 or \"1:30\".");
        else if (column.IsTime)
            sentences.Add("A time or, with start, a date.");
        if (column.Default() is { } number)
            sentences.Add($"{number} if absent.");
        return string.Join(' ', sentences);
    }

    private static JsonObject QueryParameter(string name, JsonNode inBody)
    {
        var parameter = new JsonObject { ["name"] = name, ["in"] = "query" };
        JsonObject schema = inBody.DeepClone().AsObject();
        if (schema.Remove("description", out JsonNode? description))
            parameter["description"] = description;

        // A query holds only text, and client generators do best with a single type.
        if (schema["type"] is JsonArray)
            schema["type"] = schema.ContainsKey("items") ? "array" : "string";
        if (name == Submission.Shop)
            parameter["content"] = new JsonObject { ["application/json"] = new JsonObject { ["schema"] = schema } };
        else
            parameter["schema"] = schema;
        return parameter;
    }

    private static JsonObject ReferenceTo(string schema) => new() { ["$ref"] = $"#/components/schemas/{schema}" };

    private static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
