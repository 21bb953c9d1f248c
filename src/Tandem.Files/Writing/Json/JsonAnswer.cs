using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>What the JSON of plans, quotes, verifications and comparisons have in common.</summary>
internal static class JsonAnswer
{
    private const int FormatVersion = 1,
        FlushBytes = 1 << 16;

    /// <summary>Escapes only what JSON requires and control characters, so that labels and offsets stay readable.</summary>
    public static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    public static void Write(Stream stream, Action<Utf8JsonWriter> writeMembers)
    {
        using (
            var json = new Utf8JsonWriter(
                stream,
                new JsonWriterOptions
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = Encoder,
                }
            )
        )
        {
            json.WriteAnswer(writeMembers);
        }

        stream.Write("\n"u8);
    }

    public static void WriteAnswer(this Utf8JsonWriter json, Action<Utf8JsonWriter> writeMembers)
    {
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        writeMembers(json);
        json.WriteEndObject();
    }

    /// <summary>Writes every digit, since a value can be larger than any built-in number type.</summary>
    public static void WriteExact(this Utf8JsonWriter json, string name, Rational? value) =>
        json.WriteDigits(name, value?.ToString());

    public static void WriteBound(this Utf8JsonWriter json, Rational? bound, Rational? value) =>
        json.WriteDigits("lowerBound", bound is { } known ? NumberText.Bound(known, value) : null);

    public static void WriteGap(this Utf8JsonWriter json, double? gap)
    {
        if (gap is { } fraction)
            json.WriteNumber("gap", fraction);
        else
            json.WriteNull("gap");
    }

    /// <summary>What a search found and proved, and why it ended.</summary>
    public static void WriteOutcome(this Utf8JsonWriter json, Solution solution)
    {
        json.WriteString("status", Spelling.Of(solution.Status));
        json.WriteExact("value", solution.Value);
        json.WriteBound(solution.LowerBound, solution.Value);
        json.WriteGap(solution.Gap);
        json.WriteString("stopReason", Spelling.Of(solution.StopReason));
    }

    public static void WriteCount(this Utf8JsonWriter json, string name, int? count) =>
        json.WriteDigits(name, count?.ToString(CultureInfo.InvariantCulture));

    public static void WriteOvertake(this Utf8JsonWriter json, int limit)
    {
        if (limit == SolveOptions.OvertakeAny)
            json.WriteString("overtake", Spelling.OfOvertake(limit));
        else
            json.WriteNumber("overtake", limit);
    }

    /// <summary>Writes a time, and with a clock its <c>…At</c> twin.</summary>
    public static void WriteTime(this Utf8JsonWriter json, string name, Rational? time, ShopClock? clock)
    {
        json.WriteExact(name, time);
        if (clock is not null)
            json.WriteString(name + "At", time is { } known && clock.Shows(known) ? clock.Iso(known) : null);
    }

    public static void WriteUnitAndClock(this Utf8JsonWriter json, LoadedBook source)
    {
        if (source.Unit is { } unit)
            json.WriteString("unit", unit.Name());
        if (source.Clock is not { } clock)
            return;
        json.WriteString("start", clock.Iso(0));
        json.WriteString("timeZone", clock.TimeZone);
    }

    /// <summary>Names an order by its label and, since labels may repeat, by its zero-based position in the book.</summary>
    public static void WriteOrder(this Utf8JsonWriter json, PlanDocument document, int index)
    {
        json.WriteNumber("index", index);
        json.WriteString("order", document.LabelOf(index));
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<T> writeMembers
    )
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            json.FlushIfFull();
        }

        json.WriteEndArray();
    }

    public static void WriteNotices(this Utf8JsonWriter json, IReadOnlyList<Notice> notices)
    {
        if (notices.Count == 0)
            return;
        json.WriteStartArray("notices");
        foreach (Notice notice in notices)
            json.WriteStringValue(notice.Message);
        json.WriteEndArray();
    }

    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending >= FlushBytes)
            json.Flush();
    }

    public static void WriteDigits(this Utf8JsonWriter json, string name, string? digits)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(digits ?? "null", skipInputValidation: true);
    }
}
