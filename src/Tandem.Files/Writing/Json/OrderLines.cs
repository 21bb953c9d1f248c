using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>The members of a plan's <c>orders</c> array, one to a line, streamed straight from the timetable.</summary>
internal sealed class OrderLines
{
    private static readonly SearchValues<char> NeedNoEscape = SearchValues.Create(
        " !#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    );

    private readonly PlanDocument document;
    private readonly Plan plan;
    private readonly Timetable timetable;
    private readonly StepText steps;
    private readonly PlanColumn[] columns;

    // What stands before each column's value. The first column is never blank, so its opening begins the line.
    private readonly ShortText[] openings;

    private OrderLines(PlanDocument document, int depth)
    {
        this.document = document;
        plan = document.Plan;
        timetable = plan.Timetable;
        steps = new StepText(plan.Instance.Orders.StepsPerUnit);
        columns = [.. PlanColumns.ForJson(document)];
        openings = new ShortText[columns.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            string before = i == 0 ? $"\n{new string(' ', 2 * depth)}{{" : ",";
            openings[i] = ShortText.Of($"{before} \"{CamelCase(columns[i].Header)}\": ");
        }
    }

    public static void Write(Utf8JsonWriter json, PlanDocument document)
    {
        var lines = new OrderLines(document, json.CurrentDepth);
        OrderBatches.Write(document.Plan.Count, lines.AddLines, batch =>
        {
            // The writer takes many lines as one raw value, and puts the comma between two such batches itself.
            json.WriteRawValue(batch.Written, skipInputValidation: true);
            json.FlushIfFull();
        });
    }

    private static string CamelCase(string header)
    {
        string[] words = header.Split('_');
        for (int i = 1; i < words.Length; i++)
            words[i] = char.ToUpperInvariant(words[i][0]) + words[i][1..];
        return string.Concat(words);
    }

    private void AddLines(Utf8Buffer batch, int first, int end)
    {
        for (int place = first; place < end; place++)
        {
            if (place > first)
                batch.Add(',');
            AddLine(batch, place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLine(Utf8Buffer batch, int place)
    {
        OrderTimes times = timetable[place];
        for (int i = 0; i < columns.Length; i++)
        {
            long cell = columns[i].CellOf(place, times);
            if (cell == OrderSteps.Blank && columns[i].IsOptional)
                continue;
            batch.Add(openings[i]);
            if (cell == OrderSteps.Blank)
                batch.Add("null"u8);
            else if (columns[i].Kind == PlanCell.Time)
                batch.Add(cell, steps);
            else if (columns[i].Kind == PlanCell.Whole)
                batch.AddWhole(cell);
            else
                AddString(batch, columns[i].Kind, cell);
        }

        batch.Add(' ');
        batch.Add('}');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddString(Utf8Buffer batch, PlanCell kind, long cell)
    {
        batch.Add('"');
        if (kind == PlanCell.Machine)
            batch.Add((Machine)cell);
        else if (kind == PlanCell.Status)
            batch.Add(Spelling.Of((OrderStatus)cell));
        else if (kind == PlanCell.Moment)
            batch.Add(document.Clock!.At(plan.Instance.Time(cell)));
        else if (!batch.TryAddPlainLabel(plan.Book.LabelCellOf((int)cell)))
            batch.Add(Escaped(plan.Book.LabelOf((int)cell)));
        batch.Add('"');
    }

    private static string Escaped(string label) =>
        label.AsSpan().ContainsAnyExcept(NeedNoEscape) ? JsonAnswer.Encoder.Encode(label) : label;
}
