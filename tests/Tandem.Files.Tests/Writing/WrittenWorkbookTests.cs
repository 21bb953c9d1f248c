using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using ExcelDataReader;

namespace Tandem.Files.Tests;

public class WrittenWorkbookTests
{
    private static readonly ReadOptions OnClock = new()
    {
        Unit = TimeUnit.Hours,
        Start = "2026-03-23T06:00",
        TimeZone = "Europe/Berlin",
    };

    [Fact]
    public void The_sheets_hold_real_numbers_and_dates_in_the_shops_zone()
    {
        Dictionary<string, List<object?[]>> sheets = Read(
            Documents.Of("order,roughing,finishing,machine,qty,code\n007,2,1.5,M1,40,0815\nB,1,1,M2,5,x\n", OnClock)
        );

        Assert.Equal(["Summary", "Plan", "M1", "M2"], sheets.Keys);
        Assert.Contains(sheets["Summary"], row => row is ["Makespan", 5.5]);
        Assert.Equal(["007", "M1", 0.0, 2.0, 2.0, 3.5, At(6), At(8), At(8), At(9.5), 40.0, "0815"], sheets["Plan"][1]);
        Assert.Equal(
            [
                ["007", "Rough", At(6), At(8), 2.0, 40.0, "0815"],
            ],
            sheets["M1"].Skip(1)
        );
        Assert.Equal(
            [
                ["007", "Finish", At(8), At(9.5), 1.5, 40.0, "0815"],
                ["B", "Rough and finish", At(9.5), At(11.5), 2.0, 5.0, "x"],
            ],
            sheets["M2"].Skip(1)
        );

        static DateTime At(double hour) => new DateTime(2026, 3, 23).AddHours(hour);
    }

    [Fact]
    public void Each_machine_has_a_work_list_with_its_setups()
    {
        // M3 is set up once for both shafts. M2 finishes them, and then roughs C and is set up again to finish it.
        Dictionary<string, List<object?[]>> sheets = Read(
            Documents.Of(
                """
                order,roughing,finishing,machine,family,roughing_setup,finishing_setup
                A,2,1,M3,shaft,3,1
                B,2,1,M3,shaft,3,1
                C,1,1,M2,cap,0,2
                """,
                new ReadOptions { Roughers = 2 }
            )
        );

        Assert.Equal(["Summary", "Plan", "M1", "M2", "M3"], sheets.Keys);
        Assert.Empty(Lines("M1"));
        Assert.Equal(
            ["A,Set up to rough,0,3,3,M3 → M2,shaft", "A,Rough,3,5,2,M3 → M2,shaft", "B,Rough,5,7,2,M3 → M2,shaft"],
            Lines("M3")
        );
        Assert.Equal(
            ["C,Rough,8,9,1,M2,cap", "C,Set up to finish,9,11,2,M2,cap", "C,Finish,11,12,1,M2,cap"],
            Lines("M2").TakeLast(3)
        );

        IEnumerable<string> Lines(string sheet) => sheets[sheet].Skip(1).Select(row => string.Join(',', row));
    }

    [Fact]
    public void Labels_stay_text_and_headers_are_frozen()
    {
        PlanDocument document = Documents.Hostile();
        using var package = new ZipArchive(new MemoryStream(document.Bytes(OutputFormat.Xlsx)));
        string[] sheets =
        [
            .. package
                .Entries.Where(entry => entry.FullName.Contains("worksheets/"))
                .Select(entry => new StreamReader(entry.Open()).ReadToEnd()),
        ];

        Assert.Equal(Documents.HostileLabels, Read(document)["Plan"].Skip(1).Select(row => row[0]));
        Assert.All(sheets, xml => Assert.DoesNotContain("<f>", xml));
        Assert.Equal(3, sheets.Count(xml => xml.Contains("state=\"frozen\"")));
    }

    [Fact]
    public void Every_sheet_prints_one_page_wide_under_its_header()
    {
        XElement[] all = Elements(Documents.Long(3));

        Assert.Equal(
            ["1", "1", "1", "1"],
            Named("pageSetUpPr").Select(element => (string?)element.Attribute("fitToPage"))
        );
        Assert.Equal(
            ["0", "0", "0", "0"],
            Named("pageSetup").Select(element => (string?)element.Attribute("fitToHeight"))
        );
        Assert.Equal(
            ["'Plan'!$A:$A,'Plan'!$1:$1", "'M1'!$A:$A,'M1'!$1:$1", "'M2'!$A:$A,'M2'!$1:$1"],
            Named("definedName")
                .Where(name => (string?)name.Attribute("name") == "_xlnm.Print_Titles")
                .Select(element => element.Value)
        );

        IEnumerable<XElement> Named(string name) => all.Where(element => element.Name.LocalName == name);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(PrintLayout.MostOrders + 1)]
    public void Each_filters_range_has_the_name_that_LibreOffice_needs(int orders)
    {
        XElement[] all = Elements(Documents.Long(orders));
        string[] named =
        [
            .. all.Where(element => (string?)element.Attribute("name") == "_xlnm._FilterDatabase")
                .Select(name => name.Value.Split('!')[1].Replace("$", "")),
        ];

        Assert.Equal($"A1:F{orders + 1}", named[0]);
        Assert.Equal(
            all.Where(element => element.Name.LocalName == "autoFilter")
                .Select(filter => (string?)filter.Attribute("ref")),
            named
        );
    }

    [Fact]
    public void A_printed_sheet_has_a_title_and_plain_headers_while_programs_keep_their_names()
    {
        PlanDocument document = Documents.Of(
            "order,roughing,finishing,machine,due,deadline,part\nA,8,1,M1,1,30,cap\n",
            Documents.OnDayShift
        );
        XElement[] all = Elements(document);
        List<object?[]> plan = Read(document)["Plan"];
        Dictionary<object, object?> cells = plan[0].Zip(plan[1]).ToDictionary(cell => cell.First!, cell => cell.Second);

        Assert.Contains(all, element =>
            element.Name.LocalName == "oddHeader" && element.Value.EndsWith("Lathe <1> (M1)", StringComparison.Ordinal)
        );
        Assert.Contains(all, element =>
            element.Attribute("formatCode")?.Value.EndsWith(";\"Roughing from\"", StringComparison.Ordinal) is true
        );

        // The roughing fills Monday's shift, so the finishing ends on Tuesday at 07:00, a day after it was due.
        Assert.Equal(24.0, cells["late_by"]);
        Assert.Equal("1 d", cells["late_by_text"]);
        Assert.Equal(new DateTime(2026, 3, 24, 12, 0, 0), cells["deadline_at"]);
        Assert.Equal("cap", cells["part"]);
    }

    [Fact]
    public void A_work_list_begins_with_the_running_task_and_has_none_that_is_done() =>
        Assert.Equal(
            ["C,Finish (running),0,3,3", "A,Finish,3,5,2", "B,Finish,5,7,2"],
            Read(Documents.Of(Documents.UnderWay))["M2"].Skip(1).Select(row => string.Join(',', row))
        );

    [Fact]
    public void The_summary_lists_what_changed() =>
        Assert.Contains(Read(Documents.Replanned())["Summary"], row => row is ["B", "done 2 later"]);

    [Fact]
    public void More_columns_than_a_sheet_holds_are_refused_by_name()
    {
        string[] notes = [.. Enumerable.Range(0, 16_380).Select(column => $"note{column}")];
        PlanDocument document = Documents.Of(
            $"roughing,finishing,{string.Join(',', notes)}\n1,1,{string.Join(',', notes)}\n"
        );

        InputException refusal = Assert.Throws<InputException>(() => document.Bytes(OutputFormat.Xlsx));
        Assert.Contains("the book has 16,380 to carry through", refusal.Message);
    }

    [Fact]
    public void The_package_holds_no_time_of_writing()
    {
        using var package = new ZipArchive(new MemoryStream(Documents.Long(3).Bytes(OutputFormat.Xlsx)));

        Assert.All(package.Entries, entry => Assert.Equal(new DateTime(1980, 1, 1), entry.LastWriteTime.DateTime));
        Assert.DoesNotContain(package.Entries, entry =>
            entry.FullName.StartsWith("docProps", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_plan_longer_than_a_sheet_is_refused_by_name()
    {
        PlanWriter.CheckFits(OutputFormat.Xlsx, 1_048_575, "plan.xlsx");
        PlanWriter.CheckFits(OutputFormat.Csv, 1_048_576, "plan.csv");

        InputException refusal = Assert.Throws<InputException>(() =>
            PlanWriter.CheckFits(OutputFormat.Xlsx, 1_048_576, "plan.xlsx")
        );
        Assert.StartsWith("plan.xlsx: an XLSX sheet holds 1,048,575 orders", refusal.Message);
    }

    private static XElement[] Elements(PlanDocument document)
    {
        using var package = new ZipArchive(new MemoryStream(document.Bytes(OutputFormat.Xlsx)));
        return [.. package.Entries.SelectMany(entry => XDocument.Load(entry.Open()).Descendants())];
    }

    private static Dictionary<string, List<object?[]>> Read(PlanDocument document)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(
            new MemoryStream(document.Bytes(OutputFormat.Xlsx))
        );
        Dictionary<string, List<object?[]>> sheets = [];
        do
        {
            List<object?[]> rows = sheets[reader.Name] = [];
            while (reader.Read())
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        } while (reader.NextResult());
        return sheets;
    }
}
