using Tandem.Files;

namespace Tandem.Cli;

internal enum BookFormat
{
    Csv,
    Json,
}

/// <summary>Writes a book from the generators, which has only the paper's columns, and labels that need no quoting.</summary>
internal static class GeneratedBook
{
    private const int BytesPerWrite = 1 << 16;

    private static readonly Layout Csv = new("order,roughing,finishing,weight\n", "", ",", ",", ",", "\n", "\n");

    private static readonly Layout Json = new(
        "{\n  \"orders\": [\n",
        "    { \"order\": \"",
        "\", \"roughing\": ",
        ", \"finishing\": ",
        ", \"weight\": ",
        " },\n",
        " }\n  ]\n}\n"
    );

    public static void Write(OrderBook book, BookFormat format, Stream stream, CancellationToken cancellation)
    {
        Layout layout = format == BookFormat.Csv ? Csv : Json;
        OrderSteps orders = book.Steps;
        (StepText time, StepText weight) = (new StepText(orders.StepsPerUnit), new StepText(orders.WeightStepsPerUnit));
        var text = new Utf8Buffer();
        text.Add(layout.Opening);
        for (int j = 0; j < book.Count; j++)
        {
            bool isLast = j == book.Count - 1;
            text.Add(layout.BeforeLabel);
            text.Add(book.LabelOf(j));
            text.Add(layout.BeforeRoughing);
            text.Add(orders.Roughing[j], time);
            text.Add(layout.BeforeFinishing);
            text.Add(orders.Finishing[j], time);
            text.Add(layout.BeforeWeight);
            text.Add(orders.Weight[j], weight);
            text.Add(isLast ? layout.Closing : layout.BetweenOrders);
            if (text.Length < BytesPerWrite && !isLast)
                continue;

            cancellation.ThrowIfCancellationRequested();
            stream.Write(text.Written);
            text.Clear();
        }
    }

    private sealed record Layout(
        string Opening,
        string BeforeLabel,
        string BeforeRoughing,
        string BeforeFinishing,
        string BeforeWeight,
        string BetweenOrders,
        string Closing
    );
}
