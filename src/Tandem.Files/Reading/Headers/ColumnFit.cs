namespace Tandem.Files;

/// <summary>
/// Decides whether a column that Tandem has not always known means what its header says. A "transfer" column that says
/// "by truck" is the user's own, and must not stop the file from opening.
/// </summary>
internal sealed class ColumnFit(Table table, MachineList machines, Findings findings)
{
    private readonly Header header = table.Header;

    /// <summary>Whether the text is a date in any order of day and month, with or without a year.</summary>
    public static bool IsDate(string text) =>
        Array.Exists(Enum.GetValues<DateOrder>(), order =>
            DateText.Parse(WrittenNumber.Plain(text), order, DateTime.UnixEpoch) is not null
        );

    /// <summary>Whether the text is a number or a duration with either decimal separator.</summary>
    public static bool IsDuration(string text) =>
        FractionText.Parse(text) is (_, "")
        || ".,".Any(separator =>
            WrittenNumber.Parse(text, separator) is not null || DurationText.Parse(text, separator) is not null
        );

    /// <summary>Leaves unused each tentative column that has filled cells, none of which fit.</summary>
    public void CheckCells(int[] rows)
    {
        foreach (Field field in header.Fields.FindAll(MayBeUsersOwn))
        {
            if (FirstIfNoneFits(field, rows) is not { } text)
                continue;
            string expected = field.Column.HoldsMachines ? "names one of the shop's machines" : $"is {Noun(field)}";
            SetAside(field, $"none of its cells, such as {Findings.Quote(text)}, {expected}");
        }
    }

    /// <summary>
    /// A duration on a machine that cannot do the task is an error. Only a shop of M1 and M2 leaves it unused, since that
    /// is the shop which older books were written for.
    /// </summary>
    public void CheckMachines(int[] rows)
    {
        foreach (Field field in header.Fields.FindAll(field => field.Column.Machine is not null))
        {
            Machine machine = field.Column.Machine!.Value;
            if (machines.AbleTo(field.Column.Definition.Task).Contains(machine) || IsBlank(field.Index, rows))
                continue;
            string cause = machines.Find(machine) is null ? $"the shop has no {machine}" : $"{machine} only roughs";
            if (machines.IsPair && field.Column.IsTentative)
                SetAside(field, cause);
            else
                Refuse(field.Index, $"{cause}; remove the column, or change the shop's machines.");
        }

        for (int index = 0; index < header.Texts.Length && !machines.IsPair; index++)
        {
            if (header.FieldAt(index) is null && IsPastLastMachine(header.Texts[index]) && !IsBlank(index, rows))
                Refuse(index, $"a shop has at most {MachineList.Most} machines; remove the column.");
        }

        findings.ThrowIfAny();
    }

    /// <summary>A book with no work under way means something else by "Remaining (days)", and its unit must not count.</summary>
    public void CheckRemaining(int[] rows)
    {
        if (header[Columns.Remaining] is not { Column.IsTentative: true } remaining || IsBlank(remaining.Index, rows))
            return;
        IEnumerable<string> statuses = header
            .Fields.Where(field => field.Kind == ColumnKind.Status)
            .SelectMany(field => rows.Select(row => table.Cells.Text(row, field.Index)))
            .Distinct();
        if (!statuses.Any(IsUnderWay))
            SetAside(remaining, "no order's status is roughing, roughed or finishing");

        bool IsUnderWay(string text) =>
            StatusWords.Find(text) is OrderStatus.Roughing or OrderStatus.Roughed or OrderStatus.Finishing
            || (header.IsByOperation && StatusWords.MeansStarted(text));
    }

    public void SetAside(Field field, string cause)
    {
        header.SetAside(field);
        findings.Note($"The column {Findings.Quote(field.Header)} was left unused: {cause}.");
    }

    private static string Noun(Field field) =>
        field.Kind switch
        {
            ColumnKind.Duration => "a duration",
            ColumnKind.Amount => "a number",
            ColumnKind.Status => "a status such as open or done",
            _ => "a time",
        };

    private static bool IsPastLastMachine(string text) =>
        HeaderText.Words(text) is ["roughing" or "finishing", var id, ..]
        && MachineText.NumberInId(id) > MachineList.Most;

    private void Refuse(int index, Sentence sentence)
    {
        int? row = header.Number > 0 ? header.Number : null;
        var problem = new InputProblem(ProblemCode.BadValue, sentence) { ColumnIndex = index };
        findings.Add(problem.At(findings.Source, row, header.Texts[index]));
    }

    // A time per piece is needed if the task has no other.
    private bool MayBeUsersOwn(Field field) =>
        field.Column.IsTentative
        && (!field.Column.IsEach || header.Fields.Exists(whole => whole.Column.Each == field.Name));

    private bool IsBlank(int index, int[] rows) => Array.TrueForAll(rows, row => table.Cells[row, index].IsEmpty);

    private string? FirstIfNoneFits(Field field, int[] rows)
    {
        string? first = null;

        // The texts already found not to settle the question.
        HashSet<string> idle = [];
        foreach (int row in rows)
        {
            if (table.Cells[row, field.Index].IsEmpty)
                continue;
            string text = table.Cells.Text(row, field.Index);
            if (idle.Contains(text))
                continue;
            if (SaysNothing(text, field))
            {
                idle.Add(text);
            }
            else if (!Fits(text, field))
            {
                idle.Add(text);
                first ??= text;
            }
            else if (!IsSumOfText(row, text))
            {
                return null;
            }
        }

        return first;
    }

    // A spreadsheet adds a column of text up to 0.
    private bool IsSumOfText(int row, string text) =>
        text == "0" && Array.Exists(table.Cells.Texts(row, table.Cells.WidthOf(row)), SummaryWords.MentionsTotal);

    private bool SaysNothing(string text, Field field) =>
        field.Column.HoldsMachines
            ? MachineText.MeansAny(text) && machines.Named(text) is null
            : CellValue.IsPlaceholder(WrittenNumber.Plain(text));

    private bool Fits(string written, Field field)
    {
        if (field.Kind == ColumnKind.Status)
            return StatusWords.IsKnown(written);
        if (field.Column.HoldsText)
            return !field.Column.HoldsMachines || machines.IsMentionedIn(written);
        string text = WrittenNumber.Plain(written);
        bool mayBeDate = field.Kind is not (ColumnKind.Duration or ColumnKind.Amount);
        return IsDuration(text) || (mayBeDate && IsDate(text));
    }
}
