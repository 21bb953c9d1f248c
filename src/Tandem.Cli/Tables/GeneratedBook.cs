using System.Text;
using Tandem.Files;
using Tandem.Research;

namespace Tandem.Cli;

internal enum BookFormat
{
    Csv,
    Json,
}

/// <summary>Writes a book from the generators, whose labels and families need no escaping.</summary>
internal static class GeneratedBook
{
    private const int BytesPerWrite = 1 << 16;

    public static void Write(OrderBook book, BookFormat format, Stream stream, CancellationToken cancellation)
    {
        List<GeneratedColumn> columns = GeneratedColumn.AllOf(book);
        Layout layout = format == BookFormat.Csv ? Csv(columns) : Json(columns);
        byte[][] beforeCell = [.. layout.BeforeCell.Select(Encoding.UTF8.GetBytes)];
        StepText[] formats = [.. columns.Select(column => new StepText(column.StepsPerUnit))];
        var text = new Utf8Buffer();
        text.Add(layout.Opening);
        for (int order = 0; order < book.Count; order++)
        {
            for (int index = 0; index < columns.Count; index++)
            {
                text.Add(beforeCell[index]);
                if (columns[index].Text is { } textOf)
                {
                    text.Add(layout.Quote);
                    text.Add(textOf(order));
                    text.Add(layout.Quote);
                }
                else
                {
                    text.Add(columns[index].Steps[order], formats[index]);
                }
            }

            bool isLast = order == book.Count - 1;
            text.Add(isLast ? layout.Closing : layout.BetweenOrders);
            if (text.Length < BytesPerWrite && !isLast)
                continue;

            cancellation.ThrowIfCancellationRequested();
            stream.Write(text.Written);
            text.Clear();
        }
    }

    private static Layout Csv(List<GeneratedColumn> columns) =>
        new(
            Opening: string.Join(',', columns.Select(column => column.Name)) + "\n",
            BeforeCell: columns.Select((_, index) => index == 0 ? "" : ","),
            Quote: "",
            BetweenOrders: "\n",
            Closing: "\n"
        );

    private static Layout Json(List<GeneratedColumn> columns) =>
        new(
            Opening: "{\n  \"orders\": [\n",
            BeforeCell: columns.Select((column, index) => (index == 0 ? "    { " : ", ") + $"\"{column.Name}\": "),
            Quote: "\"",
            BetweenOrders: " },\n",
            Closing: " }\n  ]\n}\n"
        );

    private sealed record Layout(
        string Opening,
        IEnumerable<string> BeforeCell,
        string Quote,
        string BetweenOrders,
        string Closing
    );
}
