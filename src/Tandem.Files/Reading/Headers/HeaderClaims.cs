namespace Tandem.Files;

/// <summary>Gives each known column the header with the best claim to it: first by the user's mappings, then by name.</summary>
internal sealed class HeaderClaims
{
    // A header that already has a role is claimed for a second only if no other will do.
    private const int SecondRole = 100_000;

    private readonly string[] texts;
    private readonly HeaderText[] parsed;
    private readonly Vocabulary vocabulary;

    // The column that a mapping or a stand-in has taken each header for.
    private readonly KnownColumn?[] takenBy;

    public HeaderClaims(string[] texts, HeaderText[] parsed, Vocabulary vocabulary)
    {
        this.texts = texts;
        this.parsed = parsed;
        this.vocabulary = vocabulary;
        takenBy = new KnownColumn?[texts.Length];
        foreach (KnownColumn column in vocabulary.Columns)
        {
            if (column.Mapped is { Length: > 0 } mapped)
                ClaimMapped(column, mapped);
        }

        foreach (KnownColumn column in vocabulary.Columns)
        {
            if (column.Mapped is null && !Has(column.Name))
                ClaimByName(column);
        }

        // Most books list a quantity, and their durations are the whole order's.
        if (!Array.Exists(vocabulary.Columns, column => column.IsEach && IsGiven(column.Name)))
        {
            Fields.RemoveAll(IsUnaskedQuantity);
            Rivals.RemoveAll(IsUnaskedQuantity);
        }

        Missing.AddRange(vocabulary.Columns.Where(IsMissing));
    }

    public List<Field> Fields { get; } = [];

    public List<Field> Rivals { get; } = [];

    public List<Field> Displaced { get; } = [];

    public List<KnownColumn> Missing { get; } = [];

    private static bool IsUnaskedQuantity(Field field) =>
        field.Column.Definition == ShapeColumns.Quantity && field.Column.Mapped is null;

    /// <summary>
    /// Whether a header that is mapped to one column keeps its own role too. It does where one of the roles only sorts,
    /// names or counts the orders: a deadline may also set the sequence, but one that is called the due date is no deadline.
    /// </summary>
    private static bool MayShare(KnownColumn mapped, KnownColumn own) =>
        mapped.Kind == ColumnKind.Sequence
        || own.Kind == ColumnKind.Sequence
        || (mapped.Kind, own.Kind) is (ColumnKind.Label, ColumnKind.Group) or (ColumnKind.Group, ColumnKind.Label)
        || (mapped.Kind == ColumnKind.Amount && own.Definition == ShapeColumns.Quantity);

    private bool Has(string name) => Fields.Exists(field => field.Name == name);

    private bool IsGiven(string name) => Has(name) || vocabulary.Named(name).Constant is not null;

    private bool IsMissing(KnownColumn column)
    {
        if (column.Mapped is { Length: > 0 })
        {
            return !Fields.Exists(field =>
                field.Name == column.Name || (field.Name == column.Each && field.Column.Mapped == column.Mapped)
            );
        }
        return column.IsRequired && !IsGiven(column.Name) && !(column.Each is { } each && IsGiven(each));
    }

    private void ClaimMapped(KnownColumn column, string mapped)
    {
        if (Claim(column, index => RankAsMapped(mapped, index)) is not { } field)
            return;
        takenBy[field.Index] = column;

        // roughing=Drehen (min/pc) is a time per piece, unless the user has switched the quantity off.
        if (column.Each is not { } name || !parsed[field.Index].IsEach)
            return;
        KnownColumn each = vocabulary.Named(name);
        if (
            each.Mapped is null or ""
            && vocabulary.Named(ShapeColumns.Quantity.Name) is { Mapped: not "" } or { Constant: not null }
        )
        {
            Fields[^1] = field with { Column = each with { Mapped = mapped } };
        }
    }

    private void ClaimByName(KnownColumn column)
    {
        if (Claim(column, index => RankIfFree(column, index)) is not null)
            return;
        int taken = Enumerable
            .Range(0, texts.Length)
            .FirstOrDefault(index => takenBy[index] is { Mapped: not null } && column.Rank(parsed[index]) >= 0, -1);
        if (taken >= 0 && column.Kind is ColumnKind.Earliest or ColumnKind.Latest or ColumnKind.Machines)
            Displaced.Add(new Field(column, taken, texts[taken]));

        if (column.StandIn is null || vocabulary.Named(column.StandIn) is not { Mapped: null or "" } standIn)
            return;
        if (Claim(column, index => RankIfFree(standIn, index)) is { } field)
            takenBy[field.Index] = column;
    }

    private int RankAsMapped(string mapped, int index)
    {
        if (texts[index] == mapped)
            return 0;
        if (mapped == $"#{index + 1}")
            return 1;
        string key = HeaderText.KeyOf(mapped);
        if (key.Length == 0 || mapped[0] == '#')
            return -1;
        if (key == parsed[index].Key)
            return 2;
        return key == parsed[index].Stem ? 3 : -1;
    }

    private int RankIfFree(KnownColumn column, int index)
    {
        int rank = column.Rank(parsed[index]);
        if (rank < 0)
            return -1;
        if (takenBy[index] is { } other)
            return MayShare(other, column) ? SecondRole + rank : -1;

        // "Work order" is the order in ERPNext and the operation in Odoo.
        return column.IsOnlyRead && Fields.Exists(field => field.Index == index) ? -1 : rank;
    }

    private Field? Claim(KnownColumn column, Func<int, int> rankOf)
    {
        List<int> best = [];
        int bestRank = int.MaxValue;
        for (int index = 0; index < texts.Length; index++)
        {
            int rank = rankOf(index);
            if (rank < 0 || rank > bestRank)
                continue;
            if (rank < bestRank)
                best.Clear();
            bestRank = rank;
            best.Add(index);
        }

        if (best.Count == 0)
            return null;
        Fields.Add(FieldAt(best[0], column));
        if (best.Count > 1)
            Rivals.Add(FieldAt(best[1], column));
        return Fields[^1];
    }

    private Field FieldAt(int index, KnownColumn column)
    {
        var field = new Field(column, index, texts[index] == "" ? $"#{index + 1}" : texts[index]);
        if (!column.IsTime)
            return field;
        HeaderText text = parsed[index];
        TimeUnit? inner = column is { IsDuration: true, Mapped: not null } ? HeaderText.InnerUnit(texts[index]) : null;
        return field with
        {
            Unit = text.Unit ?? inner,
            IsMinutesAndSeconds = text.IsMinutesAndSeconds,
            HasDotForColon = text.HasDotForColon,
            HasColonTimes = column.IsDuration && text is { IsPattern: true, HasDotForColon: false },
        };
    }
}
