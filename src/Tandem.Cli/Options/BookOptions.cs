using System.CommandLine;
using Tandem.Files;

namespace Tandem.Cli;

/// <summary>The order book, and the options that say how to read it and where it sits on the clock.</summary>
internal sealed class BookOptions
{
    private readonly Argument<string> book = new("BOOK") { Description = "The order book: CSV, TSV, XLSX, XLS or JSON, or - for standard input." };
    private readonly ChoiceOption<TimeUnit> unit = new("--unit", "What a bare number means, and the unit of the results");
    private readonly TextOption start = new("--start", "DATETIME", "Puts time 0 on the clock, as in 2026-03-27T06:00.");
    private readonly TextOption timeZone = new("--time-zone", "ZONE", "The shop's zone, as in Europe/Berlin. Default: the shop file's, else UTC.");
    private readonly TextOption shop = new("--shop", "FILE", "A JSON file with the machines' names, shifts and closed times.");
    private readonly TextOption sheet = new("--sheet", "NAME", "The workbook's sheet that holds the orders, by name or position.");
    private readonly TextOption encoding = new("--encoding", "NAME", "The text's encoding, as in gb18030, if it cannot be told from the file.");
    private readonly ChoiceOption<DateOrder> dateOrder = new("--date-order", "How to read a date such as 03/04/2026");
    private readonly TextOption decimalSeparator = new("--decimal-separator", ".|,", "How to read a number such as 1,250.");
    private readonly ChoiceOption<LastRow> lastRow = new("--last-row", "What the last row is, if it may be a totals row");
    private readonly Option<string[]> columns = new("--column") { HelpName = "NAME=HEADER", Description = "Reads a column from another header, as in roughing=Drehen. Repeatable." };

    public Argument Book => book;

    public Option[] All => [unit, start, timeZone, shop, sheet, columns, encoding, dateOrder, decimalSeparator, lastRow];

    /// <summary>The files that will be read, which no output may replace.</summary>
    public string?[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(book), parsed.GetValue(shop)];

    public LoadedBook Read(ParseResult parsed, Terminal terminal)
    {
        var options = new ReadOptions
        {
            Unit = unit.Choice(parsed),
            Start = parsed.GetValue(start),
            TimeZone = parsed.GetValue(timeZone),
            Shop = parsed.GetValue(shop) is { } shopPath ? ShopReader.Read(InputFiles.Read(shopPath, terminal), InputFiles.NameOf(shopPath)) : null,
            Sheet = parsed.GetValue(sheet),
            Encoding = parsed.GetValue(encoding),
            DateOrder = dateOrder.Choice(parsed),
            DecimalSeparator = parsed.GetValue(decimalSeparator) switch
            {
                null => null,
                "." or "point" => '.',
                "," or "comma" => ',',
                var other => throw new InputException(decimalSeparator.Name, $"found \"{other}\"; expected . or , (a point or a comma)."),
            },
            LastRow = lastRow.Choice(parsed),
            Columns = parsed.GetValue(columns) ?? [],
        };
        string path = parsed.GetRequiredValue(book);
        return BookReader.Read(InputFiles.Read(path, terminal), InputFiles.NameOf(path), options);
    }
}
