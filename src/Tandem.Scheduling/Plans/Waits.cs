namespace Tandem.Scheduling;

/// <summary>Works out what held an order back, by following its completion back to the start of its own work.</summary>
internal sealed class Waits(Instance instance, Assignment assignment, Timetable timetable)
{
    public Wait At(int place)
    {
        OrderTimes times = timetable[place];
        if (times.Completion > times.Finishing.End)
            return ForEarlierOrder(place, times.Completion);

        long transfer = timetable.TransferAt(place);
        long arrives = times.Roughing.End + transfer;
        long finishingSetup = timetable.SetupAt(place, TaskKind.Finishing);
        long finishing = timetable.DurationAt(place, TaskKind.Finishing);
        bool changesMachine = times.Roughing.Machine != times.Finishing.Machine;

        // An order that queued for its finishing machine was not held back by anything before that.
        if (changesMachine && times.Finishing.SetupEnd > arrives)
        {
            long closedSince = times.Completion - times.Finishing.SetupEnd - finishing;
            return ForMachine(place, TaskKind.Finishing, arrives, closedSince);
        }

        // Otherwise it may have waited twice, before its roughing and between its tasks. The longer wait is named.
        long release = instance.ReleaseOf(times.Order);
        long until = Math.Max(times.Roughing.SetupEnd, release);
        long waitBefore = until > release ? until - release : release;
        long waitBetween = changesMachine ? transfer : finishingSetup;
        if (waitBetween > waitBefore)
        {
            long resumes = Math.Max(arrives, times.Finishing.SetupEnd);
            WaitCause cause = changesMachine ? WaitCause.Transfer : WaitCause.Setup;
            return Of(cause, times.Finishing.Machine, null, resumes, times.Completion - resumes - finishing);
        }

        long roughing = timetable.DurationAt(place, TaskKind.Roughing);
        long closed = times.Completion - until - roughing - waitBetween - finishing;
        if (until == 0)
            return Of(WaitCause.None, null, null, until, closed);
        if (until > times.Roughing.SetupEnd)
            return Of(WaitCause.Release, null, null, until, closed);
        return ForMachine(place, TaskKind.Roughing, release, closed);
    }

    private Wait ForEarlierOrder(int place, long completion)
    {
        int earlier = place - 1;
        while (timetable[earlier].Finishing.End != completion)
            earlier--;
        return Of(WaitCause.EarlierOrder, assignment.FinisherAt(earlier), assignment.OrderAt(earlier), completion, 0);
    }

    private Wait ForMachine(int place, TaskKind task, long arrives, long closed)
    {
        TaskTimes times = timetable[place][task];
        int? ahead = OrderAhead(place, times.Machine);
        if (times.HasSetup)
        {
            bool wasBusyFirst = timetable.MachineFreeAt(place, task) > arrives;
            return Of(WaitCause.Setup, times.Machine, wasBusyFirst ? ahead : null, times.SetupEnd, closed);
        }

        WaitCause cause = ahead is null ? WaitCause.MachineNotReady : WaitCause.MachineBusy;
        return Of(cause, times.Machine, ahead, times.SetupEnd, closed);
    }

    /// <summary>The last order before a place that had a task on the machine.</summary>
    private int? OrderAhead(int place, Machine machine)
    {
        for (int earlier = place - 1; earlier >= 0; earlier--)
        {
            if (assignment.FinisherAt(earlier) == machine || assignment.Roughing[earlier] == machine)
                return assignment.OrderAt(earlier);
        }

        return null;
    }

    private Wait Of(WaitCause cause, Machine? machine, int? behindOrder, long until, long closed) =>
        new(cause, machine, behindOrder, instance.Time(until), instance.Time(closed));
}
