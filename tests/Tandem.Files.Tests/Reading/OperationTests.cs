using System.Text;
using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class OperationTests
{
    private const string ErpNext = """
        ID,Qty To Manufacture,Status,Created On,ID (Operations),Operation (Operations),Workstation (Operations),Time (Operations),Status (Operations)
        WO-4,5,Stopped,2026-03-13 09:00:00,d1,Welding,Bench,,Pending
        WO-3,20,Not Started,2026-03-12 09:00:00,c1,Turning,Lathe,60,Pending
        ,,,,c2,Milling,Lathe,15,Pending
        ,,,,c3,Grinding,Grinder,120,Pending
        WO-2,10,In Process,2026-03-11 10:30:00,b1,Turning,Lathe,100,Completed
        ,,,,b2,Milling,Lathe,50,Work in Progress
        ,,,,b3,Grinding,Grinder,45,Pending
        ,,,,b4,Packing,Bench,10,Pending
        WO-1,15,In Process,2026-03-10 08:15:00,a1,Turning,Lathe,90,Completed
        ,,,,a2,Grinding,Grinder,30,Pending
        WO-0,15,In Process,2026-03-09 08:15:00,z1,Turning,Lathe,90,Completed
        ,,,,z2,Grinding,Grinder,30,Completed
        ,,,,z3,Packing,Bench,10,Pending
        """;

    [Fact]
    public void An_export_gives_each_order_its_work_its_progress_and_its_place()
    {
        ReadOptions options = new()
        {
            Operations = ["roughing=Turning", "roughing=milling", "finishing=Grinding", "skip=Packing"],
            Shop = ShopReader.Read("""{"machines": {"M1": {"name": "Lathe"}}}"""u8.ToArray(), "shop"),
        };
        LoadedBook loaded = ReadBothWays(ErpNext, options);
        Assert.Equal(
            [
                new Order("WO-1", 0, 30) { Status = OrderStatus.Roughed },
                new Order("WO-2", 50, 45) { Status = OrderStatus.Roughing, Machine = Machine.M1 },
                new Order("WO-3", 75, 120) { Status = OrderStatus.Open },
            ],
            loaded.Book
        );
        Assert.Equal([10, 6, 3], Enumerable.Range(0, 3).Select(loaded.RowOf));
        Assert.Equal([new(2, OrderStatus.Hold), new(12, OrderStatus.Done)], loaded.LeftOut);
    }

    [Fact]
    public void Operations_without_a_task_are_listed_and_asked_about()
    {
        BookGrid grid = BookReader.ReadGrid(Encoding.UTF8.GetBytes(ErpNext), "book", new());
        Assert.Equal(Setting.Operation, Assert.Single(grid.Problems).SettledBy);
        Assert.Equal(["Turning", "Milling", "Grinding", "Packing"], grid.Operations);
    }

    [Fact]
    public void The_same_two_operations_in_every_order_are_taken_in_that_sequence()
    {
        LoadedBook loaded = ReadBothWays(
            "Reference,State,Work Orders/Work Order,Work Orders/Real Duration,Work Orders/Expected Duration,Work Orders/Status\n"
                + "MO/2,Confirmed,Turning,0,90,To Do\n,,Grinding,0,30,Blocked\nMO/1,In Progress,Turning,7,150,Finished\n,,Grinding,0,45,In Progress\n"
        );
        Assert.Equal("MO/2 90 30, MO/1 0 45", loaded.Orders());
        Assert.Equal(OrderStatus.Finishing, loaded.Book[1].Status);
        loaded.AssertNoticed("\"Turning\" was read as roughing");
        loaded.AssertNoticed("newest order may be first");
    }

    [Theory]
    [InlineData("A,Turning,1\nA,Grinding,2\nB,Grinding,3\nB,Turning,4")]
    [InlineData("A,Turning,1\nA,Grinding,2\nB,Turning,4")]
    [InlineData("A,Finishing,1\nA,Packing,2")]
    public void Any_other_routes_are_asked_about(string rows) =>
        Assert.Equal(Setting.Operation, Problem($"order,operation,duration\n{rows}\n").SettledBy);

    [Fact]
    public void Rows_may_come_in_any_sequence_and_add_up_exactly()
    {
        LoadedBook loaded = ReadBothWays(
            "order,operation,duration (h),due\nB,Finishing,0:20,\nA,Roughing,1,9\nB,Roughing,2,7\nA,finishing,3,9\nB,Finishing,20 min,\nTotal,,6:40,\n"
        );
        Assert.Equal(
            [new Order("B", 2, new Rational(2, 3)) { Due = 7 }, new Order("A", 1, 3) { Due = 9 }],
            loaded.Book
        );
    }

    [Fact]
    public void An_operation_may_be_timed_per_piece_and_have_its_machine_and_its_rest()
    {
        LoadedBook loaded = ReadBothWays(
            "order,qty,operation,time (min/pc),status,remaining,machine\nA,10,Roughing,3,running,12,M1\n,,Finishing,2,open,,\n"
        );
        Assert.Equal(
            new Order("A", 30, 20)
            {
                Status = OrderStatus.Roughing,
                Remaining = 12,
                Machine = Machine.M1,
            },
            Assert.Single(loaded.Book)
        );
    }

    [Fact]
    public void An_order_that_lacks_operations_is_pointed_out()
    {
        LoadedBook loaded = Read("order,operation,duration\nA,Roughing,4\nB,,\n");
        Assert.Equal("A 4 0", loaded.Orders());
        loaded.AssertNoticed("one task only");
        loaded.AssertNoticed("left out: \"B\"");
    }

    [Theory]
    [InlineData("due", ",Roughing,1,", 2, "belongs to")]
    [InlineData("due", "A,Roughing,1,\nA,,2,", 3, "takes this time")]
    [InlineData("due", "A,Roughing,1,\nA,Finishing,x,", 3, "expected a duration")]
    [InlineData("due", "A,Roughing,1,5\nA,Finishing,2,6", 3, "row 2 of the same order")]
    [InlineData("status", "A,Roughing,1,done\n,Finishing,2,", 2, "of the order or of this operation")]
    public void A_fault_names_its_operations_row(string last, string rows, int row, string reason)
    {
        InputProblem problem = Problem($"order,operation,duration,{last}\n{rows}\n");
        Assert.Equal(row, problem.Row);
        Assert.Contains(reason, problem.Message);
    }

    [Fact]
    public void A_Chinese_export_has_wide_brackets() =>
        Assert.Equal("A 4 2", Read("ID,工序（工序）,时间（工序）\nA,粗加工,4\n,精加工,2\n").Orders());

    [Fact]
    public void A_book_with_both_durations_keeps_its_own_operation_column() =>
        Assert.Equal("A 4 2, A 5 3", Read("order,operation,duration,a,b\nA,x,6,4,2\nA,y,8,5,3\n").Orders());

    [Theory]
    [InlineData("Turning")]
    [InlineData("polishing=Turning")]
    [InlineData("roughing=X|skip=x")]
    public void A_bad_setting_is_refused(string typed) =>
        Assert.Equal(Setting.Operation, Problem("a,b\n1,1\n", new() { Operations = typed.Split('|') }).InSetting);
}
