using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class DateTests
{
    // From 06:00 on 27 March to 14:30 on 28 March is 32.5 hours.
    [Theory]
    [InlineData("2026-03-28T14:30")]
    [InlineData("2026-03-28 14:30:00.000")]
    [InlineData("2026-03-28T13:30:00Z")]
    [InlineData("2026-03-28T08:30:00-05:00")]
    [InlineData("2026-03-28 19:00 +0530")]
    [InlineData("20260328T1430")]
    [InlineData("2026/3/28 14:30")]
    [InlineData("28.03.2026 14:30 Uhr")]
    [InlineData("28.03.26 14:30")]
    [InlineData("28/03/2026 14:30")]
    [InlineData("3/28/2026 2:30\u202FPM")]
    [InlineData("28-Mar-26 14:30")]
    [InlineData("Sat, 28 March 2026 14:30")]
    [InlineData("March 28th, 2026 at 2:30 p.m.")]
    [InlineData("28. März 2026, 14:30")]
    [InlineData("2026年3月28日 14:30")]
    public void A_date_is_read_in_the_usual_spellings(string cell) =>
        Assert.Equal(1950, Read($"a;b;due\n1;1;{cell}\n", OnClock).Book[0].Due);

    [Theory]
    [InlineData("2026-03-28")]
    [InlineData("20260328")]
    [InlineData("28 Mar 2026")]
    public void A_date_alone_begins_a_release_and_ends_a_due_date(string cell)
    {
        Order order = Read($"a,b,release,due,deadline\n1,1,{cell},{cell},{cell}\n", OnClock).Book[0];
        Assert.Equal((18 * 60, 42 * 60, 42 * 60), (order.Release, order.Due, order.Deadline));
    }

    // 3 April ends 8 days after 27 March begins, less the 6 hours to the start and the one that is skipped.
    [Theory]
    [InlineData("due", "28/03/26", 42)]
    [InlineData("due", "26-03-28", 42)]
    [InlineData("Due (dd/mm/yyyy)", "03/04/2026", (8 * 24) - 7)]
    [InlineData("Due (mm/dd/yy)", "04/03/26", (8 * 24) - 7)]
    [InlineData("Due (dd/mm/yyyy)", "03/28/2026", 42)]
    [InlineData("Due (h)", "28.03", 28.03)]
    public void The_header_or_the_start_settles_a_date(string header, string cell, double hours) =>
        Assert.Equal((decimal)hours * 60, Read($"a,b,{header}\n1,1,{cell}\n", OnClock).Book[0].Due);

    [Fact]
    public void Received_dates_without_a_year_are_pointed_out() =>
        Read("a,b,received\n1,1,28.03\n1,1,01.04\n").AssertNoticed("add the year");

    [Fact]
    public void A_date_of_zeros_is_blank_and_a_number_among_numbers_is_no_date() =>
        Assert.Equal(
            [null, null, 600, 46110],
            Read("a,b,due\n1,1,00.00.0000\n1,1,0000-00-00\n1,1,600\n1,1,46110\n", OnClock)
                .Book.Select(order => (int?)order.Due?.Numerator)
        );

    [Fact]
    public void The_day_on_which_the_clocks_go_forward_has_23_hours() =>
        Assert.Equal((42 + 23) * 60, Read("a,b,due\n1,1,2026-03-29\n", OnClock).Book[0].Due);

    [Fact]
    public void Before_the_start_an_order_is_ready_and_overdue()
    {
        Order order = Read("a,b,release,due\n1,1,2026-03-01,2026-03-26\n", OnClock).Book[0];
        Assert.Equal((0, -360), (order.Release, order.Due));
    }

    [Fact]
    public void The_last_day_of_all_is_a_date() =>
        Assert.True(
            Read("a,b,due\n1,1,31.12.9999\n1,1,9999-12-31\n", OnClock).Book.All(order => order.Due > 4_000_000_000)
        );

    [Fact]
    public void Day_and_month_that_could_be_swapped_are_asked_about()
    {
        const string Text = "a,b,release\n1,1,04/05/2026\n1,1,05/05/2026\n";
        Assert.Equal(Setting.DateOrder, Problem(Text, OnClock).SettledBy);

        // 4 May is 38 days after 27 March and 5 April 9, less the 6 hours to the start and the one that is skipped.
        Assert.Equal(((38 * 24) - 7) * 60, Read(Text, OnClock with { DateOrder = DateOrder.Dmy }).Book[0].Release);
        Assert.Equal(((9 * 24) - 7) * 60, Read(Text, OnClock with { DateOrder = DateOrder.Mdy }).Book[0].Release);
        Assert.Equal(((9 * 24) - 7) * 60, Read(Text + "1,1,05/13/2026\n", OnClock).Book[0].Release);
    }

    [Theory]
    [InlineData("13/04/2026\n1,1,04/14/2026", "\"13/04/2026\" in row 2")]
    [InlineData("29-03-28", "--date-order ymd")]
    [InlineData("03/04/26", "--date-order mdy")]
    [InlineData("28.03\n1,1,01.04", "days and months")]
    [InlineData("2026-02-30", "expected a number, or a date")]
    [InlineData("2026-03-28 25:00", "expected a number, or a date")]
    [InlineData("14:00", "time of day")]
    [InlineData("46109\n1,1,46112.5", "day numbers")]
    [InlineData("2026-03-29\n1,1,46110\n1,1,2026-03-30", "found \"46110\", which among dates")]
    [InlineData("29.03.2026\n1,1,46110.6041666667", "among dates")]
    public void A_doubtful_date_is_refused(string cells, string reason) =>
        Assert.Contains(reason, Problem($"a,b,due\n1,1,{cells}\n", OnClock).Message);

    [Theory]
    [InlineData("2026-03-29 02:30", (44 * 60) + 30, "skipped")]
    [InlineData("2026-10-25 02:30", (((212 * 24) - 5) * 60) + 30, "twice")]
    [InlineData("2026-03-28 00:00", 18 * 60, "midnight")]
    public void A_time_that_may_surprise_gets_a_notice(string cell, int minutes, string notice)
    {
        LoadedBook loaded = Read($"a,b,due\n1,1,{cell}\n", OnClock);
        Assert.Equal(minutes, loaded.Book[0].Due);
        loaded.AssertNoticed(notice);
    }

    [Fact]
    public void Dates_need_a_start_and_a_start_needs_a_unit()
    {
        const string Text = "a,b,due\n1,1,2026-03-28\n1,1,2026-03-29\n";
        Assert.Equal(Setting.Start, Problem(Text).SettledBy);
        Assert.Equal(Setting.Unit, Problem(Text, OnClock with { Unit = null }).SettledBy);
        Assert.Equal(42, Read("Roughing (h),b,due\n1,1,2026-03-28\n", OnClock with { Unit = null }).Book[0].Due);
    }

    [Theory]
    [InlineData("10", "9", "10", "-0.5")]
    [InlineData("13.03.2026", "02.03.2026 15:00", "13.03.2026", "28.02.2026")]
    [InlineData("2026-03-02T12:00Z", "2026-03-02T12:30+01:00", "2026-03-02T13:00+01:00", "2026-03-01")]
    public void Received_sets_the_sequence_with_ties_in_row_order(
        string first,
        string second,
        string third,
        string fourth
    )
    {
        LoadedBook loaded = Read(
            $"order,a,b,machine,note,received\nA,1,5,M1,a,{first}\nB,2,6,,b,{second}\nC,3,7,,c,{third}\n,4,8,M2,d,{fourth}\n"
        );
        Assert.Equal("4 4 8, B 2 6, A 1 5, C 3 7", loaded.Orders());
        Assert.Equal([Machine.M2, null, Machine.M1, null], loaded.Book.Select(order => order.Machine));
        Assert.Equal([5, 3, 2, 4], Enumerable.Range(0, 4).Select(loaded.RowOf));
        Assert.Equal(["d", "b", "a", "c"], Enumerable.Range(0, 4).Select(loaded.OtherColumns[0].Text));
    }

    [Theory]
    [InlineData("", "blank")]
    [InlineData("2026-03-01", "expected a number")]
    public void Received_must_be_of_one_kind_in_every_row(string cell, string reason) =>
        Assert.Contains(reason, Problem($"a,b,received\n1,1,5\n1,1,{cell}\n").Message);
}
