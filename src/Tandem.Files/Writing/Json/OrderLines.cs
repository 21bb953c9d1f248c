using System.Buffers;
using System.Text.Json;

namespace Tandem.Files;

/// <summary>The members of a plan's <c>orders</c> array, one to a line, streamed straight from the timetable.</summary>
internal static class OrderLines
{
    private static readonly SearchValues<char> NeedNoEscape = SearchValues.Create(
        " !#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"
    );

    public static void Write(Utf8JsonWriter json, PlanDocument document)
    {
        Plan plan = document.Plan;
        var steps = new StepText(plan.Instance.Orders.StepsPerUnit);
        var line = new Utf8Buffer();
        string opening = $"\n{new string(' ', 2 * json.CurrentDepth)}{{ \"order\": \"";
        for (int j = 0; j < plan.Count; j++)
        {
            OrderTimes times = plan.Timetable[j];
            string label = plan.Book.LabelOf(j);
            line.Clear();
            line.Add(opening);
            line.Add(label.AsSpan().ContainsAnyExcept(NeedNoEscape) ? JsonAnswer.Encoder.Encode(label) : label);
            line.Add(
                plan.Machines[j] == Machine.M1
                    ? "\", \"machine\": \"M1\", \"roughingStart\": "u8
                    : "\", \"machine\": \"M2\", \"roughingStart\": "u8
            );
            line.Add(times.Roughing.Start, steps);
            line.Add(", \"roughingEnd\": "u8);
            line.Add(times.Roughing.End, steps);
            line.Add(", \"finishingStart\": "u8);
            line.Add(times.Finishing.Start, steps);
            line.Add(", \"finishingEnd\": "u8);
            line.Add(times.Finishing.End, steps);
            if (document.Clock is { } clock)
                AddMoments(line, times, plan.Instance, clock);
            line.Add(" }"u8);
            json.WriteRawValue(line.Written, skipInputValidation: true);
            json.FlushIfFull();
        }
    }

    private static void AddMoments(Utf8Buffer line, OrderTimes times, Instance instance, ShopClock clock)
    {
        line.Add(", \"roughingStartAt\": \""u8);
        line.Add(clock.At(instance.Time(times.Roughing.Start)));
        line.Add("\", \"roughingEndAt\": \""u8);
        line.Add(clock.At(instance.Time(times.Roughing.End)));
        line.Add("\", \"finishingStartAt\": \""u8);
        line.Add(clock.At(instance.Time(times.Finishing.Start)));
        line.Add("\", \"finishingEndAt\": \""u8);
        line.Add(clock.At(instance.Time(times.Finishing.End)));
        line.Add('"');
    }
}
