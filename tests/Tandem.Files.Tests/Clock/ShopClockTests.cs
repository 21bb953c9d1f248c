namespace Tandem.Files.Tests;

public class ShopClockTests
{
    [Theory]
    [InlineData("2026-03-29T00:00", "Europe/Berlin", 2, "2026-03-29T03:00:00+02:00")]
    [InlineData("2026-10-25T00:00", "europe/berlin", 2, "2026-10-25T02:00:00+02:00")]
    [InlineData("2026-10-25T00:00", "Europe/Berlin", 3, "2026-10-25T02:00:00+01:00")]
    [InlineData("2026-10-25T02:30+01:00", "Europe/Berlin", 0, "2026-10-25T02:30:00+01:00")]
    [InlineData("2026-03-27", null, -1, "2026-03-26T23:00:00+00:00")]
    [InlineData("27.03.2026 6:00", "Asia/Kolkata", 1, "2026-03-27T07:00:00+05:30")]
    [InlineData("2026-03-27T06:00Z", "America/New_York", 0, "2026-03-27T02:00:00-04:00")]
    [InlineData("2026-07-01T06:00", "GMT+8", 0, "2026-07-01T06:00:00+08:00")]
    [InlineData("2026-07-01T06:00", "utc +05:30", 0, "2026-07-01T06:00:00+05:30")]
    [InlineData("2026-07-01T06:00", "(UTC−3:30)", 0, "2026-07-01T06:00:00-03:30")]
    [InlineData("2026-07-01T06:00", "+0545", 0, "2026-07-01T06:00:00+05:45")]
    [InlineData("2026-07-01T06:00", "Etc/GMT+8", 0, "2026-07-01T06:00:00-08:00")]
    [InlineData("2026-07-01T06:00", "China Standard Time", 0, "2026-07-01T06:00:00+08:00")]
    [InlineData("2026-07-01T06:00", "w. europe standard time", 0, "2026-07-01T06:00:00+02:00")]
    public void Times_are_elapsed_time_shown_in_the_shops_zone(string start, string? zone, int hours, string shown)
    {
        ShopClock clock = Clock(start, zone);
        Assert.Equal(shown, clock.Iso(hours));
        Assert.Equal(hours, clock.TimeOf(clock.At(hours)));
        Assert.Equal(shown, Clock(start, clock.TimeZone).Iso(hours));
    }

    [Fact]
    public void Now_is_the_present_minute_in_the_shops_zone()
    {
        DateTimeOffset before = DateTimeOffset.UtcNow;
        DateTimeOffset start = Clock("Now", "Asia/Tokyo").Start;
        Assert.InRange(start, before.AddMinutes(-1), DateTimeOffset.UtcNow);
        Assert.Equal(0, start.Ticks % TimeSpan.TicksPerMinute);
        Assert.Equal(TimeSpan.FromHours(9), start.Offset);
    }

    [Fact]
    public void Parts_of_a_second_are_shown_to_the_microsecond()
    {
        ShopClock clock = Clock("2026-03-27T06:00", null);
        Assert.Equal("2026-03-27T06:20:00+00:00", clock.Iso(new Rational(1, 3)));
        Assert.Equal("2026-03-27T06:00:00.666667+00:00", clock.Iso(new Rational(1, 5400)));
    }

    [Fact]
    public void The_option_overrides_the_shops_zone()
    {
        ReadOptions options = new()
        {
            Start = "2026-03-27T06:00",
            Unit = TimeUnit.Hours,
            Shop = ShopReader.Read("""{"timeZone": "Asia/Tokyo"}"""u8.ToArray(), "shop"),
        };
        Assert.Equal("Asia/Tokyo", Typed.Read("a,b\n1,1", options).Clock!.TimeZone);
        Assert.Equal("UTC", Typed.Read("a,b\n1,1", options with { TimeZone = "UTC" }).Clock!.TimeZone);
    }

    [Theory]
    [InlineData("2026-03-29T02:30", "Europe/Berlin", "such as 2026-03-29T03:30+02:00")]
    [InlineData("2026-10-25T02:30", "Europe/Berlin", "as in 2026-10-25T02:30+02:00")]
    [InlineData("03/04/2026", null, "expected a date and time")]
    [InlineData("tomorrow", null, "expected a date and time")]
    [InlineData("2026-03-27", "Tokyo", "such as Asia/Tokyo")]
    [InlineData("2026-03-27", "(UTC+01:00) Amsterdam, Berlin", "such as Europe/Berlin")]
    [InlineData("2026-03-27", "Asia/GMT+8", "such as Europe/Berlin")]
    [InlineData("2026-03-27", "GMT+15", "or an offset such as")]
    public void A_doubtful_start_is_refused(string start, string? zone, string advice) =>
        Assert.Contains(advice, Assert.Throws<InputException>(() => Clock(start, zone)).Message);

    [Fact]
    public void A_time_past_the_year_9999_is_an_input_error() =>
        Assert.Throws<InputException>(() => Clock("2026-03-27", null).Iso(1_000_000_000));

    private static ShopClock Clock(string start, string? zone) =>
        Typed
            .Read(
                "a,b\n1,1",
                new()
                {
                    Start = start,
                    TimeZone = zone,
                    Unit = TimeUnit.Hours,
                }
            )
            .Clock!;
}
