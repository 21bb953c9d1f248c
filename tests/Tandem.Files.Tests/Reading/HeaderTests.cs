using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class HeaderTests
{
    [Theory]
    [InlineData("order,roughing,finishing,weight,roughing_m2,release,due,deadline,machine")]
    [InlineData("id,a,b,w,a2,release,due,deadline,machine")]
    [InlineData("job,A,B,W,A2,RELEASE,DUE,DEADLINE,MACHINE")]
    [InlineData("name, Roughing ,FINISHING*,Weight:,roughingM2,Release date,dueDate,Dead line,Pinned to")]
    [InlineData(
        "Order No.,Roughing time,Finishing-Time,Importance,Roughing (M2),Earliest start,Due date (yyyy-mm-dd),Deadline,Machine"
    )]
    [InlineData("订单,粗加工,精加工,权重,M2粗加工,最早开始,交期,截止日期,机器")]
    public void Every_column_is_found_by_its_names(string header) =>
        Assert.Equal(
            new Order("J1", 4, 2)
            {
                Weight = 3,
                RoughingM2 = 5,
                Release = 6,
                Due = 70,
                Deadline = 80,
                Machine = Machine.M2,
            },
            Assert.Single(Read(header + "\nJ1,4,2,3,5,6,70,80,m2\n").Book)
        );

    [Fact]
    public void Blank_cells_take_their_defaults() =>
        Assert.Equal(
            new Order("1", 4, 2),
            Assert.Single(Read("b,w,a2,release,due,deadline,machine,received,order,a\n2,,,,n/a,-,any,,,4\n").Book)
        );

    [Fact]
    public void Any_header_can_be_named_with_an_option()
    {
        const string Text = "Teil,Drehen (h),Fräsen,Weight\nWelle,2,30 min,12\n";
        InputException error = Refusal(Text);
        Assert.Contains("--column roughing=", error.Problems[0].Message);
        Assert.Contains("\"Fräsen\"", error.Problems[1].Message);

        LoadedBook loaded = Read(
            Text,
            new() { Columns = ["order=#1", "roughing=drehen", "finishing=Fräsen", "weight="] }
        );
        Assert.Equal(new Order("Welle", 2, 0.5m), Assert.Single(loaded.Book));
        Assert.Equal(TimeUnit.Hours, loaded.Unit);
        Assert.Equal("Weight", Assert.Single(loaded.OtherColumns).Header);
    }

    [Fact]
    public void A_loose_synonym_is_declared() =>
        Assert.Equal(
            "Read \"Delivery date\" as due.",
            Assert.Single(Read("Order No.,a,Finishing time,Delivery date\nJ1,1,2,3\n").Notices).Message
        );

    [Fact]
    public void A_steps_letter_is_not_a_unit() =>
        Assert.Null(Read("Op D,H\n1,2\n", new() { Columns = ["roughing=Op D", "finishing=H"] }).Unit);

    [Fact]
    public void A_named_header_is_no_longer_its_usual_column()
    {
        Order order = Assert.Single(Read("a,b,due\n1,2,9\n", new() { Columns = ["deadline=due"] }).Book);
        Assert.Equal(new Order("1", 1, 2) { Deadline = 9 }, order);
    }

    [Theory]
    [InlineData("roughing", "NAME=HEADER")]
    [InlineData("colour=a", "NAME=HEADER")]
    [InlineData("roughing=", "every book needs")]
    [InlineData("due=Termin", "no column \"Termin\"")]
    public void A_bad_mapping_is_refused(string mapping, string reason) =>
        Assert.Contains(reason, Problem("a,b\n1,2\n", new() { Columns = [mapping] }).Message);

    [Theory]
    [InlineData("roughing,finishing,a", "--column roughing=roughing")]
    [InlineData("roughing,finishing,Roughing", "--column roughing=roughing")]
    [InlineData("roughing,finishing,roughing", "--column roughing=#1")]
    [InlineData("Roughing (h),finishing,Roughing (min)", "--column \"roughing=Roughing (h)\"")]
    public void Two_headers_may_not_claim_one_column(string header, string remedy) =>
        Assert.Contains(remedy, Problem(header + "\n1,2,3\n").Message);

    [Fact]
    public void The_proper_name_wins_over_a_synonym_and_the_rest_is_carried_through()
    {
        LoadedBook loaded = Read("Name,Order,a,b,Delivery date,Due,\nShaft,J1,4,2,soon,9,x\n");
        Assert.Equal(new Order("J1", 4, 2) { Due = 9 }, Assert.Single(loaded.Book));
        Assert.Equal(
            [("Name", "Shaft"), ("Delivery date", "soon"), ("Column 7", "x")],
            loaded.OtherColumns.Select(column => (column.Header, column.Text(0)))
        );
        loaded.AssertNoticed("not used for planning: \"Name\", \"Delivery date\", \"Column 7\"");
    }

    [Theory]
    [InlineData("wieght", "weight")]
    [InlineData("Weight (kg)", "weight")]
    [InlineData("dealdine", "deadline")]
    [InlineData("released", "release")]
    [InlineData("Due (week)", "due")]
    public void A_near_miss_is_pointed_out_and_not_read(string header, string column)
    {
        LoadedBook loaded = Read($"a,b,{header}\n4,2,7\n");
        Assert.Equal(new Order("1", 4, 2), Assert.Single(loaded.Book));
        loaded.AssertNoticed($"\"{header}\" was not read as {column}.");
    }

    [Fact]
    public void A_misspelt_required_column_is_suggested() =>
        Assert.Contains("add --column roughing=Rouhging", Problem("Rouhging,b\n1,2\n").Message);

    [Fact]
    public void A_pin_may_use_the_shops_name_for_a_machine()
    {
        Shop shop = ShopReader.Read("""{"machines": {"M1": {"name": "Lathe"}}}"""u8.ToArray(), "shop");
        const string Text = "a,b,machine\n1,1,lathe\n1,1,2\n1,1,M1 (Lathe)\n";
        Assert.Equal(
            [Machine.M1, Machine.M2, Machine.M1],
            Read(Text, new() { Shop = shop }).Book.Select(order => order.Machine)
        );
        Assert.Equal([2, 4], Refusal(Text).Problems.Select(problem => problem.Row));
    }

    [Fact]
    public void Repeated_labels_are_kept_with_a_notice()
    {
        LoadedBook loaded = Read("order,a,b\nJ1,4,2\nJ2,1,9\nJ1,6,3\n");
        Assert.Equal("J1 4 2, J2 1 9, J1 6 3", loaded.Orders());
        loaded.AssertNoticed("its own order: \"J1\"");
    }
}
