using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>The members of a plan's <c>orders</c> array, one to a line, streamed straight from the timetable.</summary>
internal sealed class OrderLines
{
    private const int BatchOrders = 2048;

    private static readonly SearchValues<char> NeedNoEscape = SearchValues.Create(
        " !#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    );

    private readonly PlanDocument document;
    private readonly Plan plan;
    private readonly Timetable timetable;
    private readonly StepText steps;
    private readonly Utf8Buffer batch = new();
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

    // Spelling the numbers is most of the time that a long plan takes, so every other batch is spelled on a second thread.
    public static void Write(Utf8JsonWriter json, PlanDocument document)
    {
        var here = new OrderLines(document, json.CurrentDepth);
        var aside = new OrderLines(document, json.CurrentDepth);
        for (int first = 0; first < document.Plan.Count; first += 2 * BatchOrders)
        {
            int next = first + BatchOrders;
            Task? second = next < document.Plan.Count ? Task.Run(() => aside.FillBatch(next)) : null;
            here.FillBatch(first);
            here.WriteBatch(json);
            if (second is null)
                break;
            second.GetAwaiter().GetResult();
            aside.WriteBatch(json);
        }
    }

    private static string CamelCase(string header)
    {
        string[] words = header.Split('_');
        for (int i = 1; i < words.Length; i++)
            words[i] = char.ToUpperInvariant(words[i][0]) + words[i][1..];
        return string.Concat(words);
    }

    private void FillBatch(int first)
    {
        batch.Clear();
        int end = Math.Min(first + BatchOrders, plan.Count);
        for (int place = first; place < end; place++)
        {
            if (place > first)
                batch.Add(',');
            AddLine(place);
        }
    }

    // The writer takes many lines as one raw value, and puts the comma between two such batches itself.
    private void WriteBatch(Utf8JsonWriter json)
    {
        json.WriteRawValue(batch.Written, skipInputValidation: true);
        json.FlushIfFull();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLine(int place)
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
                AddString(columns[i].Kind, cell);
        }

        batch.Add(' ');
        batch.Add('}');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddString(PlanCell kind, long cell)
    {
        batch.Add('"');
        if (kind == PlanCell.Machine)
            batch.Add((Machine)cell);
        else if (kind == PlanCell.Status)
            batch.Add(Spelling.Of((OrderStatus)cell));
        else if (kind == PlanCell.Moment)
            batch.Add(document.Clock!.At(plan.Instance.Time(cell)));
        else
            batch.Add(Escaped(plan.Book.LabelOf((int)cell)));
        batch.Add('"');
    }

    private static string Escaped(string label) =>
        label.AsSpan().ContainsAnyExcept(NeedNoEscape) ? JsonAnswer.Encoder.Encode(label) : label;
}
