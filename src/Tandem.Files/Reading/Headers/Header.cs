namespace Tandem.Files;

/// <summary>A row of headers, and the known columns among them.</summary>
internal sealed class Header
{
    /// <summary>How many filled rows may come before the header.</summary>
    public const int RowsSearched = 100;

    private readonly bool[] isSetAside;

    /// <param name="texts">Each column's header.</param>
    /// <param name="vocabulary">The columns to look for.</param>
    /// <param name="measures">For each column, the unit or the like that another row gives it, or "".</param>
    public Header(string[] texts, Vocabulary vocabulary, string[]? measures = null)
        : this(texts, measures ?? Array.ConvertAll(texts, _ => ""), [])
    {
        var claims = new HeaderClaims(texts, Parsed, vocabulary);
        Fields = claims.Fields;
        Rivals = claims.Rivals;
        Missing = claims.Missing;
        Displaced = claims.Displaced;
    }

    /// <summary>The header of a table that the reader made, whose fields are known.</summary>
    public Header(string[] texts, string[] measures, List<Field> fields)
    {
        Texts = texts;
        Measures = measures;
        Fields = fields;
        isSetAside = new bool[texts.Length];
        Parsed = Array.ConvertAll(texts, HeaderText.Of);
        for (int index = 0; index < texts.Length; index++)
        {
            if (measures[index] != "" && HeaderText.Of($"({measures[index]})") is { Stem: "" } measure)
                Parsed[index] = Parsed[index].MeasuredAs(measure);
        }
    }

    public string[] Texts { get; }

    public string[] Measures { get; }

    /// <summary>Each header taken apart, with its measure.</summary>
    public HeaderText[] Parsed { get; }

    /// <summary>The header's row number in the file; 0 if it has none, as in JSON.</summary>
    public int Number { get; set; }

    /// <summary>How many filled rows come before it.</summary>
    public int TitleRows { get; set; }

    public int FirstBodyRow { get; set; }

    /// <summary>What the user should know about where the header and its units were found.</summary>
    public List<Sentence> Remarks { get; } = [];

    /// <summary>Statements of units in the rows around it that cannot all be true.</summary>
    public List<string> Contradictions { get; } = [];

    public List<Field> Fields { get; }

    public List<KnownColumn> Missing { get; } = [];

    /// <summary>Headers with as good a claim to a column as the one in <see cref="Fields"/>.</summary>
    public List<Field> Rivals { get; } = [];

    /// <summary>The columns that would have been read, had a mapping not taken their header for another.</summary>
    public List<Field> Displaced { get; } = [];

    public bool IsComplete => Missing.Count == 0;

    public bool IsByOperation => this[ShapeColumns.Operation] is not null;

    /// <summary>The columns that say how long the work takes. A row with none of them filled is no order.</summary>
    public List<Field> Work => Fields.FindAll(known => known.Column.Each is not null || known.Column.IsEach);

    public Field? this[string name] => Fields.Find(field => field.Name == name);

    public Field? this[Column column] => this[column.Name];

    /// <summary>The header of a book with a row per order or, failing that, with a row per operation.</summary>
    public static Header For(string[] texts, Vocabulary vocabulary, string[]? measures = null)
    {
        var perOrder = new Header(texts, vocabulary, measures);
        if (vocabulary.ByOperation is not { } byOperation || (perOrder.IsComplete && !vocabulary.InsistsOnOperations))
            return perOrder;
        var perOperation = new Header(texts, byOperation.Value, measures);
        bool isLikely = perOperation.IsByOperation && perOperation.Work.Count > 0;
        return isLikely || vocabulary.InsistsOnOperations ? perOperation : perOrder;
    }

    /// <summary>A column's header with the measure that another row gives it, as one text.</summary>
    public string Stated(int index) => Measures[index] == "" ? Texts[index] : $"{Texts[index]} ({Measures[index]})";

    /// <summary>The known column at a position, if there is one.</summary>
    public Field? FieldAt(int index) => Fields.Find(field => field.Index == index);

    public void Replace(Field field, Field better) => Fields[Fields.IndexOf(field)] = better;

    /// <summary>Leaves a column unused after all.</summary>
    public void SetAside(Field field)
    {
        Fields.RemoveAll(other => other.Name == field.Name && other.Index == field.Index);
        isSetAside[field.Index] = true;
    }

    /// <summary>Whether the header at a position was recognised as nothing, neither in use nor set aside.</summary>
    public bool IsUnknown(int index) => FieldAt(index) is null && !isSetAside[index];
}
