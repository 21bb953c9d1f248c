namespace Tandem.Files;

/// <summary>What an operation is part of.</summary>
internal enum OperationRole
{
    Roughing,
    Finishing,
    Skip,
}

/// <summary>Decides which task each operation belongs to: by the user's word, by its name, or by its place in every order.</summary>
internal sealed class OperationTasks
{
    private readonly Dictionary<string, OperationRole> byKey = [];
    private readonly Dictionary<string, OperationRole?> byName = [];
    private readonly List<string> typedNames = [];

    /// <param name="settings">Each as typed, such as <c>roughing=Turning</c>.</param>
    public OperationTasks(IReadOnlyList<string> settings)
    {
        foreach (string typed in settings)
        {
            string[] parts = typed.Split('=', 2, StringSplitOptions.TrimEntries);
            OperationRole? role = parts[0].ToLowerInvariant() switch
            {
                "roughing" => OperationRole.Roughing,
                "finishing" => OperationRole.Finishing,
                "skip" => OperationRole.Skip,
                _ => null,
            };
            if (role is null || parts is not [_, { Length: > 0 } name])
                throw Bad(typed, "roughing=NAME, finishing=NAME or skip=NAME, as in roughing=Turning");
            if (byKey.GetValueOrDefault(KeyOf(name), role.Value) != role)
                throw Bad(typed, $"only one task for {Findings.Quote(name)}");
            byKey[KeyOf(name)] = role.Value;
            typedNames.Add(name);
        }
    }

    /// <summary>Null for an operation that was not among those given to <see cref="Settle"/>, and that nothing settles.</summary>
    public OperationRole? this[string name]
    {
        get
        {
            if (!byName.TryGetValue(name, out OperationRole? role))
                role = byName[name] = byKey.TryGetValue(KeyOf(name), out OperationRole typed) ? typed : Named(name);
            return role;
        }
    }

    /// <summary>Settles every operation of the orders to be planned, or asks.</summary>
    /// <param name="routes">Each such order's operations, in the file's sequence.</param>
    /// <param name="findings">Gets the operations' names, for a front end to ask about.</param>
    public void Settle(List<string[]> routes, Findings findings)
    {
        List<string> names = [.. routes.SelectMany(route => route).Distinct().DistinctBy(KeyOf)];
        findings.Operations = names;
        List<string> absent = typedNames.FindAll(typed => !names.Exists(name => KeyOf(name) == KeyOf(typed)));
        if (absent.Count > 0)
            findings.Note($"No order to be planned has the operation {Findings.List(absent)}.");

        List<string> open = names.FindAll(name => this[name] is null);
        if (open.Count == 0)
            return;
        if (
            typedNames.Count == 0
            && names is [var first, var second]
            && routes.TrueForAll(route => IsPair(route, first, second))
        )
        {
            byKey[KeyOf(first)] = OperationRole.Roughing;
            byKey[KeyOf(second)] = OperationRole.Finishing;
            byName.Clear();
            findings.Note(
                $"Every order has the same two operations, so {Findings.Quote(first)} was read as roughing and {Findings.Quote(second)} as finishing. {Setting.Operation} says otherwise."
            );
            return;
        }

        Hint example = Hint.Example(Setting.Operation, $"roughing={open[0]}");
        throw new InputException(
            ProblemCode.NeedsSetting,
            findings.Source,
            $"there is a row per operation, and no task is known for {Findings.List(open)}; say for each whether it is roughing, finishing or one to skip{example}.",
            Setting.Operation
        );
    }

    private static string KeyOf(string name) => HeaderText.KeyOf(name) is { Length: > 0 } key ? key : name;

    // The paper's A and B are not among the names, since a shop's steps may well be lettered.
    private static OperationRole? Named(string name)
    {
        string key = KeyOf(name);
        if (key.Length > 1 && BookColumns.Named(Columns.Roughing.Name).Rank(key) >= 0)
            return OperationRole.Roughing;
        return key.Length > 1 && BookColumns.Named(Columns.Finishing.Name).Rank(key) >= 0
            ? OperationRole.Finishing
            : null;
    }

    private static bool IsPair(string[] route, string first, string second) =>
        route.Length == 2
        && KeyOf(route[0]) == KeyOf(first)
        && KeyOf(route[1]) == KeyOf(second)
        && Named(first) != OperationRole.Finishing
        && Named(second) != OperationRole.Roughing;

    private static InputException Bad(string typed, string expected) =>
        InputException.BadSetting(Setting.Operation, $"found {Findings.Quote(typed)}; expected {expected}.");
}
