namespace Tandem.Files;

/// <summary>A machine's <see cref="WorkList"/> as text for its operator.</summary>
internal static class WorkTable
{
    public static TextTable<WorkLine> Of(PlanDocument document, Machine machine)
    {
        var table = new TextTable<WorkLine>(document);
        table.Add("Order", TableCell.Text, line => document.LabelOf(line.Order));
        table.Add("Work", TableCell.Text, line => line.Work);
        table.AddTime("Start" + table.Unit, line => line.Start);
        table.AddTime("End" + table.Unit, line => line.End, after: line => line.Start);
        table.AddLength("Working time" + table.Unit, line => line.Length, document.WorkingTime);
        if (document.Features.HasMoreMachines)
            table.Add("Route", TableCell.Text, line => WorkList.RouteOf(document.Plan, line.Order));
        table.AddLimits(line => line.Order);
        if (document.Features.HasDue && document.Finishes(machine))
        {
            table.AddLength(
                "Late by" + table.Unit,
                line => line.FinishesOrder ? document.StepsLate(line.Order) : 0,
                document.Elapsed
            );
        }
        table.AddUserColumns(line => line.Order);
        return table;
    }
}
