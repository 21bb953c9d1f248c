using System.Text;

namespace Tandem.Files.Tests;

public class ShopFileTests
{
    // Friday 27 March 2026, 06:00 in Berlin. The clocks go forward on Sunday at 02:00, which is 44 hours later.
    private static readonly ShopClock Friday = new(
        new DateTimeOffset(2026, 3, 27, 5, 0, 0, TimeSpan.Zero),
        TimeUnit.Hours,
        "Europe/Berlin"
    );

    [Theory]
    [InlineData(
        """{"shifts": [{"days": ["Fri"], "from": "06:00", "to": "11:30"}, {"days": ["friday"], "from": "12:00", "to": "24:00"}]}""",
        "5.5-6 18-167"
    )]
    [InlineData("""{"shifts": [{"days": ["Thu", "Sat"], "from": "22:00", "to": "7:00"}]}""", "1-40 48-159")]
    [InlineData("""{"shifts": [{"days": ["Fri"], "from": "08:00", "to": "08:00"}]}""", "0-2 26-169")]
    [InlineData("""{"shifts": [{"days": ["Sun"], "from": "02:30", "to": "04:00"}]}""", "0-44.5 45-211.5")]
    [InlineData(
        """{"closed": [{"from": "2026-03-27T10:00", "to": "2026-03-27T12:00"}, {"from": "2026-03-01", "to": "2026-03-27T07:00"}]}""",
        "0-1 4-6"
    )]
    [InlineData("""{"closed": ["2026-03-28", {"from": "2026-03-29", "to": "2026-03-29"}]}""", "18-65")]
    [InlineData(
        """{"shifts": [{"days": ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"], "from": "06:00", "to": "06:00"}], "closed": ["2026-03-28"]}""",
        "18-42"
    )]
    public void Shifts_and_closed_spans_become_closed_hours(string machine, string firstPeriods) =>
        Assert.Equal(
            firstPeriods,
            string.Join(
                ' ',
                WithM1(machine).Closed(Machine.M1, Friday)!.Take(2).Select(period => $"{period.Start}-{period.End}")
            )
        );

    [Fact]
    public void Only_a_machine_with_a_calendar_needs_a_start()
    {
        Shop shop = Read(
            """{"formatVersion": 1, "machines": {"M1": {"name": "Lathe"}, /* on holiday */ "M2": {"closed": ["2026-04-03"],}}}"""
        );
        Assert.Equal(("Lathe", null), (shop.NameOf(Machine.M1), shop.NameOf(Machine.M2)));
        Assert.Null(shop.Closed(Machine.M1, null));
        Assert.Equal(
            Setting.Start,
            Assert.Throws<InputException>(() => shop.Closed(Machine.M2, null)).Problems[0].SettledBy
        );
    }

    [Theory]
    [InlineData("""{"shifts": []}""", "machines.M1.shifts: there are no shifts, so the machine never opens")]
    [InlineData("""{"shifts": [{"days": [], "from": "06:00", "to": "14:00"}]}""", "shifts[0].days: there are no days")]
    [InlineData("""{"closed": [{"from": "2026-01-01", "to": "9999-12-31"}]}""", "never opens")]
    [InlineData(
        """{"shifts": [{"days": ["Mon"], "from": "06:00", "to": "14:00"}], "closed": [{"from": "2026-01-01", "to": "9999-12-31"}]}""",
        "never opens"
    )]
    [InlineData("""{"shift": []}""", "unknown key \"shift\"; did you mean \"shifts\"?")]
    [InlineData("""{"name": "A", "name": "B"}""", "\"name\" twice")]
    [InlineData("""{"name": "M2"}""", "the other's name")]
    [InlineData(
        """{"shifts": [{"days": ["Mo"], "from": "06:00", "to": "14:00"}]}""",
        "shifts[0].days[0]: found \"Mo\""
    )]
    [InlineData("""{"shifts": [{"days": "Mon", "from": "06:00", "to": "14:00"}]}""", "expected a list")]
    [InlineData("""{"shifts": [{"days": ["Mon"], "from": 6, "to": "14:00"}]}""", "shifts[0].from: found 6")]
    [InlineData("""{"shifts": [{"days": ["Mon"], "from": "06:00", "to": "25:00"}]}""", "shifts[0].to: found \"25:00\"")]
    [InlineData("""{"shifts": [{"days": ["Mon"], "from": "06:00"}]}""", "\"to\" is missing")]
    [InlineData("""{"closed": [{"from": "2026-04-03T10:00", "to": "2026-04-03T09:00"}]}""", "after its \"from\"")]
    [InlineData("""{"closed": ["03/04/2026"]}""", "cannot be swapped")]
    public void A_bad_machine_is_refused_with_its_path(string machine, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<InputException>(() => WithM1(machine).Closed(Machine.M1, Friday)!.First()).Message
        );

    [Theory]
    [InlineData("", "no JSON")]
    [InlineData("[]", "expected an object")]
    [InlineData("{", "not valid")]
    [InlineData("""{"timeZone": "Berlin"}""", "such as Europe/Berlin")]
    [InlineData("""{"machines": {"M3": {}}}""", "machines.M3: \"role\" is missing")]
    [InlineData("""{"machines": {"M3": {"role": "grinding"}}}""", "machines.M3.role: found \"grinding\"")]
    [InlineData("""{"machines": {"M1": {"role": "finishing"}}}""", "M1 always roughs")]
    [InlineData("""{"machines": {"M17": {"role": "roughing"}}}""", "at most 16 machines")]
    [InlineData(
        """{"machines": {"M2": {"name": "Mill"}, "M4": {"name": "mill", "role": "roughing"}}}""",
        "of M2 and M4"
    )]
    [InlineData("""{"machines": {"M5": {"name": "M1", "role": "roughing"}}}""", "the other's name")]
    [InlineData("""{"holidays": [], "formatVersion": 2}""", "formatVersion is 2")]
    public void A_bad_file_is_refused(string text, string reason) =>
        Assert.Contains(reason, Assert.Single(Assert.Throws<InputException>(() => Read(text)).Problems).ToString());

    [Theory]
    [InlineData("gb18030", "gb18030")]
    [InlineData("gb18030", "utf-8")]
    [InlineData("utf-8", "gb18030")]
    [InlineData("utf-16", "gb18030")]
    public void The_encoding_applies_to_whichever_of_shop_and_book_needs_it(string ofShop, string ofBook)
    {
        Shop shop = ShopReader.Read(
            Typed.EncodingNamed(ofShop).GetBytes("""{"machines": {"M1": {"name": "车床"}}}"""),
            "shop",
            "gb18030"
        );
        Order order = Typed
            .Read(
                Typed.EncodingNamed(ofBook).GetBytes("order,a,b,machine\n法兰,1,1,车床\n"),
                new() { Shop = shop, Encoding = "gb18030" }
            )
            .Book[0];
        Assert.Equal(("车床", "法兰", Machine.M1), (shop.NameOf(Machine.M1), order.Label, order.Machine));
    }

    private static Shop WithM1(string machine) => Read("{\"machines\": {\"M1\": " + machine + "}}");

    private static Shop Read(string text) => ShopReader.Read(Encoding.UTF8.GetBytes(text), "shop");
}
