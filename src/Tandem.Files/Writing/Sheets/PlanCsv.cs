using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Tandem.Files;

/// <summary>A plan as CSV: UTF-8, commas, decimal points and line feeds, streamed straight from the timetable.</summary>
internal sealed class PlanCsv
{
    // Semicolons and tabs too, so that no reader that guesses the separator splits a label.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly PlanDocument document;
    private readonly Plan plan;
    private readonly Timetable timetable;
    private readonly StepText steps;
    private readonly PlanColumn[] columns;
    private readonly OtherColumn[] otherColumns;

    private PlanCsv(PlanDocument document)
    {
        this.document = document;
        plan = document.Plan;
        timetable = plan.Timetable;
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
        stream.Write(Encoding.UTF8.GetBytes(string.Join(',', Array.ConvertAll(headers, TextCell)) + "\n"));
        OrderBatches.Write(plan.Count, AddRows, batch => stream.Write(batch.Written));
    }

    private void AddRows(Utf8Buffer text, int first, int end)
    {
        for (int place = first; place < end; place++)
            AddRow(text, place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(Utf8Buffer text, int place)
    {
        OrderTimes times = timetable[place];
        for (int i = 0; i < columns.Length; i++)
        {
            if (i > 0)
                text.Add(',');
            long cell = columns[i].CellOf(place, times);
            if (cell != OrderSteps.Blank)
                AddCell(text, columns[i].Kind, cell);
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
    private void AddCell(Utf8Buffer text, PlanCell kind, long cell)
    {
        switch (kind)
        {
            case PlanCell.Label:
                if (!text.TryAddPlainLabel(plan.Book.LabelCellOf((int)cell)))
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
                AddMoment(text, plan.Instance.Time(cell));
                break;
            default:
                text.Add(cell, steps);
                break;
        }
    }

    private void AddMoment(Utf8Buffer text, Rational time)
    {
        if (document.Clock!.Shows(time))
            text.Add(document.Clock.At(time));
    }

    private static bool IsNegativeNumber(string cell) =>
        cell is ['-', >= '0' and <= '9', ..]
        && double.TryParse(cell, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _);
}
