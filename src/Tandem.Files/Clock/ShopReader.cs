using System.Text.Json;
using System.Text.Unicode;

namespace Tandem.Files;

/// <summary>Reads a shop file, and reports all that is wrong with it at once.</summary>
internal static class ShopReader
{
    private const string ExpectedMachine = "expected M1 to M16, since a shop has at most 16 machines.";
    private const string ExpectedRole = "\"roughing\" or \"finishing\"";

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
                "found no JSON; expected a shop file, with keys such as timeZone and machines."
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
        Dictionary<string, ShopNode> members = root.Members([
            JsonInput.VersionKey,
            "timeZone",
            "machines",
            .. HoursReader.Keys,
        ]);
        if (members.TryGetValue(JsonInput.VersionKey, out ShopNode? version))
            JsonInput.CheckVersion(version.Value, source);
        string? zone = members.TryGetValue("timeZone", out ShopNode? named)
            ? named.Parse(name => TimeZones.TryFind(name)?.Id, TimeZones.Expected(named.Value.ToString()))
            : null;
        ShopNode? listed = members.GetValueOrDefault("machines");
        Dictionary<string, ShopNode> nodes = listed?.Members(Enum.GetNames<Machine>(), _ => ExpectedMachine) ?? [];
        WorkingHours hours = HoursReader.Read(members, WorkingHours.Always);
        return new Shop(source, zone, ReadMachines(nodes, hours)) { ListsMachines = nodes.Count > 0, Hours = hours };
    }

    private static MachineList ReadMachines(Dictionary<string, ShopNode> nodes, WorkingHours ofShop)
    {
        List<MachineEntry> entries = [];
        foreach (Machine id in Enum.GetValues<Machine>())
        {
            if (nodes.TryGetValue(id.ToString(), out ShopNode? node))
                entries.Add(ReadMachine(id, node, ofShop));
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

    private static MachineEntry ReadMachine(Machine id, ShopNode node, WorkingHours ofShop)
    {
        Dictionary<string, ShopNode> members = node.Members(["role", "name", .. HoursReader.Keys]);
        string? name = members.GetValueOrDefault("name")?.Parse(text => text, "a name in quotes");
        return new MachineEntry(id, ReadRole(id, node, members.GetValueOrDefault("role")))
        {
            Name = name == "" ? null : name,
            Hours = HoursReader.Read(members, ofShop),
        };
    }
}
