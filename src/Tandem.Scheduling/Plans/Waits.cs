namespace Tandem.Scheduling;

/// <summary>Works out what held an order back, by following its completion back to the start of its own work.</summary>
internal sealed class Waits(Instance instance, Assignment assignment, Timetable timetable)
{
    public Wait At(int place)
    {
        OrderTimes times = timetable[place];
        if (times.Completion > times.Finishing.End)
            return ForEarlierOrder(place, times.Completion);

        if (instance.IsPastRoughing(times.Order))
            return UnderWay(place, times);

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

    private Wait UnderWay(int place, OrderTimes times)
    {
        long finishing = timetable.DurationAt(place, TaskKind.Finishing);
        if (times.Finishing.IsRunning)
            return ForRunning(times.Finishing, times.Completion - finishing);

        long transfer = timetable.TransferAt(place);
        long release = instance.ReleaseOf(times.Order);
        long arrives = release + transfer;
        if (times.Finishing.SetupEnd > arrives)
        {
            return ForMachine(
                place,
                TaskKind.Finishing,
                arrives,
                times.Completion - times.Finishing.SetupEnd - finishing
            );
        }
        if (transfer > 0)
        {
            return Of(
                WaitCause.Transfer,
                times.Finishing.Machine,
                null,
                arrives,
                times.Completion - arrives - finishing
            );
        }
        if (times.Roughing.IsRunning)
        {
            return ForRunning(
                times.Roughing,
                times.Completion - finishing - timetable.DurationAt(place, TaskKind.Roughing)
            );
        }
        return Of(
            release > 0 ? WaitCause.Release : WaitCause.None,
            null,
            null,
            release,
            times.Completion - release - finishing
        );
    }

    /// <summary>Takes the time until the order's completion in which it is not worked on.</summary>
    private Wait ForRunning(TaskTimes task, long standing) =>
        task.SetupEnd > 0
            ? Of(WaitCause.MachineNotReady, task.Machine, null, task.SetupEnd, standing - task.SetupEnd)
            : Of(WaitCause.None, null, null, 0, standing);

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

    /// <summary>The last order before a place that had a task on the machine, or else the one that is running there.</summary>
    private int? OrderAhead(int place, Machine machine)
    {
        for (int earlier = place - 1; earlier >= 0; earlier--)
        {
            if (Has(earlier, machine, (order, task) => !instance.IsPast(order, task)))
                return assignment.OrderAt(earlier);
        }

        for (int other = 0; instance.Orders[Columns.Status] is not null && other < assignment.Count; other++)
        {
            if (Has(other, machine, instance.IsRunning))
                return assignment.OrderAt(other);
        }

        return null;
    }

    private bool Has(int place, Machine machine, Func<int, TaskKind, bool> counts) =>
        (assignment.Roughing[place] == machine && counts(assignment.OrderAt(place), TaskKind.Roughing))
        || (assignment.FinisherAt(place) == machine && counts(assignment.OrderAt(place), TaskKind.Finishing));

    private Wait Of(WaitCause cause, Machine? machine, int? behindOrder, long until, long closed) =>
        new(cause, machine, behindOrder, instance.Time(until), instance.Time(closed));
}
