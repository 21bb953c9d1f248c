using System.Text;
using System.Text.Json;

namespace Tandem.Files.Tests;

/// <summary>Plans small books, and writes them to memory.</summary>
internal static class Documents
{
    /// <summary>M1 ends B's roughing at 1. M2 ends C's finishing at 3, and only then finishes A by 5 and B by 7.</summary>
    public const string UnderWay = """
        order,roughing,finishing,machine,status,remaining
        A,4,2,,roughed,
        B,4,2,M1,roughing,1
        C,4,5,,finishing,3
        """;

    /// <summary>Text that a spreadsheet, a browser, a terminal or a careless parser would act on.</summary>
    public static readonly string[] HostileLabels =
    [
        "=1+1",
        "'=1+1",
        "''-2",
        "+49 30 1234",
        "-5",
        "@SUM(A1)",
        "<b>",
        "</script><script>alert(1)</script>",
        "]]>&amp;",
        "[red]",
        "\e[31mred",
        "a\u0001b",
        "5\" pipe",
        "a,b;c",
        "two\nlines",
        "two\r\nlines",
        "tab\tbed",
        "007",
        "1e5",
        "1,5",
        "_x0041_",
        "O'Neil",
        "'",
        "订单 7",
        "🔩",
        "\u202Eevil",
        "back\\slash",
        "Total",
        "order",
        "TRUE",
        "2026-03-27",
    ];

    /// <summary>Both machines work from 06:00 to 14:00 every day, in Berlin.</summary>
    public static readonly Shop DayShift = ShopReader.Read(
        """
        { "timeZone": "Europe/Berlin", "machines": {
          "M1": { "name": "Lathe <1>", "shifts": [{ "days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"], "from": "06:00", "to": "14:00" }] },
          "M2": { "shifts": [{ "days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"], "from": "06:00", "to": "14:00" }] } } }
        """u8.ToArray(),
        "shop.json"
    );

    /// <summary>In hours, from the start of a Monday's shift.</summary>
    public static readonly ReadOptions OnDayShift = new()
    {
        Unit = TimeUnit.Hours,
        Start = "2026-03-23T06:00",
        Shop = DayShift,
    };

    public static PlanDocument Of(string book, ReadOptions? options = null, Algorithm algorithm = Algorithm.Auto)
    {
        LoadedBook loaded = BookReader.Read(
            Encoding.UTF8.GetBytes(book),
            "folder/orders.csv",
            options ?? new ReadOptions()
        );
        return new PlanDocument(
            loaded,
            Solver.Solve(loaded.Book, OptionsOf(loaded) with { Algorithm = algorithm }),
            Spelling.Of(algorithm)
        );
    }

    /// <summary>A was to be roughed on M2, and is now pinned to M1. B was to be done at 8, and is now done at 10.</summary>
    public static PlanDocument Replanned()
    {
        PlanDocument first = Of("order,roughing,finishing,machine\nA,4,2,M1\nB,1,4,M1\n");
        ProposedOrder[] previous =
        [
            new(Machine.M2)
            {
                Label = "A",
                FinishingEnd = 6,
                Completion = 6,
            },
            new(Machine.M1)
            {
                Label = "B",
                FinishingEnd = 8,
                Completion = 8,
            },
        ];
        return first with { Solution = Solver.Solve(first.Source.Book, new SolveOptions { Previous = previous }) };
    }

    public static PlanDocument Hostile() =>
        Of(
            JsonSerializer.Serialize(
                HostileLabels.Select(
                    (label, j) =>
                        new
                        {
                            order = label,
                            roughing = 2 + j,
                            finishing = 3,
                            due = 1,
                            note = label,
                        }
                )
            )
        );

    public static PlanDocument Long(int orders) =>
        Of(
            "roughing,finishing\n"
                + string.Concat(Enumerable.Range(0, orders).Select(j => $"{1 + (j * 37 % 99)},{1 + (j * 11 % 30)}\n")),
            algorithm: Algorithm.Greedy
        );

    public static SolveOptions OptionsOf(LoadedBook book) =>
        new()
        {
            MoreMachines = [.. book.Machines.Skip(2).Select(machine => new ShopMachine(machine.Id, machine.Role))],
            M1Closed = book.Options.Shop?.Closed(Machine.M1, book.Clock),
            M2Closed = book.Options.Shop?.Closed(Machine.M2, book.Clock),
        };

    public static byte[] Bytes(this PlanDocument document, OutputFormat format)
    {
        using var stream = new MemoryStream();
        PlanWriter.Write(document, format, [], stream);
        return stream.ToArray();
    }

    public static string Text(this PlanDocument document, OutputFormat format) =>
        Encoding.UTF8.GetString(document.Bytes(format));
}
