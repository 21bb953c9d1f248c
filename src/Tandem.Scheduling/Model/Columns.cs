namespace Tandem.Scheduling;

/// <summary>
/// The order book's columns. Storing, scaling, reading, the quote's options, the API's description and the page all
/// follow from this table, and an engine gets no book with a column that it has not declared.
/// </summary>
internal static class Columns
{
    // Each column below adds itself to this list, so it must be declared first.
    private static readonly List<Column> Listed = [];

    public static readonly Column Order = Add(
        new("order", ColumnKind.Label, "The order's label.")
        {
            Synonyms =
                "orderno ordernumber ordernr ordernum orderid orderref workorder workorderno wo jobno jobnumber jobid "
                + "job id auftrag auftragsnr auftragsnummer commande pedido 订单 订单号 订单编号 工单 工单号 訂單 "
                + "ordername jobname name label",
        }
    );

    public static readonly Column Roughing = Add(
        new("roughing", ColumnKind.Duration, "How long roughing takes.")
        {
            Alias = "a",
            Synonyms =
                "roughingtime roughingduration rough roughtime taska schruppen schrupp schruppzeit "
                + "ébauche desbaste 粗加工 粗加工时间 粗加工工时",
            IsRequired = true,
            Task = TaskKind.Roughing,
            Get = order => order.Roughing,
            Set = (order, time) => order with { Roughing = time },
        }
    );

    public static readonly Column Finishing = Add(
        new("finishing", ColumnKind.Duration, "How long finishing takes.")
        {
            Alias = "b",
            Synonyms =
                "finishingtime finishingduration finish finishtime taskb schlichten schlicht schlichtzeit finition "
                + "acabado 精加工 精加工时间 精加工工时",
            IsRequired = true,
            Task = TaskKind.Finishing,
            Get = order => order.Finishing,
            Set = (order, time) => order with { Finishing = time },
        }
    );

    public static readonly Column Weight = Add(
        new("weight", ColumnKind.Amount, "How much the order counts in the weighted objectives.")
        {
            Alias = "w",
            Synonyms = "weights weighting importance priorityweight gewichtung 权重 權重",
            Default = 1,
            Get = order => order.Weight,
            Set = (order, weight) => order with { Weight = weight },
        }
    );

    public static readonly Column RoughingM2 = Add(
        new("roughing_m2", ColumnKind.Duration, "How long roughing takes on M2, if that differs.")
        {
            Alias = "a2",
            Synonyms = "roughingonm2 roughingtimem2 roughingtimeonm2 m2roughing m2粗加工 粗加工m2",
            Task = TaskKind.Roughing,
            Machine = Scheduling.Machine.M2,
            General = Roughing,
            Get = order => MachineDurations.On(order.RoughingOn, Scheduling.Machine.M2) ?? order.RoughingM2,
            Set = (order, time) => order with { RoughingM2 = time },
        }
    );

    public static readonly Column Release = Add(
        new("release", ColumnKind.Earliest, "The earliest start.")
        {
            Synonyms =
                "releasedate releasetime releaseat earlieststart availablefrom readydate readytime freigabedatum "
                + "释放时间 最早开始",
            Default = 0,
            Get = order => order.Release.Numerator > 0 ? order.Release : null,
            Set = (order, time) => order with { Release = time },
        }
    );

    public static readonly Column Due = Add(
        new("due", ColumnKind.Latest, "The wanted completion.")
        {
            Synonyms =
                "duedate duetime dueat dueby dueon datedue deliverydate liefertermin lieferdatum fällig fälligkeit "
                + "交期 交货期 交货日期",
            Get = order => order.Due,
            Set = (order, time) => order with { Due = time },
        }
    );

    public static readonly Column Deadline = Add(
        new("deadline", ColumnKind.Latest, "The latest allowed completion.")
        {
            Synonyms = "deadlinedate deadlineat harddeadline latestfinish frist 截止日期 截止时间 最后期限",
            Get = order => order.Deadline,
            Set = (order, time) => order with { Deadline = time },
        }
    );

    public static readonly Column Machine = Add(
        new("machine", ColumnKind.Machines, "The machines that may rough the order, apart by |.")
        {
            Synonyms = "pin pinned pinnedto roughingmachine maschine 机器 机床",
            Task = TaskKind.Roughing,
        }
    );

    public static readonly Column Received = Add(
        new("received", ColumnKind.Sequence, "When the order was placed, which sets the sequence.")
        {
            Synonyms =
                "receiveddate datereceived receivedat receivedon orderdate orderedon placed placedon auftragseingang "
                + "bestelldatum 下单时间 下单日期 接单日期",
        }
    );

    public static readonly Column FinishingMachine = Add(
        new("finishing_machine", ColumnKind.Machines, "The machines that may finish the order, apart by |.")
        {
            Synonyms = "finishingmachines finishmachine schlichtmaschine 精加工机床",
            Task = TaskKind.Finishing,
        }
    );

    public static readonly Column Family = Add(
        new("family", ColumnKind.Group, "Orders of one family share a setup.")
        {
            Synonyms =
                "setupfamily partfamily productfamily setupgroup familie teilefamilie rüstfamilie famille familia 产品族 零件族",
        }
    );

    public static readonly Column RoughingSetup = Add(
        new("roughing_setup", ColumnKind.Duration, "How long a machine is set up for the roughing.")
        {
            Synonyms = "roughingsetuptime setuproughing roughsetup rüstenschruppen rüstzeitschruppen 粗加工准备时间",
            Default = 0,
            Task = TaskKind.Roughing,
            Get = order => UnlessZero(order.RoughingSetup),
            Set = (order, time) => order with { RoughingSetup = time },
        }
    );

    public static readonly Column FinishingSetup = Add(
        new("finishing_setup", ColumnKind.Duration, "How long a machine is set up for the finishing.")
        {
            Synonyms =
                "finishingsetuptime setupfinishing finishsetup rüstenschlichten rüstzeitschlichten 精加工准备时间",
            Default = 0,
            Task = TaskKind.Finishing,
            Get = order => UnlessZero(order.FinishingSetup),
            Set = (order, time) => order with { FinishingSetup = time },
        }
    );

    public static readonly Column Transfer = Add(
        new("transfer", ColumnKind.Duration, "The time between the tasks when they are on different machines.")
        {
            Synonyms = "transfertime transporttime movetime transportzeit 转运时间",
            Default = 0,
            Get = order => UnlessZero(order.Transfer),
            Set = (order, time) => order with { Transfer = time },
        }
    );

    public static readonly Column Status = Add(
        new("status", ColumnKind.Status, "open, roughing, roughed, finishing, done, cancelled or hold.")
        {
            Synonyms = "orderstatus jobstatus state auftragsstatus statut état estado 状态 订单状态 工单状态 狀態",
        }
    );

    public static readonly Column Remaining = Add(
        new("remaining", ColumnKind.Duration, "What is left of the running task.")
        {
            Synonyms =
                "remainingtime timeremaining timeleft restzeit restdauer tempsrestant tiemporestante 剩余时间 剩余工时",
            Get = order => order.Remaining,
            Set = (order, time) => order with { Remaining = time },
        }
    );

    private static readonly Column[] RoughingByMachine = ByMachine(Roughing);
    private static readonly Column[] FinishingByMachine = ByMachine(Finishing);

    /// <summary>The columns whose header or cells name a machine.</summary>
    public static readonly ColumnSet NamingMachines = ColumnSet.Of([
        Machine,
        FinishingMachine,
        .. RoughingByMachine,
        .. FinishingByMachine,
    ]);

    public static IReadOnlyList<Column> All => Listed;

    /// <summary>The column with a task's duration on one machine, such as <c>finishing_m4</c>.</summary>
    public static Column DurationOn(TaskKind task, Machine machine) =>
        (task == TaskKind.Roughing ? RoughingByMachine : FinishingByMachine)[(int)machine];

    public static Column MachinesFor(TaskKind task) => task == TaskKind.Roughing ? Machine : FinishingMachine;

    public static Column SetupFor(TaskKind task) => task == TaskKind.Roughing ? RoughingSetup : FinishingSetup;

    private static Column Add(Column column)
    {
        column.Ordinal = Listed.Count;
        Listed.Add(column);
        return column;
    }

    private static Rational? UnlessZero(Rational number) => number.Numerator == 0 ? null : number;

    private static Column[] ByMachine(Column general)
    {
        var columns = new Column[Limits.Machines];
        for (int index = 0; index < columns.Length; index++)
        {
            var machine = (Machine)index;
            bool isListed = general == Roughing && machine == Scheduling.Machine.M2;
            columns[index] = isListed ? RoughingM2 : Add(OnMachine(general, machine));
        }

        return columns;
    }

    private static Column OnMachine(Column general, Machine machine)
    {
        bool roughs = general == Roughing;
        int number = (int)machine + 1;
        string meaning = $"How long {general.Name} takes on M{number}, if that differs.";
        return new Column($"{general.Name}_m{number}", ColumnKind.Duration, meaning)
        {
            Synonyms = $"{general.Name}onm{number} {general.Name}timem{number} m{number}{general.Name}",
            Task = general.Task,
            Machine = machine,
            General = general,
            Get = order => MachineDurations.On(roughs ? order.RoughingOn : order.FinishingOn, machine),
            Set = (order, time) =>
                roughs
                    ? order with
                    {
                        RoughingOn = MachineDurations.With(order.RoughingOn, machine, time),
                    }
                    : order with
                    {
                        FinishingOn = MachineDurations.With(order.FinishingOn, machine, time),
                    },
        };
    }
}
