using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Tandem.Files.Tests;

/// <summary>Writes random books in random dialects, with code that shares nothing with the readers, and reads them back.</summary>
public class RandomDialectTests
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly DateTime Start = new(2026, 5, 4, 6, 0, 0);
    private static readonly string[] Labels = ["J", "00", "Gehäuse ", "5\" pipe ", "a,b;c ", "=1+", "two\nlines "];

    private static readonly string[][] Headers =
    [
        ["order", "ID", "Order No."],
        ["roughing", "A", " Roughing (min) "],
        ["finishing", "b", "FINISHING_TIME"],
        ["weight", "W"],
        ["due", "Due date"],
        ["machine", "Machine"],
        ["Customer"],
    ];

    public enum Shape
    {
        RowPerOrder,
        Pieces,
        RowPerOperation,
        OneTask,
    }

    [Theory]
    [InlineData(Shape.RowPerOrder)]
    [InlineData(Shape.Pieces)]
    [InlineData(Shape.RowPerOperation)]
    [InlineData(Shape.OneTask)]
    public void A_book_reads_back_the_same_from_any_dialect_and_from_its_grid(Shape shape)
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Order[] orders = [.. Enumerable.Range(1, random.Next(1, 12)).Select(number => RandomOrder(random, number))];
            ReadOptions options = new() { Unit = TimeUnit.Minutes, Start = "2026-05-04T06:00" };
            if (shape == Shape.RowPerOperation)
                options = options with { Operations = ["roughing=Turning", "roughing=Milling", "skip=Packing"] };
            if (shape == Shape.OneTask)
            {
                orders = Array.ConvertAll(orders, order => order with { Finishing = 0 });
                options = options with { Constants = ["finishing=0"] };
            }

            var dialect = new Dialect(random);
            byte[] bytes = dialect.Write(orders, shape);
            BookGrid grid = BookReader.ReadGrid(bytes, $"seed {seed}", options);

            // The reader may ask, but only for what the dialect can answer, and it may never guess wrong.
            for (int round = 0; round < 2 && grid.Loaded is null; round++)
            {
                if (grid.Problems.Any(problem => problem.SettledBy == Setting.DecimalSeparator))
                    options = options with { DecimalSeparator = dialect.Numbers.NumberDecimalSeparator[0] };
                if (grid.Problems.Any(problem => problem.SettledBy == Setting.DateOrder))
                    options = options with { DateOrder = dialect.Dates[0] == 'd' ? DateOrder.Dmy : DateOrder.Mdy };
                grid = BookReader.ReadGrid(bytes, $"seed {seed}", options);
            }

            Assert.Empty(grid.Problems);
            Assert.Equal(orders, grid.Loaded!.Book);
            Assert.Equal(orders, Typed.ReadThroughGrid(bytes, options).Book);
        }
    }

    private static Order RandomOrder(Random random, int number)
    {
        return new Order(Labels[random.Next(Labels.Length)] + number, Minutes(), Minutes())
        {
            Weight = random.Next(3) == 0 ? 1 : new Rational(random.Next(100), 10),
            Due = random.Next(3) == 0 ? null : (Rational)random.Next(30_000),
            Machine = random.Next(3) == 0 ? (Machine)random.Next(2) : null,
        };

        // Eighths have three decimals, which is where 1.125 can be mistaken for a thousand.
        Rational Minutes() => random.Next(2) == 0 ? random.Next(3000) : new Rational(random.Next(2000), 8);
    }

    private sealed class Dialect
    {
        private readonly Random random;
        private readonly char separator;

        public Dialect(Random random)
        {
            (this.random, separator) = (random, Pick(random, ',', ';', '\t'));
            string marks =
                separator == ',' ? Pick(random, ".,", ". ", ", ") : Pick(random, ".,", ",.", ",\u00A0", ".'");
            Numbers = new NumberFormatInfo { NumberDecimalSeparator = marks[..1], NumberGroupSeparator = marks[1..] };
            Dates = Pick(
                random,
                "yyyy-MM-ddTHH:mm",
                "dd.MM.yyyy HH:mm",
                "d/M/yyyy H:mm:ss",
                "M/d/yyyy h:mm tt",
                "d MMM yyyy HH:mm"
            );
        }

        public NumberFormatInfo Numbers { get; }

        public string Dates { get; }

        public byte[] Write(Order[] orders, Shape shape)
        {
            int format = random.Next(5);
            object?[] header = [.. Headers.Select(names => Pick(random, names))];
            bool isTyped = format < 2,
                allowsColon = !((string)header[1]!).Contains("min", StringComparison.Ordinal);
            List<object?[]> rows =
            [
                header,
                .. orders.Select(order =>
                    new[]
                    {
                        order.Label,
                        Duration(order.Roughing, isTyped, allowsColon),
                        Duration(order.Finishing, isTyped, true),
                        order.Weight == 1 ? null : Number(order.Weight, isTyped),
                        order.Due is { } due ? Start.AddMinutes((double)due).ToString(Dates, Invariant) : null,
                        order.Machine?.ToString(),
                        "Acme, Inc.",
                    }
                ),
            ];
            if (shape == Shape.Pieces)
                InPieces(rows, orders, isTyped);
            if (shape == Shape.RowPerOperation)
                rows = ByOperation(rows, orders, isTyped);
            if (shape == Shape.OneTask)
                rows = rows.ConvertAll(row => (object?[])[.. row[..2], .. row[3..]]);
            if (format == 0)
                return Json(rows);

            if (shape == Shape.RowPerOrder && random.Next(3) == 0)
            {
                rows.Add([
                    Pick(random, "Total", "Gesamt", "Total général"),
                    Sum(order => order.Roughing),
                    Sum(order => order.Finishing),
                    null,
                    null,
                    null,
                    null,
                ]);
            }

            int[] sequence = [.. Enumerable.Range(0, rows[0].Length)];
            random.Shuffle(sequence);
            rows = rows.ConvertAll(row => Array.ConvertAll(sequence, column => row[column]));
            if (random.Next(3) == 0)
                rows.Insert(random.Next(rows.Count + 1), new object?[header.Length]);
            if (random.Next(3) == 0)
            {
                rows.InsertRange(
                    0,
                    [
                        ["Open orders, week 19"],
                        [],
                    ]
                );
            }

            return format == 1 ? new MadeWorkbook().Sheet("Orders", rows).Bytes() : Csv(rows);

            object Sum(Func<Order, Rational> part) =>
                Number(orders.Aggregate(default(Rational), (sum, order) => sum + part(order)), isTyped);
        }

        private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

        // Part of each roughing becomes a whole number of minutes per piece.
        private void InPieces(List<object?[]> rows, Order[] orders, bool isTyped)
        {
            rows[0] =
            [
                .. rows[0],
                Pick(random, "quantity", "Qty", "Menge"),
                Pick(random, "roughing_each", "Roughing (min/pc)"),
            ];
            for (int i = 0; i < orders.Length; i++)
            {
                int quantity = random.Next(1, 50);
                int each = random.Next(1 + (int)((double)orders[i].Roughing / quantity / 3));
                rows[i + 1] = [.. rows[i + 1], Number(quantity, isTyped), Number(each, isTyped)];
                rows[i + 1][1] = Duration(orders[i].Roughing - (quantity * each), isTyped, allowsColon: false);
            }
        }

        // An order's later rows either follow it without a label, or have one and come anywhere below the first rows.
        private List<object?[]> ByOperation(List<object?[]> rows, Order[] orders, bool isTyped)
        {
            bool continues = random.Next(2) == 0;
            object?[] header = [.. rows[0]];
            header[1] = Pick(random, "operation", "Operation (Operations)", "Work Orders/Work Order");
            header[2] = Pick(random, "duration", "Time (Operations)", "Work Orders/Expected Duration");
            List<object?[]> written = [header];
            List<object?[]> later = [];
            foreach ((object?[] row, Order order) in rows.Skip(1).Zip(orders))
            {
                int milling = random.Next((int)(double)order.Roughing);
                written.Add([row[0], "Turning", Duration(order.Roughing - milling, isTyped, true), .. row[3..]]);
                (string Name, Rational Minutes)[] others =
                [
                    ("Milling", milling),
                    ("Finishing", order.Finishing),
                    ("Packing", 5),
                ];
                foreach ((string name, Rational minutes) in others)
                {
                    (continues ? written : later).Add([
                        continues ? null : row[0],
                        name,
                        Duration(minutes, isTyped, true),
                        null,
                        null,
                        null,
                        null,
                    ]);
                }
            }

            return [.. written, .. later.OrderBy(_ => random.Next())];
        }

        // In JSON a string's point is decimal unless something says otherwise, as it is between commas.
        private byte[] Json(List<object?[]> rows) =>
            JsonSerializer.SerializeToUtf8Bytes(
                rows.Skip(1)
                    .Select(row =>
                        rows[0]
                            .Zip(row)
                            .ToDictionary(
                                pair => (string)pair.First!,
                                pair =>
                                    pair.Second is string text
                                    && Numbers.NumberGroupSeparator == "."
                                    && decimal.TryParse(text, Numbers, out decimal number)
                                    && pair.First != rows[0][0]
                                        ? number
                                        : pair.Second
                            )
                    )
            );

        private object Number(Rational value, bool isTyped) =>
            isTyped && random.Next(3) > 0
                ? (double)value
                : ((decimal)value).ToString(Pick(random, "0.###", "#,0.###"), Numbers);

        private object Duration(Rational minutes, bool isTyped, bool allowsColon)
        {
            (long hours, long rest) = Math.DivRem((long)minutes.Numerator, 60);
            return random.Next(minutes.Denominator == 1 ? 8 : 4) switch
            {
                0 => ((decimal)minutes).ToString("0.####", Numbers) + " min",
                4 when allowsColon => $"{hours}:{rest:00}",
                5 => $"{hours}h {rest}m",
                6 => $"PT{hours}H{rest}M",
                _ => Number(minutes, isTyped),
            };
        }

        private byte[] Csv(List<object?[]> rows)
        {
            bool quotesAll = random.Next(4) == 0;
            string end = Pick(random, "\n", "\r\n", "\r"),
                hint = random.Next(5) == 0 ? $"sep={separator}{end}" : "";
            string text =
                hint
                + string.Join(
                    end,
                    rows.Select(row => string.Join(separator, row.Select(cell => Quoted((string?)cell ?? ""))))
                )
                + Pick(random, "", end);
            Encoding encoding = Typed.EncodingNamed(Pick(random, "utf-8", "utf-16", "utf-16BE", "windows-1252"));
            return [.. random.Next(2) == 0 ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

            string Quoted(string cell) =>
                quotesAll || cell.AsSpan().ContainsAny(separator, '\n')
                    ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                    : cell;
        }
    }
}
