using System.Text.Json;
using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>Reads a shop file, and reports all that is wrong with it at once.</summary>
internal static class ShopReader
{
    private const int Never = 2200;
    private const string ExpectedMachine = "expected M1 to M16, since a shop has at most 16 machines.";
    private const string ExpectedRole = "\"roughing\" or \"finishing\"";
    private const string ExpectedDate =
        "a date whose day and month cannot be swapped, such as 2026-04-03 or 2026-04-03T08:00";

    /// <summary>Reads the file, in <paramref name="encoding"/> if that is a legacy code page and the file is not Unicode.</summary>
    /// <exception cref="InputException">The file is not a valid shop file.</exception>
    public static Shop Read(ReadOnlyMemory<byte> bytes, string source, string? encoding = null)
    {
        bool needsEncoding =
            encoding is not null
            && !encoding.StartsWith("utf", StringComparison.OrdinalIgnoreCase)
            && !Utf8.IsValid(bytes.Span)
            && !bytes.Span.Contains((byte)0);
        var findings = new Findings(source);
        (ReadOnlyMemory<byte> utf8, bool isGuessed) = TableReader.IsWorkbook(bytes.Span)
            ? default
            : TextDecoder.ToUtf8(bytes, needsEncoding ? encoding : null, source);
        if (utf8.Span.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw new InputException(
                ProblemCode.BadFile,
                source,
                "found no JSON; expected a shop such as {\"timeZone\": \"Europe/Berlin\", \"machines\": {...}}."
            );
        }

        try
        {
            var reader = new Utf8JsonReader(utf8.Span, JsonInput.Options);
            var root = JsonElement.ParseValue(ref reader);

            // Anything after the value is an error, which this read raises.
            reader.Read();
            Shop shop = ReadShop(new ShopNode(root, "", findings), source) with { NeededEncoding = needsEncoding };
            findings.ThrowIfAny();
            return isGuessed
                ? shop with
                {
                    Notice = new Notice(
                        $"{source} is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8 or {Hint.Give(Setting.Encoding)}."
                    ),
                }
                : shop;
        }
        catch (JsonException error)
        {
            throw JsonInput.Invalid(error, source);
        }
        catch (InvalidOperationException)
        {
            throw JsonInput.BrokenEscape(source);
        }
    }

    private static Shop ReadShop(ShopNode root, string source)
    {
        Dictionary<string, ShopNode> members = root.Members(JsonInput.VersionKey, "timeZone", "machines");
        if (members.TryGetValue(JsonInput.VersionKey, out ShopNode? version))
            JsonInput.CheckVersion(version.Value, source);
        string? zone = members.TryGetValue("timeZone", out ShopNode? named)
            ? named.Parse(name => TimeZones.TryFind(name)?.Id, TimeZones.Expected(named.Value.ToString()))
            : null;
        ShopNode? listed = members.GetValueOrDefault("machines");
        Dictionary<string, ShopNode> nodes = listed?.Members(Enum.GetNames<Machine>(), _ => ExpectedMachine) ?? [];
        return new Shop(source, zone, ReadMachines(nodes)) { ListsMachines = nodes.Count > 0 };
    }

    private static MachineList ReadMachines(Dictionary<string, ShopNode> nodes)
    {
        List<MachineEntry> entries = [];
        foreach (Machine id in Enum.GetValues<Machine>())
        {
            if (nodes.TryGetValue(id.ToString(), out ShopNode? node))
                entries.Add(ReadMachine(id, node));
            else if (MachineList.Pair.Find(id) is { } plain)
                entries.Add(plain);
        }

        var machines = new MachineList([.. entries]);
        foreach (MachineEntry machine in machines)
        {
            // Both its name and its id must lead back to the machine.
            Machine byName = machine.Name is null ? machine.Id : machines.Named(machine.Name)!.Value;
            Machine other = byName == machine.Id ? machines.Named(machine.Id.ToString())!.Value : byName;
            if (other != machine.Id)
            {
                nodes[other.ToString()]
                    .Refuse(
                        $"of {other} and {machine.Id}, one has the other's name; expected names that tell them apart."
                    );
            }
        }

        return machines;
    }

    private static MachineRole ReadRole(Machine id, ShopNode machine, ShopNode? written)
    {
        MachineRole? given = written?.Parse(Role, ExpectedRole);
        if (MachineList.Pair.Find(id) is { Role: var always })
        {
            if (given is not null && given != always)
                written!.Expected($"\"{Spelling.Of(always)}\", since M1 always roughs and M2 always finishes");
            return always;
        }

        if (written is null && machine.IsObject)
            machine.Refuse($"\"role\" is missing; expected {ExpectedRole}.");
        return given ?? default;
    }

    private static MachineRole? Role(string text) =>
        HeaderText.KeyOf(text) switch
        {
            "roughing" => MachineRole.Roughing,
            "finishing" => MachineRole.Finishing,
            _ => null,
        };

    private static MachineEntry ReadMachine(Machine id, ShopNode node)
    {
        Dictionary<string, ShopNode> members = node.Members("role", "name", "shifts", "closed");
        ShopNode? shifts = members.GetValueOrDefault("shifts");
        if (shifts?.Value is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() == 0)
        {
            shifts.Refuse(
                "there are no shifts, so the machine never opens; add one, or leave out \"shifts\" for a machine that is always open."
            );
        }

        string? name = members.GetValueOrDefault("name")?.Parse(text => text, "a name in quotes");
        List<ShopNode> spans = members.GetValueOrDefault("closed")?.Items() ?? [];
        return new MachineEntry(id, ReadRole(id, node, members.GetValueOrDefault("role")))
        {
            Name = name == "" ? null : name,
            Shifts = shifts?.Items().SelectMany(ReadShifts).Distinct().ToList(),
            Closed = [.. spans.Select(ReadSpan).OfType<ClosedSpan>()],
        };
    }

    private static List<Shift> ReadShifts(ShopNode node)
    {
        Dictionary<string, ShopNode> members = node.Members("days", "from", "to");
        ShopNode? days = Required(node, members, "days");
        if (days?.Value is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() == 0)
            days.Refuse("there are no days, so the shift never opens; expected days such as \"Mon\".");
        List<DayOfWeek> weekdays =
        [
            .. days?.Items()
                .Select(day => day.Parse(Weekday, "Mon, Tue, Wed, Thu, Fri, Sat or Sun"))
                .OfType<DayOfWeek>()
                ?? [],
        ];
        TimeSpan? from = Time("from"),
            to = Time("to");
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

    private static ClosedSpan? ReadSpan(ShopNode node)
    {
        if (node.IsText)
        {
            return node.Parse(Date, ExpectedDate) is not { } day ? null
                : day.HasTime ? Refused("a date alone for a whole day, or {\"from\": ..., \"to\": ...}")
                : new(day, day.AsEnd());
        }

        Dictionary<string, ShopNode> members = node.Members("from", "to");
        Moment? from = Required(node, members, "from")?.Parse(Date, ExpectedDate),
            to = Required(node, members, "to")?.Parse(Date, ExpectedDate)?.AsEnd();
        if (from is not { } first || to is not { } last)
            return null;
        if (last.Local.Year >= Never)
            return Refused($"an end before the year {Never}, since a machine that never opens again cannot be planned");
        TimeSpan length = last.Local - first.Local - (last.Offset - first.Offset ?? TimeSpan.Zero);
        return length > TimeSpan.Zero ? new ClosedSpan(first, last) : Refused("a \"to\" that is after its \"from\"");

        ClosedSpan? Refused(string expected)
        {
            node.Expected(expected);
            return null;
        }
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
