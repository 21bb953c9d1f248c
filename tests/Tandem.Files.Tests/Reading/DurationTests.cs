using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class DurationTests
{
    [Theory]
    [InlineData("1:30", 5400)]
    [InlineData("01:30:15", 5415)]
    [InlineData("36:00", 129_600)]
    [InlineData("1 day, 2:00:00", 93_600)]
    [InlineData("1h 30m", 5400)]
    [InlineData("1h30", 5400)]
    [InlineData("1 hour and 30 minutes", 5400)]
    [InlineData("1,5 Std.", 5400)]
    [InlineData("1.5H", 5400)]
    [InlineData("90 min", 5400)]
    [InlineData("20min", 1200)]
    [InlineData("1d 1s", 86_401)]
    [InlineData("1小时30分钟", 5400)]
    [InlineData("PT1H30M", 5400)]
    [InlineData("P1DT0.5M", 86_430)]
    public void A_duration_is_exact_in_any_unit(string cell, int seconds) =>
        Assert.Equal(
            new Rational(seconds, 3600),
            Read($"a;b\n{cell};1\n", new() { Unit = TimeUnit.Hours }).Book[0].Roughing
        );

    [Theory]
    [InlineData("a,b\n1:30,0\n", "minutes", "1 90 0")]
    [InlineData("a,b\n1.5h,2 hours\n", "hours", "1 1.5 2")]
    [InlineData("a,b\n1.5h,30 s\n", "minutes", "1 90 0.5")]
    [InlineData("Roughing (h),Finishing [min]\n2,30\n", "hours", "1 2 0.5")]
    [InlineData("roughing_min,finishing\n2,30\n", "minutes", "1 2 30")]
    [InlineData("Roughing in minutes,finishingHours\n2,1:30\n", "minutes", "1 2 90")]
    [InlineData("粗加工（小时）,精加工（分钟）\n2,30\n", "hours", "1 2 0.5")]
    [InlineData("a,b\n(h),min\n2,30\n", "hours", "1 2 0.5")]
    public void Without_the_option_the_file_gives_the_unit_and_the_user_is_told(string text, string unit, string orders)
    {
        LoadedBook loaded = Read(text);
        Assert.Equal((unit, orders), (loaded.Unit?.Name(), loaded.Orders()));
        loaded.AssertNoticed($"Times are in {unit}");
    }

    [Fact]
    public void A_header_keeps_its_unit_and_the_option_gives_that_of_the_rest() =>
        Assert.Equal("1 120 30", Read("Roughing (h),Finishing\n2,30\n", new() { Unit = TimeUnit.Minutes }).Orders());

    [Theory]
    [InlineData("a,b\n1:30,45\n2,3\n")]
    [InlineData("Roughing (h),Finishing (min),Due\n1,30,8\n")]
    [InlineData("a,b,Due (days)\n40,20,2\n")]
    public void A_bare_number_among_times_with_units_is_asked_about(string text) =>
        Assert.Equal(Setting.Unit, Problem(text).SettledBy);

    [Theory]
    [InlineData("Hours turning", 240)]
    [InlineData("Drehen [Std] gesamt", 240)]
    [InlineData("Turning (h/order)", 240)]
    [InlineData("Std time", 4)]
    [InlineData("Second op", 4)]
    [InlineData("Op (D) time", 4)]
    public void A_unit_inside_a_mapped_header_counts(string header, int minutes) =>
        Assert.Equal(
            minutes,
            Read($"{header},b\n4,1\n", new() { Unit = TimeUnit.Minutes, Columns = ["roughing=#1"] }).Book[0].Roughing
        );

    [Theory]
    [InlineData("Roughing (weeks)", "not converted")]
    [InlineData("Roughing (min/pc)", "per piece")]
    public void A_measure_that_is_not_converted_is_pointed_out(string header, string notice) =>
        Read($"{header},b\n4,1\n", new() { Columns = ["roughing=#1", "quantity="] }).AssertNoticed(notice);

    [Fact]
    public void A_column_of_units_is_pointed_out() => Read("a,b,Unit\n4,2,h\n30,20,min\n").AssertNoticed("not applied");

    [Fact]
    public void A_colon_under_a_header_in_minutes_is_asked_about()
    {
        Assert.Contains("(mm:ss)", Problem("Roughing (min),b\n1:30,1\n").Message);
        Assert.Equal("1 1.5 90", Read("Roughing (mm:ss),Finishing (h:mm)\n1:30,1:30\n").Orders());
    }

    [Fact]
    public void An_option_is_read_like_a_cell()
    {
        LoadedBook loaded = Read("a;b\n1,5;2\n", OnClock);
        Assert.Equal(90, loaded.ParseSetting(new Setting("roughing"), "1:30", Columns.Roughing.Name));
        Assert.Equal(2.5m, loaded.ParseSetting(new Setting("roughing"), "2.5", Columns.Roughing.Name));
        Assert.Equal(2.5m, loaded.ParseSetting(new Setting("weight"), "2,5", Columns.Weight.Name));
        Assert.Equal(180, loaded.ParseSetting(new Setting("m1-ready"), "2026-03-27T09:00", Columns.Release.Name));
        Assert.Equal(18 * 60, loaded.ParseSetting(new Setting("due"), "27.03.2026", Columns.Due.Name));
    }

    [Theory]
    [InlineData("", "blank")]
    [InlineData("-1", "negative")]
    [InlineData("soon", "expected a duration")]
    [InlineData("1:30", "--unit")]
    public void A_bad_option_is_refused_under_its_own_name(string text, string reason)
    {
        InputException error = Assert.Throws<InputException>(() =>
            Read("a,b\n1,2\n").ParseSetting(new Setting("roughing"), text, Columns.Roughing.Name)
        );
        Assert.StartsWith("--roughing: ", error.Message);
        Assert.Contains(reason, error.Message);
    }
}
