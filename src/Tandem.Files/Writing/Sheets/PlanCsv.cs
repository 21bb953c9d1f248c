using System.Buffers;
using System.Globalization;

namespace Tandem.Files;

/// <summary>A plan as CSV: UTF-8, commas, decimal points and line feeds, streamed straight from the timetable.</summary>
internal static class PlanCsv
{
    private const int FlushBytes = 1 << 16;

    // Semicolons and tabs too, so that no reader that guesses the separator splits a label.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write(PlanDocument document, Stream stream)
    {
        Plan plan = document.Plan;
        var steps = new StepText(plan.Instance.Orders.StepsPerUnit);
        var text = new Utf8Buffer();
        bool plain = document is { Clock: null, Source.OtherColumns.Count: 0 } && plan.Instance.Orders.Due is null;
        text.Add(
            string.Join(',', PlanColumns.Own(document).Concat(PlanColumns.Other(document)).Select(TextCell)) + "\n"
        );
        for (int j = 0; j < plan.Count; j++)
        {
            OrderTimes times = plan.Timetable[j];
            text.Add(TextCell(plan.Book.LabelOf(j)));
            text.Add(plan.Machines[j] == Machine.M1 ? ",M1,"u8 : ",M2,"u8);
            text.Add(times.Roughing.Start, steps);
            text.Add(',');
            text.Add(times.Roughing.End, steps);
            text.Add(',');
            text.Add(times.Finishing.Start, steps);
            text.Add(',');
            text.Add(times.Finishing.End, steps);
            if (!plain)
                AddOptionalCells(text, document, j, times, steps);
            text.Add('\n');
            if (text.Length < FlushBytes)
                continue;
            stream.Write(text.Written);
            text.Clear();
        }

        stream.Write(text.Written);
    }

    /// <summary>Quotes the text where needed, and puts an apostrophe before text that a spreadsheet would run as a formula.</summary>
    public static string TextCell(string text) =>
        Quoted(text.AsSpan().TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text);

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) || text is [' ', ..] or [.., ' ']
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;

    private static void AddOptionalCells(
        Utf8Buffer text,
        PlanDocument document,
        int j,
        OrderTimes times,
        in StepText steps
    )
    {
        Instance instance = document.Plan.Instance;
        if (document.Clock is not null)
        {
            foreach (
                long time in (ReadOnlySpan<long>)
                    [times.Roughing.Start, times.Roughing.End, times.Finishing.Start, times.Finishing.End]
            )
            {
                AddMoment(time);
            }
        }

        if (instance.Orders.Due?[j] is { } due)
        {
            text.Add(',');
            if (due != OrderSteps.Blank)
                text.Add(due, steps);
            if (document.Clock is not null)
                AddMoment(due);
            text.Add(',');
            if (times.Finishing.End > due)
                text.Add(times.Finishing.End - due, steps);
        }

        for (int column = 0; column < document.Source.OtherColumns.Count; column++)
        {
            string cell = j < document.Source.Book.Count ? document.Source.OtherColumns[column].Text(j) : "";
            text.Add(',');
            text.Add(IsNegativeNumber(cell) ? Quoted(cell) : TextCell(cell));
        }

        void AddMoment(long time)
        {
            text.Add(',');
            if (time != OrderSteps.Blank && instance.Time(time) is var moment && document.Clock!.Shows(moment))
                text.Add(document.Clock.At(moment));
        }
    }

    private static bool IsNegativeNumber(string cell) =>
        cell is ['-', >= '0' and <= '9', ..]
        && double.TryParse(cell, NumberStyles.Float | NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out _);
}
