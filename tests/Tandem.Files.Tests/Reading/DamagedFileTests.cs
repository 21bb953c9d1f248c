using System.Text;

namespace Tandem.Files.Tests;

/// <summary>Whatever is done to a file, reading it gives a result or an input error, never another exception.</summary>
public class DamagedFileTests
{
    private static readonly string[] Scraps =
    [
        "",
        "\"",
        ",",
        ";",
        "\n",
        "\r",
        "-",
        ".",
        ":",
        "e99",
        "0",
        "99999999999999999999",
        "9999",
        "0001",
        " days",
        "T",
        "Z",
        "+14:00",
        "{",
        "}",
        "[",
        "]",
        "null",
        "\\",
        "\0",
        "é",
        "Total",
        "sep=",
        "'",
    ];

    [Theory]
    [InlineData(
        "book",
        "Order;Roughing (h);b;w;release;due;machine;received;x\nJ1;1,5;1:30;2;2026-03-27T09:00+01:00;28.03.2026;M1;3;a\nJ2;PT20M;1h 5m;;5;Apr 3 2026 2 pm;;2;b\nTotal;1,83;2,58\n"
    )]
    [InlineData(
        "book",
        """{"formatVersion": 1, "orders": [{"order": "J1", "a": 1.5, "b": "2 min", "due": "2026-03-28", "x": 1e3, "y": [true]}]}"""
    )]
    [InlineData(
        "plan",
        "order,machine,roughing_start,finishing_end,finishing_end_at\nJ1,M1,0,1.5,2026-03-27T06:01:30+01:00\n"
    )]
    [InlineData(
        "shop",
        """{"timeZone": "UTC", "machines": {"M1": {"name": "A", "shifts": [{"days": ["Mon"], "from": "06:00", "to": "14:00"}], "closed": ["2026-04-03", {"from": "2026-04-06T08:00Z", "to": "2026-04-07"}]}}}"""
    )]
    public void Random_edits_never_crash_a_reader(string kind, string original)
    {
        var random = new Random(1);
        LoadedBook book = Typed.Read("order,a,b\nJ1,1,0.5\n", Typed.OnClock);
        int refused = 0;
        for (int run = 0; run < 2000; run++)
        {
            string text = original;
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(text.Length);
                text =
                    text[..at]
                    + Scraps[random.Next(Scraps.Length)]
                    + text[Math.Min(at + random.Next(5), text.Length)..];
            }

            Exception? error = Record.Exception(() => Use(kind, Encoding.UTF8.GetBytes(text), book));
            Assert.True(error is null or InputException, $"{text}\n{error}");
            if (error is not null)
                refused++;
        }

        Assert.InRange(refused, 1, 1999);
    }

    private static object Use(string kind, byte[] bytes, LoadedBook book) =>
        kind switch
        {
            "book" => Typed.Read(bytes, Typed.OnClock).OtherColumns.Select(column => column.Value(0)).ToList(),
            "plan" => PlanReader.Read(bytes, "plan", book),
            _ => ShopReader.Read(bytes, "shop").Closed(Machine.M1, book.Clock)?.Take(5).ToList() ?? [],
        };
}
