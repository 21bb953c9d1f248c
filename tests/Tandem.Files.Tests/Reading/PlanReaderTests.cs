using System.Text;

namespace Tandem.Files.Tests;

public class PlanReaderTests
{
    private static readonly LoadedBook Book = Typed.Read("order,a,b\nJ1,4,2\n=J2,5,3\n", Typed.OnClock);

    [Theory]
    [InlineData("machine\nM2\nM1\n")]
    [InlineData("Our plan\nJob;Machine\nJ1;m2\n'=J2;1\nTotal;\n")]
    [InlineData("""["M2", "M1"]""")]
    [InlineData(
        """{"status": "optimal", "machines": [{}], "orders": [{"order": "J1", "machine": "M2"}, {"order": "=J2", "machine": "M1"}]}"""
    )]
    [InlineData(
        """{"formatVersion": 1, "completion": 9, "plan": {"orders": [{"machine": "M2"}, {"machine": "M1"}]}}"""
    )]
    public void Machines_alone_are_a_plan(string text)
    {
        LoadedPlan plan = Read(text);
        Assert.Equal([Machine.M2, Machine.M1], plan.Orders.Select(order => order.Machine));

        // J1 takes M2 until 6, by when M1 has roughed J2, which then finishes in 3.
        Verification verification = Verifier.Verify(Book.Book, plan.Orders, null);
        Assert.Empty(verification.Violations);
        Assert.Equal(9, verification.Value);
    }

    [Theory]
    [InlineData("machine,roughing_start,roughing_end,finishing_start,finishing_end\nM2,0,4,4.5,6.5\n")]
    [InlineData("Machine;Roughing start;Roughing end (s);Finishing start;Completion\nM2;0;240;4,5;6 min 30 s\n")]
    [InlineData(
        "machine,roughing_start_at,roughing_end_at,finishing_start_at,finishing_end\nM2,2026-03-27T06:00:00+01:00,2026-03-27T05:04Z,27.03.2026 06:04:30,2026-03-27 06:06:30\n"
    )]
    [InlineData(
        """[{"machine": "M2", "roughingStart": 0, "roughingEndAt": "2026-03-27T06:04", "finishingStart": 4.5, "finishingEnd": 6.500000000000001}]"""
    )]
    public void Times_may_be_numbers_or_clock_times(string text) =>
        Assert.Equal(
            new ProposedOrder(Machine.M2)
            {
                RoughingStart = 0,
                RoughingEnd = 4,
                FinishingStart = 4.5m,
                FinishingEnd = 6.5m,
            },
            Assert.Single(Read(text).Orders)
        );

    [Fact]
    public void A_time_that_needs_more_than_six_decimals_keeps_them()
    {
        LoadedBook book = Typed.Read("a,b\n27 s,0\n", new() { Unit = TimeUnit.Days });
        Assert.Equal(
            new Rational(27, 86_400),
            Read("machine,roughing_end\nM1,0.0003125\n", book).Orders[0].RoughingEnd
        );
    }

    [Fact]
    public void The_books_options_do_not_override_what_the_plan_shows()
    {
        LoadedBook book = Typed.Read(
            Typed.EncodingNamed("gb18030").GetBytes("订单;a;b\n齿轮;1,125;0\n"),
            new() { Encoding = "gb18030", DecimalSeparator = ',' }
        );
        Assert.Equal(
            new ProposedOrder(Machine.M1) { Label = "齿轮", RoughingEnd = 1.125m },
            Read("order,machine,roughing_end\n齿轮,M1,1.125\n", book).Orders[0]
        );
    }

    [Fact]
    public void The_sheet_called_plan_is_read_and_its_first_headers_win()
    {
        byte[] bytes = new MadeWorkbook()
            .Sheet(
                "M1",
                [
                    ["order", "machine"],
                    ["J9", "M1"],
                ]
            )
            .Sheet(
                "Plan",
                [
                    ["order", "machine", "ID", "Machine"],
                    ["J1", "M2", "x", "y"],
                ]
            )
            .Bytes();
        Assert.Equal(
            new ProposedOrder(Machine.M2) { Label = "J1" },
            Assert.Single(PlanReader.Read(bytes, "plan", Book).Orders)
        );
    }

    [Fact]
    public void Only_a_quote_may_have_one_order_more_than_the_book()
    {
        const string Plan = """{"orders": [{"machine": "M2"}, {"machine": "M1"}, {"machine": "M1"}]}""";
        LoadedPlan quoted = Read($$"""{"plan": {{Plan}} }""");
        Assert.Equal((2, 3), (quoted.Orders.Count, Read(Plan).Orders.Count));
        Assert.Contains("only the others were checked", Assert.Single(quoted.Notices).Message);
    }

    [Fact]
    public void An_accent_stored_apart_is_the_same_label()
    {
        LoadedBook book = Typed.Read("order,a,b\nÄ1,1,1\nÄ2,1,1\n");
        Assert.Equal(
            ["Ä1", "A\u03012"],
            Read("order,machine\nA\u03081,M1\nA\u03012,M1\n", book).Orders.Select(order => order.Label)
        );
    }

    [Fact]
    public void A_workshops_plan_has_an_index_a_finishing_machine_setups_and_a_completion()
    {
        const string Text =
            "index,order,machine,finishing_machine,roughing_setup_start,roughing_setup_end,"
            + "finishing_setup_start,finishing_setup_end,completion\n1,'=J2,M1,M3,1,2,3,4,5\n0,J1,3,M2,,,,,\n";
        LoadedBook book = Typed.Read("order,a,b\nJ1,4,2\n=J2,5,3\n", new() { Finishers = 2 });
        var first = new ProposedOrder(Machine.M1)
        {
            Index = 1,
            Label = "=J2",
            FinishingMachine = Machine.M3,
            RoughingSetupStart = 1,
            RoughingSetupEnd = 2,
            FinishingSetupStart = 3,
            FinishingSetupEnd = 4,
            Completion = 5,
        };
        Assert.Equal([first, new ProposedOrder(Machine.M3) { Index = 0, Label = "J1" }], Read(Text, book).Orders);
    }

    [Fact]
    public void A_guarded_label_is_found_wherever_it_has_moved() =>
        Assert.Equal(["=J2", "J1"], Read("order,machine\n'=J2,M1\nJ1,M1\n").Orders.Select(order => order.Label));

    [Theory]
    [InlineData("a,b,Index,completion\n4,2,7,50\n", "7,50")]
    [InlineData("a,b\n4,2\n", "1,half")]
    public void An_older_plans_own_index_and_completion_are_not_checked(string book, string cells) =>
        Assert.Equal(
            new ProposedOrder(Machine.M1) { FinishingEnd = 6 },
            Read($"machine,finishing_end,Index,completion\nM1,6,{cells}\n", Typed.Read(book)).Orders[0]
        );

    [Fact]
    public void A_wrong_label_is_left_for_the_verifier() =>
        Assert.Equal("'J2", Read("order,machine\n'J2,M1\n").Orders[0].Label);

    [Theory]
    [InlineData("machine,Start,End\nM1,0,9\n", "not checked: \"Start\", \"End\"")]
    [InlineData("machine,finishing_end,finishing_end_at\nM1,6,2026-03-27 09:00\n", "means 2026-03-27T06:06:00+01:00")]
    public void Times_that_go_unchecked_are_pointed_out(string text, string notice) =>
        Assert.Contains(notice, Assert.Single(Read(text).Notices).Message);

    [Theory]
    [InlineData("order,a,b\nJ1,4,2\n", "no machine column")]
    [InlineData("order,machine\n", "no orders")]
    [InlineData("order,machine\nJ1,M3\n", "row 2, column machine: found \"M3\"")]
    [InlineData("index,machine\n0.5,M1\n", "row 2, column index: found \"0.5\"")]
    [InlineData("order,machine\nJ1,\n", "row 2, column machine: it is blank")]
    [InlineData("machine,finishing_end\nM1,soon\n", "row 2, column finishing_end")]
    [InlineData("""{"formatVersion": 2, "orders": []}""", "formatVersion is 2")]
    public void A_bad_plan_is_refused(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Read(text)).Message);

    private static LoadedPlan Read(string text, LoadedBook? book = null) =>
        PlanReader.Read(Encoding.UTF8.GetBytes(text), "plan", book ?? Book);
}
