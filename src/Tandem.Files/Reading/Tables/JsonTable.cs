using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>Reads a JSON list of orders as a table: a row for each object and a column for each key.</summary>
internal sealed class JsonTable(ReadOnlyMemory<byte> utf8, Vocabulary vocabulary, Findings findings)
{
    private const int MostKeys = 1000;
    private const string Expected = "expected {\"orders\": [...]} or a list of orders";

    private readonly CellTable cells = new(findings.Source);
    private readonly List<byte[]> keys = [];
    private readonly List<string> unusedKeys = [];

    // An object's keys come in any sequence, so its values wait here until it ends.
    private readonly ArrayBufferWriter<byte> values = new();
    private readonly (int Row, int Start, int Length, CellKind Kind)[] slots = new (int, int, int, CellKind)[MostKeys];
    private bool hasOrders,
        isQuote;

    public static Table Read(ReadOnlyMemory<byte> utf8, Vocabulary vocabulary, Findings findings)
    {
        try
        {
            return new JsonTable(utf8, vocabulary, findings).Read();
        }
        catch (JsonException error)
        {
            throw JsonInput.Invalid(error, findings.Source);
        }
        catch (InvalidOperationException)
        {
            throw JsonInput.BrokenEscape(findings.Source);
        }
    }

    private Table Read()
    {
        var reader = new Utf8JsonReader(utf8.Span, JsonInput.Options);
        reader.Read();
        if (reader.TokenType == JsonTokenType.StartObject)
            ReadEnvelope(ref reader);
        else
            ReadOrders(ref reader);

        // Anything after the value is an error, which this read raises.
        reader.Read();
        if (!hasOrders)
        {
            throw new InputException(
                ProblemCode.Missing,
                findings.Source,
                $"found no \"orders\"{(unusedKeys.Count > 0 ? ", only " + Findings.List(unusedKeys) : "")}; {Expected}."
            );
        }

        if (unusedKeys.Count > 0 && !vocabulary.IsPlan)
        {
            findings.Note(
                $"Keys not used: {Findings.List(unusedKeys)}. Only \"orders\" is read; settings such as the unit are options."
            );
        }

        return new Table(
            TableFormat.Json,
            cells,
            Header.For([.. keys.Select(key => Encoding.UTF8.GetString(key))], vocabulary)
        )
        {
            IsQuote = isQuote,
        };
    }

    private void ReadEnvelope(ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string key = reader.GetString()!;
            reader.Read();
            if (JsonInput.IsKey(key, JsonInput.VersionKey))
                JsonInput.CheckVersion(JsonElement.ParseValue(ref reader), findings.Source);
            else if (JsonInput.IsKey(key, "orders"))
                ReadOrders(ref reader);
            else if (vocabulary.IsPlan && JsonInput.IsKey(key, "plan") && reader.TokenType == JsonTokenType.StartObject)
                ReadQuotedPlan(ref reader);
            else
                Skip(ref reader, key);
        }
    }

    private void ReadQuotedPlan(ref Utf8JsonReader reader)
    {
        isQuote = true;
        ReadEnvelope(ref reader);
    }

    private void Skip(ref Utf8JsonReader reader, string key)
    {
        unusedKeys.Add(key);
        reader.Skip();
    }

    private void ReadOrders(ref Utf8JsonReader reader)
    {
        if (hasOrders)
        {
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                "found \"orders\" twice; expected one list."
            );
        }
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new InputException(
                ProblemCode.BadFile,
                findings.Source,
                $"found {Findings.Quote(Encoding.UTF8.GetString(Raw(ref reader)))}; {Expected}."
            );
        }

        hasOrders = true;
        for (int row = 1; reader.Read() && reader.TokenType != JsonTokenType.EndArray; row++)
        {
            values.ResetWrittenCount();
            if (reader.TokenType == JsonTokenType.StartObject)
            {
                ReadOrder(ref reader, row);
            }
            else if (vocabulary.IsPlan && reader.TokenType == JsonTokenType.String)
            {
                ReadValue(ref reader, row, ColumnOf("machine"u8, 0));
            }
            else
            {
                throw Problem(
                    row,
                    null,
                    $"found {Findings.Quote(Encoding.UTF8.GetString(Raw(ref reader)))}; expected an object for each order."
                );
            }

            foreach ((int filledIn, int start, int length, CellKind kind) in slots.AsSpan(0, keys.Count))
            {
                if (filledIn == row)
                    cells.Add(values.WrittenSpan.Slice(start, length), kind);
                else
                    cells.Add([]);
            }

            cells.EndRow(row, keepIfEmpty: true);
        }
    }

    private void ReadOrder(ref Utf8JsonReader reader, int row)
    {
        for (int column = -1; reader.Read() && reader.TokenType == JsonTokenType.PropertyName; )
        {
            column = ColumnOf(
                reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(reader.GetString()!) : reader.ValueSpan,
                column + 1
            );
            if (slots[column].Row == row)
                throw Problem(row, reader.GetString(), "found this key twice in one order; expected it once.");
            reader.Read();
            ReadValue(ref reader, row, column);
        }
    }

    private int ColumnOf(ReadOnlySpan<byte> key, int likeliest)
    {
        for (int i = 0; i < keys.Count; i++)
        {
            if (key.SequenceEqual(keys[(likeliest + i) % keys.Count]))
                return (likeliest + i) % keys.Count;
        }

        if (keys.Count == MostKeys)
        {
            throw new InputException(
                ProblemCode.PastLimit,
                findings.Source,
                $"the orders are past the limit of {Findings.Count(MostKeys)} different keys."
            );
        }

        keys.Add(key.ToArray());
        return keys.Count - 1;
    }

    private void ReadValue(ref Utf8JsonReader reader, int row, int column)
    {
        int start = values.WrittenCount;
        CellKind kind = reader.TokenType switch
        {
            JsonTokenType.String or JsonTokenType.Null => CellKind.Text,
            JsonTokenType.Number => CellKind.Number,
            JsonTokenType.True or JsonTokenType.False => CellKind.Boolean,
            _ => CellKind.Nested,
        };
        if (reader.TokenType == JsonTokenType.String)
            values.Advance(reader.CopyString(values.GetSpan(reader.ValueSpan.Length)));
        else if (reader.TokenType != JsonTokenType.Null)
            values.Write(Raw(ref reader));
        slots[column] = (row, start, values.WrittenCount - start, kind);
    }

    private ReadOnlySpan<byte> Raw(scoped ref Utf8JsonReader reader)
    {
        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        return utf8.Span[start..(int)reader.BytesConsumed];
    }

    private InputException Problem(int row, string? key, string message) =>
        new(new InputProblem(ProblemCode.BadFile, message).At(findings.Source, row, key) with { OrderIndex = row - 1 });
}
