namespace Tandem.Files;

/// <summary>The ways to name a machine.</summary>
internal static class MachineNames
{
    /// <summary>The machine for "M1", "machine 1", "1", the shop's name for it, or "M1 (Lathe)".</summary>
    public static Machine? Find(string text, Shop? shop)
    {
        string key = HeaderText.KeyOf(text);
        foreach (Machine machine in (ReadOnlySpan<Machine>)[Machine.M1, Machine.M2])
        {
            if (shop?.NameOf(machine) is not { } name)
                continue;
            string own = HeaderText.KeyOf(name),
                code = machine == Machine.M1 ? "m1" : "m2";
            if (text == name || (own != "" && (key == own || key == code + own || key == own + code)))
                return machine;
        }

        return WrittenNumber.Plain(text) switch
        {
            "1" or "1.0" => Machine.M1,
            "2" or "2.0" => Machine.M2,
            _ => key is "m1" or "machine1" ? Machine.M1
            : key is "m2" or "machine2" ? Machine.M2
            : null,
        };
    }
}
