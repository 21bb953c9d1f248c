using System.Runtime.CompilerServices;

namespace Tandem.Scheduling;

/// <summary>
/// What each task needs its machine to be set up for. Only a tooling that can save a setup gets a number, so that
/// partial plans which differ in nothing that matters compare as equals.
/// </summary>
internal sealed class Toolings
{
    public const int None = 0;

    // Two entries for each order, one for each task; null if no setup can ever be saved.
    private readonly int[]? byTask;

    // For each tooling, the orders that need it, rising.
    private readonly int[][] users =
    [
        [],
    ];

    // By machine id.
    private readonly int[] atStart = new int[Limits.Machines];

    public Toolings(Instance instance)
    {
        if (instance.Orders[Columns.Family] is null || !instance.Orders.HasSetups)
            return;

        long[] families = instance.Orders[Columns.Family]!;
        int[] numbered = new int[2 * instance.Count];
        List<int[]> found =
        [
            [],
        ];
        foreach (TaskKind task in Enum.GetValues<TaskKind>())
        {
            long[]? setups = instance.Orders[Columns.SetupFor(task)];
            foreach (
                IGrouping<int, int> group in Enumerable
                    .Range(0, instance.Count)
                    .Where(order => !instance.IsPast(order, task))
                    .GroupBy(order => Tooling.Of(families[order], task))
            )
            {
                int[] orders = [.. group];
                MachineSteps[] setUp = Array.FindAll(instance.Shop.Machines, machine => machine.Tooling == group.Key);
                if (
                    group.Key == Tooling.None
                    || orders.Length + setUp.Length < 2
                    || !orders.Any(order => setups?[order] > 0)
                )
                {
                    continue;
                }
                foreach (int order in orders)
                    numbered[(2 * order) + (int)task] = found.Count;
                foreach (MachineSteps machine in setUp)
                    atStart[(int)machine.Id] = found.Count;
                found.Add(orders);
            }
        }

        users = [.. found];
        byTask = found.Count > 1 ? numbered : null;
    }

    /// <summary>Whether any setup can be saved.</summary>
    public bool Matter => byTask is not null;

    /// <summary>One more than the highest tooling.</summary>
    public int Count => users.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int For(int order, TaskKind task) => byTask is null ? None : byTask[(2 * order) + (int)task];

    public int AtStart(Machine machine) => atStart[(int)machine];

    /// <summary>Whether this order or a later one needs the tooling.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNeededFrom(int tooling, int order) => tooling != None && users[tooling][^1] >= order;

    /// <summary>The first task from an order on that needs the tooling, as 2 × order + task, or −1 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextTask(int tooling, int order)
    {
        if (!IsNeededFrom(tooling, order))
            return -1;
        int[] orders = users[tooling];
        int position = orders.AsSpan().BinarySearch(order);
        int next = orders[position < 0 ? ~position : position];
        return byTask![2 * next] == tooling ? 2 * next : (2 * next) + 1;
    }
}
