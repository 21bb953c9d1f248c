using Tandem.Files;

namespace Tandem.Planning;

/// <summary>When each machine comes free, from all the settings that can say so.</summary>
internal sealed class ReadyTimes
{
    private readonly LoadedBook book;
    private readonly Rational?[] byMachine = new Rational?[MachineList.Most];

    /// <exception cref="InputException">A time or a machine cannot be read, or a machine has two times.</exception>
    public ReadyTimes(PlanningRequest request)
    {
        book = request.Book;
        if (request.M1Ready is not null)
            Set(Machine.M1, request.M1Ready, Setting.M1Ready);
        if (request.M2Ready is not null)
            Set(Machine.M2, request.M2Ready, Setting.M2Ready);
        foreach (string pair in request.Ready)
            SetPair(pair);
    }

    public Rational this[Machine machine] => byMachine[(int)machine] ?? 0;

    private void SetPair(string pair)
    {
        // A machine's name may hold an equals sign, and a time cannot.
        int equals = pair.LastIndexOf('=');
        if (equals <= 0)
        {
            throw InputException.BadSetting(
                Setting.Ready,
                $"found {Findings.Quote(pair)}; expected MACHINE=TIME, as in M2=30."
            );
        }
        MachineChoice choice = book.Machines.ReadOne(pair[..equals].Trim());
        if (choice.Fault is { } fault)
            throw InputException.BadSetting(Setting.Ready, fault.Sentence);
        Set(choice.Machines.First, pair[(equals + 1)..], Setting.Ready);
    }

    private void Set(Machine machine, string text, Setting setting)
    {
        Rational time = book.ParseSetting(setting, text, Columns.Release.Name);
        if (byMachine[(int)machine] is { } earlier && earlier != time)
        {
            throw new InputException(
                ProblemCode.Ambiguous,
                setting,
                $"{machine} has two ready times; expected one.",
                setting
            );
        }
        byMachine[(int)machine] = time;
    }
}
