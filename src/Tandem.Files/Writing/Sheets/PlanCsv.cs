using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A plan as CSV: UTF-8, commas, decimal points and line feeds, streamed straight from the timetable.</summary>
internal sealed class PlanCsv
{
    private const int FlushBytes = 1 << 16;

    // Semicolons and tabs too, so that no reader that guesses the separator splits a label.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly PlanDocument document;
    private readonly Plan plan;
    private readonly StepText steps;
    private readonly PlanColumn[] columns;
    private readonly OtherColumn[] otherColumns;
    private readonly Utf8Buffer text = new();

    private PlanCsv(PlanDocument document)
    {
        this.document = document;
        plan = document.Plan;
        steps = new StepText(plan.Instance.Orders.StepsPerUnit);
        columns = [.. PlanColumns.ForSheet(document)];
        otherColumns = [.. document.Source.OtherColumns];
    }

    public static void Write(PlanDocument document, Stream stream) => new PlanCsv(document).WriteTo(stream);

    /// <summary>Quotes the text where needed, and puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string TextCell(string text) =>
        Quoted(text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text);

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) || text is [' ', ..] or [.., ' ']
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;

    private void WriteTo(Stream stream)
    {
        string[] headers =
        [
            .. Array.ConvertAll(columns, column => column.Header),
            .. PlanColumns.OtherHeaders(document),
        ];
        text.Add(string.Join(',', Array.ConvertAll(headers, TextCell)) + "\n");
        for (int place = 0; place < plan.Count; place++)
        {
            AddRow(place);
            if (text.Length < FlushBytes)
                continue;
            stream.Write(text.Written);
            text.Clear();
        }

        stream.Write(text.Written);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(int place)
    {
        OrderTimes times = plan.Timetable[place];
        for (int i = 0; i < columns.Length; i++)
        {
            if (i > 0)
                text.Add(',');
            long cell = columns[i].CellOf(place, times);
            if (cell != OrderSteps.Blank)
                AddCell(columns[i].Kind, cell);
        }

        foreach (OtherColumn column in otherColumns)
        {
            string cell = document.TextOf(column, times.Order);
            text.Add(',');
            text.Add(IsNegativeNumber(cell) ? Quoted(cell) : TextCell(cell));
        }

        text.Add('\n');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCell(PlanCell kind, long cell)
    {
        switch (kind)
        {
            case PlanCell.Label:
                text.Add(TextCell(plan.Book.LabelOf((int)cell)));
                break;
            case PlanCell.Whole:
                text.AddWhole(cell);
                break;
            case PlanCell.Machine:
                text.Add((Machine)cell);
                break;
            case PlanCell.Status:
                text.Add(Spelling.Of((OrderStatus)cell));
                break;
            case PlanCell.Moment:
                AddMoment(plan.Instance.Time(cell));
                break;
            default:
                text.Add(cell, steps);
                break;
        }
    }

    private void AddMoment(Rational time)
    {
        if (document.Clock!.Shows(time))
            text.Add(document.Clock.At(time));
    }

    private static bool IsNegativeNumber(string cell) =>
        cell is ['-', >= '0' and <= '9', ..]
        && double.TryParse(cell, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _);
}
