using System.Text.Json;

namespace Tandem.Files;

/// <summary>What a plan in JSON says about its numbers: their unit, and the moment that they count from.</summary>
internal readonly record struct PlanFrame(TimeUnit? Unit, Moment? Start)
{
    /// <summary>Reads a file that is already known to be valid JSON.</summary>
    public static PlanFrame OfJson(ReadOnlyMemory<byte> bytes, string source, LoadedBook book)
    {
        ReadOnlyMemory<byte> utf8 = TextDecoder.ToUtf8(bytes, PlanTable.EncodingOf(bytes, book), source).Utf8;
        var reader = new Utf8JsonReader(utf8.Span, JsonInput.Options);
        reader.Read();
        return reader.TokenType == JsonTokenType.StartObject ? ReadObject(ref reader, source) : default;
    }

    private static PlanFrame ReadObject(ref Utf8JsonReader reader, string source)
    {
        PlanFrame frame = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!;
            reader.Read();

            // A quote holds its plan one level down.
            if (JsonInput.IsKey(key, "plan") && reader.TokenType == JsonTokenType.StartObject)
                return ReadObject(ref reader, source);
            if (reader.TokenType != JsonTokenType.String)
                reader.Skip();
            else if (JsonInput.IsKey(key, "unit"))
                frame = frame with { Unit = UnitOf(reader.GetString()!, source) };
            else if (JsonInput.IsKey(key, "start"))
                frame = frame with { Start = StartOf(reader.GetString()!, source) };
        }

        return frame;
    }

    private static TimeUnit UnitOf(string text, string source) =>
        UnitNames.Find(HeaderText.KeyOf(text)) ?? throw Bad(source, text, "unit", "seconds, minutes, hours or days");

    private static Moment StartOf(string text, string source) =>
        DateText.ParseUnambiguous(text) ?? throw Bad(source, text, "start", "a date and time such as 2026-03-27T06:00");

    private static InputException Bad(string source, string text, string key, string expected) =>
        new(ProblemCode.BadValue, source, $"found {Findings.Quote(text)} for \"{key}\"; expected {expected}.");
}
