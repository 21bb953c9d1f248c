using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

/// <summary>Time 0 is 06:00 on 27 March 2026, so 28 March ends after 42 hours, and its 14:30 comes after 32.5.</summary>
public class DisguisedDateTests
{
    [Theory]
    [InlineData("260328")]
    [InlineData("280326")]
    [InlineData("28032026")]
    [InlineData("0328")]
    [InlineData("20260328\n1;1;600")]
    [InlineData("28.3\n1,5;1;29.3")]
    [InlineData("28.03.")]
    [InlineData("3/28")]
    [InlineData("28-Mar")]
    [InlineData("Sat, March 28th")]
    [InlineData("3月28号")]
    [InlineData("2026/3/28(土)")]
    [InlineData("2026年3月28日 星期六")]
    [InlineData("samedi 28 mars 2026")]
    public void A_clear_date_is_read(string cells) =>
        Assert.Equal(42 * 60, ReadBothWays($"a;b;due\n1;1;{cells}\n", OnClock).Book[0].Due);

    [Theory]
    [InlineData("Sa, 28.03.2026 14.30 Uhr")]
    [InlineData("28/03/2026 à 14h30")]
    [InlineData("2026/3/28 下午2:30")]
    [InlineData("2026年3月28日14时30分")]
    [InlineData("3月28号下午2点半")]
    [InlineData("2026/3/28(土) 14:30")]
    public void A_time_of_day_is_read_as_each_country_writes_it(string cell) =>
        Assert.Equal(1950, Read($"a;b;due\n1;1;{cell}\n", OnClock).Book[0].Due);

    [Fact]
    public void A_missing_year_is_the_one_near_the_start()
    {
        LoadedBook loaded = Read("a (h),b (h),due\n1,1,2 Jan\n1,1,29 Dec\n", new() { Start = "2026-12-31T00:00" });
        Assert.Equal([72, -24], loaded.Book.Select(order => order.Due!.Value));
        loaded.AssertNoticed("has no year");
    }

    [Theory]
    [InlineData("3.28\n1,1,4.2", "days and months")]
    [InlineData("2026-03-28\n1,1,3.25", "among dates")]
    [InlineData("260328\n1,1,260329\n1,1,26041", "none near the start")]
    [InlineData("202613\n1,1,202614", "week")]
    [InlineData("13.2026", "week")]
    [InlineData("KW 13", "week")]
    [InlineData("2026-W13", "week")]
    [InlineData("13/2026", "week")]
    [InlineData("第13周", "week")]
    public void A_doubtful_one_is_asked_about(string cells, string reason) =>
        Assert.Contains(reason, Problem($"a,b,due\n1,1,{cells}\n", OnClock).Message);

    [Fact]
    public void The_order_of_day_and_month_answers_the_question() =>
        Assert.Equal(
            42 * 60,
            ReadBothWays("a,b,due\n1,1,3.28\n", OnClock with { DateOrder = DateOrder.Mdy }).Book[0].Due
        );

    [Theory]
    [InlineData("a,b,due\nmin,min,KW\n1,1,13\n", "")]
    [InlineData("a,b,Lieferwoche\n1,1,13\n", "due=Lieferwoche")]
    public void A_column_of_weeks_is_refused(string text, string mapping) =>
        Assert.Contains(
            "counts weeks",
            Problem(text, OnClock with { Columns = mapping == "" ? [] : [mapping] }).Message
        );

    [Theory]
    [InlineData("480\n1,1,330", 480, "2026-03-27 14:00")]
    [InlineData("4.5\n1,1,3.25", 4.5, "2026-03-27 06:04")]
    [InlineData("3.28\n1,1,90", 3.28, "2026-03-27 06:03")]
    public void Plain_numbers_stay_valid_and_the_first_is_shown(string cells, double minutes, string shown)
    {
        LoadedBook loaded = Read($"a,b,due\n1,1,{cells}\n", OnClock);
        Assert.Equal((decimal)minutes, loaded.Book[0].Due);
        loaded.AssertNoticed(shown);
    }

    [Theory]
    [InlineData("Due,Due time", "3/28/2026,2:30 PM")]
    [InlineData("Due time,Due date", "14:30,2026-03-28")]
    [InlineData("Liefertermin,Uhrzeit", "28.03.2026,14.30 Uhr")]
    [InlineData("交货日期,交货时间", "2026/3/28,14:30:00")]
    public void A_time_of_day_may_have_its_own_column(string headers, string cells) =>
        Assert.Equal(1950, ReadBothWays($"a,b,{headers}\n1,1,{cells}\n", OnClock).Book[0].Due);

    [Fact]
    public void A_time_that_is_something_elses_is_not_joined() =>
        Assert.Equal(42 * 60, Read("a,b,due,Packing time\n1,1,2026-03-28,0:30\n", OnClock).Book[0].Due);
}
