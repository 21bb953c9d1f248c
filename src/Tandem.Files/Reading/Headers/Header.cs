namespace Tandem.Files;

/// <summary>A row of headers, and the known columns among them.</summary>
internal sealed class Header
{
    /// <summary>How many filled rows may come before the header.</summary>
    public const int RowsSearched = 100;

    private readonly HeaderText[] parsed;

    // A header that a mapping or a stand-in has taken cannot be claimed again.
    private readonly bool[] isTaken;
    private readonly bool[] isSetAside;

    public Header(string[] texts, Vocabulary vocabulary)
    {
        Texts = texts;
        parsed = Array.ConvertAll(texts, HeaderText.Of);
        isTaken = new bool[texts.Length];
        isSetAside = new bool[texts.Length];
        foreach (KnownColumn column in vocabulary.Columns)
        {
            if (column.Mapped is { Length: > 0 } mapped)
                Take(Claim(column, index => RankAsMapped(mapped, index, parsed[index])));
        }

        foreach (KnownColumn column in vocabulary.Columns)
        {
            if (column.Mapped is null)
                ClaimByName(column, vocabulary);
            if ((column.IsRequired || column.Mapped is { Length: > 0 }) && this[column.Name] is null)
                Missing.Add(column);
        }
    }

    public string[] Texts { get; }

    /// <summary>The header's row number in the file; 0 if it has none, as in JSON.</summary>
    public int Number { get; private set; }

    /// <summary>How many filled rows come before it.</summary>
    public int TitleRows { get; private set; }

    public int FirstBodyRow { get; private set; }

    public List<Field> Fields { get; } = [];

    public List<KnownColumn> Missing { get; } = [];

    /// <summary>Headers with as good a claim to a column as the one in <see cref="Fields"/>.</summary>
    public List<Field> Rivals { get; } = [];

    public bool IsComplete => Missing.Count == 0;

    public Field? this[string name] => Fields.Find(field => field.Name == name);

    public Field? this[Column column] => this[column.Name];

    /// <summary>The first row with every required column, else the row that looks most like a header.</summary>
    public static Header Find(CellTable cells, Vocabulary vocabulary)
    {
        Header? best = null;
        for (int row = 0; row < Math.Min(cells.Count, RowsSearched) && best is not { IsComplete: true }; row++)
        {
            var header = new Header(cells.Texts(row, cells.WidthOf(row)), vocabulary)
            {
                Number = cells.NumberOf(row),
                TitleRows = row,
                FirstBodyRow = row + 1,
            };
            if (best is null || header.IsComplete || header.Likeness() > best.Likeness())
                best = header;
        }

        best ??= new Header([], vocabulary);
        if (best.FirstBodyRow < cells.Count && best.IsComplete)
            best.TakeUnitRow(cells);
        return best;
    }

    /// <summary>The known column at a position, if there is one.</summary>
    public Field? FieldAt(int index) => Fields.Find(field => field.Index == index);

    /// <summary>Leaves a column unused after all.</summary>
    public void SetAside(Field field)
    {
        Fields.RemoveAll(other => other.Name == field.Name && other.Index == field.Index);
        isSetAside[field.Index] = true;
    }

    /// <summary>Whether the header at a position was recognised as nothing, neither in use nor set aside.</summary>
    public bool IsUnknown(int index) => FieldAt(index) is null && !isSetAside[index];

    private static int Rank(KnownColumn column, HeaderText header)
    {
        int rank = column.Rank(header.Key);
        return rank < 0 && (column.IsTime || (column.Kind == ColumnKind.Sequence && header.Unit is null))
            ? column.Rank(header.Stem)
            : rank;
    }

    // Words count for more than a known column, because a data row may well hold a lone "A".
    private int Likeness() => Fields.Count + (2 * Texts.Count(text => text.Length > 0 && !char.IsAsciiDigit(text[0])));

    private int RankAsMapped(string mapped, int index, HeaderText header)
    {
        if (Texts[index] == mapped)
            return 0;
        if (mapped == $"#{index + 1}")
            return 1;
        string key = HeaderText.KeyOf(mapped);
        return key.Length == 0 || mapped[0] == '#' ? -1
            : key == header.Key ? 2
            : key == header.Stem ? 3
            : -1;
    }

    private void Take(Field? field)
    {
        if (field is not null)
            isTaken[field.Index] = true;
    }

    private void ClaimByName(KnownColumn column, Vocabulary vocabulary)
    {
        Field? own = Claim(column, index => RankIfFree(column, index));
        if (own is not null || column.StandIn is null)
            return;
        KnownColumn standIn = vocabulary.Named(column.StandIn);
        if (standIn.Mapped is null or "")
            Take(Claim(column, index => RankIfFree(standIn, index)));
    }

    private int RankIfFree(KnownColumn column, int index) => isTaken[index] ? -1 : Rank(column, parsed[index]);

    private Field? Claim(KnownColumn column, Func<int, int> rankOf)
    {
        List<Field> best = [];
        for (int index = 0, bestRank = int.MaxValue; index < Texts.Length; index++)
        {
            int rank = rankOf(index);
            if (rank < 0 || rank > bestRank)
                continue;
            if (rank < bestRank)
                best.Clear();
            bestRank = rank;
            TimeUnit? inner = column is { Kind: ColumnKind.Duration, Mapped: not null }
                ? HeaderText.InnerUnit(Texts[index])
                : null;
            best.Add(
                WithUnit(
                    new Field(column, index, Texts[index] == "" ? $"#{index + 1}" : Texts[index]) { Unit = inner },
                    parsed[index]
                )
            );
        }

        if (best.Count == 0)
            return null;
        Fields.Add(best[0]);
        if (best.Count > 1)
            Rivals.Add(best[1]);
        return best[0];
    }

    private static Field WithUnit(Field field, HeaderText text) =>
        field.Column.IsTime && text.Unit is not null
            ? field with
            {
                Unit = text.Unit,
                IsMinutesAndSeconds = text.IsMinutesAndSeconds,
            }
            : field;

    // Engineers like a second header row that holds only the units, with dashes where there are none.
    private void TakeUnitRow(CellTable cells)
    {
        HeaderText Below(Field field) => HeaderText.Of(cells.Text(FirstBodyRow, field.Index));
        bool hasUnits = Fields.TrueForAll(field =>
            !field.Column.IsRequired || Below(field) is { Stem: "", Unit: not null }
        );
        if (
            !hasUnits
            && !Array.TrueForAll(cells.Texts(FirstBodyRow, cells.WidthOf(FirstBodyRow)), text =>
                HeaderText.Of(text).Stem == ""
            )
        )
        {
            return;
        }

        for (int i = 0; i < Fields.Count; i++)
            Fields[i] = WithUnit(Fields[i], Below(Fields[i]));
        FirstBodyRow++;
    }
}
