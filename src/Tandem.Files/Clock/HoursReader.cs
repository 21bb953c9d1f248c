using NodaTime;

namespace Tandem.Files;

/// <summary>Reads the working hours in a shop file, which are written alike for the whole shop and for one machine.</summary>
internal static class HoursReader
{
    private const int Never = 2200;
    private const string ExpectedDate =
        "a date whose day and month cannot be swapped, such as 2026-04-03 or 2026-04-03T08:00";
    private const string OrYearly = ", or a month and day such as 12-25 for every year";

    public static IReadOnlyList<string> Keys { get; } = ["shifts", "closed", "open"];

    /// <summary>The hours among an object's members. For a machine, <paramref name="ofShop"/> are those it adds to.</summary>
    public static WorkingHours Read(Dictionary<string, ShopNode> members, WorkingHours ofShop)
    {
        ShopNode? shifts = members.GetValueOrDefault("shifts");
        if (shifts is { IsEmptyList: true })
            shifts.Refuse("there are no shifts, so the machine never opens; add one, or leave out \"shifts\".");

        ShopNode? closed = members.GetValueOrDefault("closed");
        List<ShopNode> closedItems = closed?.Items() ?? [];
        List<ShopNode> openItems = members.GetValueOrDefault("open")?.Items() ?? [];
        var hours = new WorkingHours
        {
            Shifts = shifts?.Items().SelectMany(ReadShifts).Distinct().ToList(),
            Closed =
            [
                .. closedItems
                    .Where(item => !IsYearly(item))
                    .Select(item => ReadSpan(item, ExpectedDate + OrYearly))
                    .OfType<CalendarSpan>(),
            ],
            ClosedYearly = [.. closedItems.Where(IsYearly).Select(ReadYearly).OfType<YearlySpan>()],
            Open = [.. openItems.Select(item => ReadSpan(item, ExpectedDate)).OfType<CalendarSpan>()],
        };
        if (YearlySpan.CoverTheYear(hours.Within(ofShop).ClosedYearly))
            closed?.Refuse("every day of the year is closed, so the machine never opens.");
        return hours;
    }

    private static List<Shift> ReadShifts(ShopNode node)
    {
        Dictionary<string, ShopNode> members = node.Members("days", "from", "to");
        ShopNode? days = Required(node, members, "days");
        if (days is { IsEmptyList: true })
            days.Refuse("there are no days, so the shift never opens; expected days such as \"Mon\".");
        List<DayOfWeek> weekdays =
        [
            .. days?.Items()
                .Select(day => day.Parse(Weekday, "Mon, Tue, Wed, Thu, Fri, Sat or Sun"))
                .OfType<DayOfWeek>()
                ?? [],
        ];
        TimeSpan? from = Time("from");
        TimeSpan? to = Time("to");
        if (from == TimeSpan.FromDays(1))
            members["from"].Expected("a time before 24:00");
        if (from is null || to is null)
            return [];
        return weekdays.ConvertAll(day => new Shift(
            day,
            from.Value,
            to > from ? to.Value : to.Value + TimeSpan.FromDays(1)
        ));

        TimeSpan? Time(string key) =>
            Required(node, members, key)
                ?.Parse(text => DateText.ParseTimeOfDay(WrittenNumber.Plain(text)), "a time of day such as \"06:00\"");
    }

    private static CalendarSpan? ReadSpan(ShopNode node, string expectedDate)
    {
        if (node.IsText)
        {
            if (node.Parse(Date, expectedDate) is not { } day)
                return null;
            return day.HasTime
                ? Refused("a date alone for a whole day, or an object with from and to")
                : new CalendarSpan(day, day.AsEnd());
        }

        Dictionary<string, ShopNode> members = node.Members("from", "to");
        Moment? from = Required(node, members, "from")?.Parse(Date, expectedDate);
        Moment? to = Required(node, members, "to")?.Parse(Date, ExpectedDate)?.AsEnd();
        if (from is not { } first || to is not { } last)
            return null;
        if (last.Local.Year >= Never)
            return Refused($"an end before the year {Never}, since a machine that never opens again cannot be planned");
        TimeSpan length = last.Local - first.Local - (last.Offset - first.Offset ?? TimeSpan.Zero);
        return length > TimeSpan.Zero ? new CalendarSpan(first, last) : Refused("a \"to\" that is after its \"from\"");

        CalendarSpan? Refused(string expected)
        {
            node.Expected(expected);
            return null;
        }
    }

    private static bool IsYearly(ShopNode node)
    {
        ShopNode? firstDay = node.IsObject ? node.Peek("from") : node;
        return firstDay is { IsText: true } && YearlySpan.ParseDay(firstDay.Value.GetString()!) is not null;
    }

    private static YearlySpan? ReadYearly(ShopNode node)
    {
        if (node.IsText)
            return Day(node) is { } day ? new YearlySpan(day, day) : null;
        Dictionary<string, ShopNode> members = node.Members("from", "to");
        AnnualDate? first = Day(Required(node, members, "from"));
        AnnualDate? last = Day(Required(node, members, "to"));
        return first is null || last is null ? null : new YearlySpan(first.Value, last.Value);

        static AnnualDate? Day(ShopNode? text) =>
            text?.Parse(YearlySpan.ParseDay, "a month and day such as 12-26, since \"from\" has no year");
    }

    private static ShopNode? Required(ShopNode parent, Dictionary<string, ShopNode> members, string key)
    {
        if (parent.IsObject && !members.ContainsKey(key))
            parent.Refuse($"\"{key}\" is missing.");
        return members.GetValueOrDefault(key);
    }

    private static Moment? Date(string text) => DateText.ParseUnambiguous(WrittenNumber.Plain(text));

    private static DayOfWeek? Weekday(string text) =>
        Enum.GetValues<DayOfWeek>()
            .Cast<DayOfWeek?>()
            .FirstOrDefault(day =>
                HeaderText.KeyOf(text) is { Length: >= 3 } key
                && $"{day}".StartsWith(key, StringComparison.OrdinalIgnoreCase)
            );
}
