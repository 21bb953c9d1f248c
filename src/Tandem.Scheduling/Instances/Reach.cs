namespace Tandem.Scheduling;

/// <summary>Calendars may be endless. This reads each as far as the slowest possible plan could take its machine.</summary>
internal static class Reach
{
    /// <summary>For each machine, its closed periods: sorted, apart from each other, and at or after time 0.</summary>
    public static List<Period>[] ClosedPeriods(OrderSteps orders, ShopMachine[] machines)
    {
        CalendarReader[] readers = Array.ConvertAll(machines, machine => new CalendarReader(machine));
        try
        {
            if (machines.Any(machine => machine.Closed is not null))
                Read(orders, readers);
            return Array.ConvertAll(readers, reader => reader.Merged());
        }
        finally
        {
            foreach (CalendarReader reader in readers)
                reader.Dispose();
        }
    }

    private static void Read(OrderSteps orders, CalendarReader[] readers)
    {
        var work = new Rational(orders.Totals.Work, orders.StepsPerUnit);
        var lastRelease = new Rational(orders.Totals.LastRelease, orders.StepsPerUnit);
        CalendarReader[] roughers = Array.FindAll(readers, reader => reader.Machine.Role == MachineRole.Roughing);
        CalendarReader[] finishers = Array.FindAll(readers, reader => reader.Machine.Role == MachineRole.Finishing);

        // A roughing machine waits only for releases, so it is done once it has had time for all the work.
        Rational roughed = LatestEnd(roughers, lastRelease, work);
        if (finishers.Length == 1)
        {
            // A transfer passes while machines are closed too, and so is no part of their open time.
            long transfer = Enumerable.Range(0, orders.Count).Max(order => LongestTransfer(orders, order));
            LatestEnd(finishers, roughed + new Rational(transfer, orders.StepsPerUnit), work);
            return;
        }

        // Finishing machines hand parts to each other, so each order may have to wait for two of their shifts.
        long[][] durations = StepScaling.LongestDurations(orders);
        // Running tasks come first, out of their orders' turn.
        Rational end = orders[Columns.Status] is null ? roughed : LatestEnd(finishers, roughed, work);
        for (int order = 0; order < orders.Count; order++)
        {
            var own = new Rational(durations.Sum(column => column[order]), orders.StepsPerUnit);
            var transfer = new Rational(LongestTransfer(orders, order), orders.StepsPerUnit);
            end = LatestEnd(finishers, end, own);
            end = LatestEnd(finishers, end + transfer, own);
        }
    }

    private static long LongestTransfer(OrderSteps orders, int order)
    {
        long remaining = orders[Columns.Remaining]?[order] ?? OrderSteps.Blank;
        return Math.Max(orders[Columns.Transfer]?[order] ?? 0, remaining == OrderSteps.Blank ? 0 : remaining);
    }

    private static Rational LatestEnd(CalendarReader[] readers, Rational from, Rational work) =>
        readers.Max(reader => reader.End(Rational.Max(from, reader.Machine.Ready), work));
}
