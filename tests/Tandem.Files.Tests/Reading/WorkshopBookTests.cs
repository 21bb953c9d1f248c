using System.Text;
using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class WorkshopBookTests
{
    private static readonly ReadOptions Named = WithShop(
        """
        "M1": {"name": "Lathe"}, "M3": {"name": "Lathe 2", "role": "roughing"}, "M5": {"name": "Grinder", "role": "Finishing"}
        """
    );

    [Fact]
    public void Every_column_of_numbers_is_read_in_its_headers_unit()
    {
        foreach (Column column in Columns.All.Where(column => column is { IsTime: true, IsRequired: false }))
        {
            // No shop has M1 among its finishing machines, and an open order has no running task.
            if (column == Columns.DurationOn(TaskKind.Finishing, Machine.M1) || column == Columns.Remaining)
                continue;
            string text = $"roughing (min);finishing (min);{column.Name} (h)\n1;2;1,5\n";
            Assert.Equal(90, column.Get!(Read(text, new() { Finishers = 15 }).Book[0]));
        }
    }

    [Theory]
    [InlineData(3, 2, "M1 Roughing, M2 Finishing, M3 Roughing, M4 Roughing, M5 Finishing")]
    [InlineData(1, 2, "M1 Roughing, M2 Finishing, M3 Finishing")]
    [InlineData(2, 1, "M1 Roughing, M2 Finishing, M3 Roughing")]
    public void Counts_give_the_further_roughers_before_the_further_finishers(
        int roughers,
        int finishers,
        string expected
    )
    {
        MachineList machines = Read("a,b\n1,1\n", new() { Roughers = roughers, Finishers = finishers }).Machines;
        Assert.Equal(expected, string.Join(", ", machines.Select(machine => $"{machine.Id} {machine.Role}")));
    }

    [Fact]
    public void Counts_must_agree_with_a_shop_file_that_lists_machines()
    {
        const string Text = "a,b\n1,1\n";
        Assert.Equal(4, Read(Text, Named with { Roughers = 2, Finishers = 2 }).Machines.Count);
        Assert.Equal(Setting.Finishers, Problem(Text, Named with { Finishers = 1 }).InSetting);
        Assert.Equal(3, Read(Text, WithShop("") with { Roughers = 2 }).Machines.Count);
    }

    [Theory]
    [InlineData("M3", "M3")]
    [InlineData("machine 1 | m-5", "M1|M5")]
    [InlineData("lathe 2", "M3")]
    [InlineData("Lathe|2", "M1|M2")]
    [InlineData("Grinder (M5)|3.0|", "M3|M5")]
    [InlineData("any", "")]
    public void A_cell_and_an_option_name_machines_alike(string text, string expected)
    {
        LoadedBook loaded = Read($"a,b,machine\n1,1,{text}\n", Named);
        IReadOnlyList<Machine> option = loaded.Machines.Parse(
            new Setting("machine"),
            text,
            BookColumns.Named("machine")
        );
        Assert.Equal(expected, loaded.Book.Steps.MachinesNamed(Columns.Machine, 0).ToString());
        Assert.Equal(expected, string.Join('|', option));
    }

    [Theory]
    [InlineData("roughing_lathe_2")]
    [InlineData("Roughing on Lathe 2")]
    [InlineData("Lathe 2 roughing")]
    [InlineData("Roughing (M3)")]
    public void A_machines_name_stands_for_its_id_in_a_header(string header) =>
        Assert.Equal(7, Read($"a,b,{header}\n1,1,7\n", Named).Book[0].RoughingOn![Machine.M3]);

    [Fact]
    public void A_mapping_may_use_a_machines_name()
    {
        Order order = Read("a,b,Schleifen\n1,1,7\n", Named with { Columns = ["finishing_grinder=Schleifen"] }).Book[0];
        Assert.Equal(7, order.FinishingOn![Machine.M5]);
    }

    [Fact]
    public void A_machines_name_takes_no_other_columns_header()
    {
        ReadOptions options = WithShop(""" "M1": {"name": "Setup"}, "M2": {"name": "H"} """);
        Order order = Read("roughing_h,b,roughing_setup\n1,2,3\n", options).Book[0];
        Assert.Equal(new Order("1", 1, 2) { RoughingSetup = 3 }, order);
    }

    [Fact]
    public void The_first_machines_duration_is_the_general_one_only_if_that_is_absent()
    {
        Assert.Equal(new Order("1", 4, 2), Read("roughing_m1,finishing_m2\n4,2\n").Book[0]);
        Assert.Equal(new Order("1", 4, 2), Read("Roughing (Lathe),b\n4,2\n", Named).Book[0]);

        Order both = Read("roughing_m1,Roughing time,b,finishing_m2\n4,5,2,3\n").Book[0];
        Assert.Equal((5, 4), (both.Roughing, both.RoughingOn![Machine.M1]));
        Assert.Equal((2, 3), (both.Finishing, both.FinishingOn![Machine.M2]));
    }

    [Theory]
    [InlineData("transfer (h)", "by truck", "none of its cells")]
    [InlineData("roughing_setup", "2026-03-27", "none of its cells")]
    [InlineData("finishing_machine", "Grinder 4", "none of its cells")]
    [InlineData("finishing_machine", "4711", "none of its cells")]
    [InlineData("roughing_m3", "7", "the shop has no M3")]
    [InlineData("finishing_m1", "7", "M1 only roughs")]
    public void An_older_books_own_column_is_carried_through(string header, string cell, string cause)
    {
        LoadedBook loaded = Read($"order,a,b,{header}\nJ1,4,2,{cell}\nJ2,1,1,-\nTotal,5,3,0\n");
        Assert.Equal([new Order("J1", 4, 2), new Order("J2", 1, 1)], loaded.Book);
        Assert.Null(loaded.Unit);
        Assert.Equal(cell, Assert.Single(loaded.OtherColumns).Text(0));
        loaded.AssertNoticed(cause);
        loaded.AssertNoticed("was left unused");
    }

    [Fact]
    public void Two_headers_for_an_added_column_leave_it_unused()
    {
        LoadedBook loaded = Read("a,b,Part family,Product family\n4,2,x,y\n");
        Assert.Null(loaded.Book[0].Family);
        loaded.AssertNoticed("neither was used");
    }

    [Fact]
    public void Families_setups_and_transfers_are_used_and_still_carried_through()
    {
        LoadedBook loaded = Read("a,b,family,roughing_setup,transfer\n4,2,007,3,1\n1,1,-,,\n");
        Assert.Equal(
            [
                new Order("1", 4, 2)
                {
                    Family = "007",
                    RoughingSetup = 3,
                    Transfer = 1,
                },
                new Order("2", 1, 1),
            ],
            loaded.Book
        );
        Assert.Equal(["007", "3", "1"], loaded.OtherColumns.Select(column => column.Text(0)));
        Assert.Empty(loaded.Notices);
    }

    [Fact]
    public void Sums_by_family_are_no_orders()
    {
        const string Text =
            "family,a,b,transfer\nX,4,2,1\nX,1,2,1\nX total,5,4,2\nY,7,1,1\nY total,7,1,1\nTotal,12,5,3\n";
        Assert.Equal("1 4 2, 2 1 2, 3 7 1", Read(Text).Orders());
    }

    [Theory]
    [InlineData("machine", "M4", "row 2, column machine: found \"M4\", which the shop does not have")]
    [InlineData("machine", "|", "row 2, column machine: found \"|\", so no machine may do this order")]
    [InlineData("finishing_machine", "M2|Lathe", "found \"Lathe\", which only roughs; expected M2 or Grinder (M5)")]
    [InlineData("finishing_machine", "M17", "found \"M17\", which the shop does not have")]
    [InlineData("finishing_machine", "M2/M5", "or several apart by |")]
    [InlineData("roughing_m4", "7", "row 1, column roughing_m4: the shop has no M4")]
    [InlineData("finishing_lathe", "7", "row 1, column finishing_lathe: M1 only roughs")]
    [InlineData("roughing_m17", "7", "row 1, column roughing_m17: a shop has at most 16 machines")]
    [InlineData("transfer", "-1", "row 2, column transfer: found \"-1\", which is negative")]
    [InlineData("transfer", "5\n1,1,by truck", "(--column transfer= leaves the column out)")]
    public void A_bad_workshop_column_is_refused_with_its_place(string header, string cell, string reason) =>
        Assert.Contains(reason, Problem($"a,b,{header}\n1,1,{cell}\n", Named).ToString());

    [Theory]
    [InlineData("transfer=x", "by truck")]
    [InlineData("roughing_m3=x", "7")]
    public void A_column_that_was_asked_for_is_never_left_unused(string mapping, string cell) =>
        Assert.Equal("x", Problem($"a,b,x\n1,1,{cell}\n", new() { Columns = [mapping] }).Column);

    [Fact]
    public void A_machine_id_is_an_error_in_a_two_machine_shop_too() =>
        Assert.Contains("which the shop does not have", Problem("a,b,finishing_machine\n1,1,M4\n").Message);

    private static ReadOptions WithShop(string machines) =>
        new() { Shop = ShopReader.Read(Encoding.UTF8.GetBytes($$"""{"machines": { {{machines}} } }"""), "shop") };
}
