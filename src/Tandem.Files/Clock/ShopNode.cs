using System.Text.Json;

namespace Tandem.Files;

/// <summary>A value in a shop file with its path, such as <c>machines.M1.shifts[0].from</c>, for messages.</summary>
internal sealed class ShopNode(JsonElement value, string path, Findings findings)
{
    public bool IsText => value.ValueKind == JsonValueKind.String;

    public bool IsObject => value.ValueKind == JsonValueKind.Object;

    public bool IsEmptyList => value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == 0;

    public JsonElement Value => value;

    /// <summary>One value of an object, without checking its other keys.</summary>
    public ShopNode? Peek(string key) =>
        value
            .EnumerateObject()
            .Where(member => JsonInput.IsKey(member.Name, key))
            .Select(member => new ShopNode(member.Value, $"{path}.{key}", findings))
            .FirstOrDefault();

    /// <summary>The object's values by key, without those that are null. A misspelt key would change the plan, so it is refused.</summary>
    public Dictionary<string, ShopNode> Members(params string[] keys) => Members(keys, found => Advice(found, keys));

    /// <summary>The same, with advice of its own for an unknown key.</summary>
    public Dictionary<string, ShopNode> Members(string[] keys, Func<string, string> advice)
    {
        Dictionary<string, ShopNode> members = [];
        if (!IsObject)
        {
            Expected($"an object with the keys {string.Join(", ", keys)}");
            return members;
        }

        HashSet<string> seen = [];
        foreach (JsonProperty member in value.EnumerateObject())
        {
            string? key = Array.Find(keys, key => JsonInput.IsKey(member.Name, key));
            if (key is null)
                Refuse($"found the unknown key {Findings.Quote(member.Name)}; {advice(member.Name)}");
            else if (!seen.Add(key))
                Refuse($"found the key {Findings.Quote(member.Name)} twice; expected it once.");
            else if (member.Value.ValueKind != JsonValueKind.Null)
                members[key] = new ShopNode(member.Value, path == "" ? key : $"{path}.{key}", findings);
        }

        return members;
    }

    public List<ShopNode> Items()
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            return
            [
                .. value.EnumerateArray().Select((item, index) => new ShopNode(item, $"{path}[{index}]", findings)),
            ];
        }

        Expected("a list in square brackets");
        return [];
    }

    /// <summary>The text as <paramref name="parse"/> reads it; null, and refused, if it gives null.</summary>
    public T? Parse<T>(Func<string, T?> parse, string expected)
    {
        T? parsed = IsText ? parse(value.GetString()!.Trim()) : default;
        if (parsed is null)
            Expected(expected);
        return parsed;
    }

    public void Expected(string expected) => Refuse($"found {InWords()}; expected {expected}.");

    public void Refuse(string message) =>
        findings.Add(
            new InputProblem(ProblemCode.BadValue, message).At(
                path == "" ? findings.Source : $"{findings.Source}, {path}"
            )
        );

    private string InWords() =>
        value.ValueKind switch
        {
            JsonValueKind.String => Findings.Quote(value.GetString()!),
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => IsEmptyList ? "an empty list" : "a list",
            _ => Findings.Quote(value.GetRawText())[1..^1],
        };

    private static string Advice(string found, string[] keys) =>
        Array.FindAll(keys, key => Typo.IsNear(HeaderText.KeyOf(found), key.ToLowerInvariant())) is [string near]
            ? $"did you mean \"{near}\"?"
            : $"expected one of {string.Join(", ", keys)}.";
}
