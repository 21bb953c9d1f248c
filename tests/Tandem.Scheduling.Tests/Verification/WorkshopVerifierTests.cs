namespace Tandem.Scheduling.Tests;

public class WorkshopVerifierTests
{
    private static readonly SolveOptions Shop = new()
    {
        MoreMachines = [new ShopMachine(Machine.M3, MachineRole.Finishing)],
    };

    private static readonly OrderBook Book = new([
        new Order("A", 4, 6)
        {
            Family = "X",
            RoughingSetup = 2,
            FinishingSetup = 9,
            Transfer = 1,
        },
        new Order("B", 1, 1)
        {
            Family = "X",
            RoughingSetup = 2,
            Transfer = 3,
            FinishingMachines = [Machine.M3],
        },
        new Order("C", 1, 1) { RoughingMachines = [Machine.M1, Machine.M3] },
    ]);

    // A: M1 is set up until 2 and roughs until 6; M2 is set up until 9 and finishes until 15.
    // B: M1 needs no setup and roughs until 7; the part arrives at 10 and is finished at 11, but complete only at 15.
    // C: roughed from 7 to 8, and finished on M2 from 15 to 16.
    private static readonly ProposedOrder[] Valid =
    [
        new(Machine.M1)
        {
            Label = "A",
            RoughingSetupStart = 0,
            RoughingSetupEnd = 2,
            RoughingStart = 2,
            FinishingStart = 9,
        },
        new(Machine.M1)
        {
            Label = "B",
            FinishingMachine = Machine.M3,
            RoughingStart = 6,
            FinishingStart = 10,
            Completion = 15,
        },
        new(Machine.M1) { Label = "C" },
    ];

    public static TheoryData<int, ProposedOrder, ViolationKind> Broken =>
        new()
        {
            { 0, Valid[0] with { RoughingStart = 1 }, ViolationKind.Setup },
            { 0, Valid[0] with { RoughingSetupEnd = 1 }, ViolationKind.Setup },
            { 0, Valid[0] with { FinishingStart = 8, FinishingEnd = 14 }, ViolationKind.Setup },
            { 1, Valid[1] with { FinishingStart = 9 }, ViolationKind.Transfer },
            { 1, Valid[1] with { Completion = 11 }, ViolationKind.Completion },
            { 1, Valid[1] with { RoughingSetupStart = 3 }, ViolationKind.Overlap },
            {
                1,
                new(Machine.M1) { Label = "B" },
                ViolationKind.Pin
            },
            { 2, Valid[2] with { Machine = Machine.M2 }, ViolationKind.Pin },
            { 2, Valid[2] with { Machine = Machine.M7 }, ViolationKind.Machine },
            { 2, Valid[2] with { FinishingMachine = Machine.M1 }, ViolationKind.Machine },
            { 2, Valid[2] with { Index = 0 }, ViolationKind.Sequence },
        };

    [Fact]
    public void Values_a_valid_plan()
    {
        Verification verification = Verifier.Verify(
            Book,
            Valid,
            Shop with
            {
                Objective = Objective.WeightedCompletion,
            }
        );
        Assert.Empty(verification.Violations);
        Assert.Equal(15 + 15 + 16, verification.Value);
    }

    [Theory]
    [MemberData(nameof(Broken), DisableDiscoveryEnumeration = true)]
    public void Rejects_each_kind_of_broken_plan(int place, ProposedOrder line, ViolationKind kind)
    {
        ProposedOrder[] plan = [.. Valid];
        plan[place] = line;
        Violation first = Verifier.Verify(Book, plan, Shop).Violations[0];
        Assert.Equal((kind, place), (first.Kind, first.Place));
    }

    [Theory]
    [InlineData("CAB", 2, null)]
    [InlineData("CAB", 1, "C is order 3 of the book and 1 of the plan: it moves 2 places, and the limit is 1.")]
    [InlineData("BAC", 0, "A is order 1 of the book, but the plan has B there.")]
    [InlineData("AAC", 1, "A is in the plan more than once.")]
    [InlineData("AZC", 1, "Order 2 of the plan is Z, which the book does not have.")]
    public void Checks_the_sequence_against_the_limit(string labels, int overtake, string? fault)
    {
        IEnumerable<ProposedOrder> plan = labels.Select(label => new ProposedOrder(Machine.M1)
        {
            Label = $"{label}",
            FinishingMachine = Machine.M3,
        });
        IReadOnlyList<Violation> violations = Verifier.Verify(Book, plan, Shop with { Overtake = overtake }).Violations;
        Assert.Equal(fault, violations.Count == 0 ? null : violations[0].Message);
    }

    [Fact]
    public void Tells_orders_with_one_label_apart_by_index()
    {
        // The short one first: 2 + 20. The long one first would be 18 + 20.
        var book = new OrderBook([new Order("X", 9, 9), new Order("X", 1, 1)]);
        ProposedOrder[] plan = [new(Machine.M2) { Label = "X", Index = 1 }, new(Machine.M2) { Label = "X", Index = 0 }];
        Assert.Equal(
            22,
            Verifier
                .Verify(book, plan, new SolveOptions { Objective = Objective.WeightedCompletion, Overtake = 1 })
                .Value
        );
    }

    [Fact]
    public void Holds_a_running_task_to_its_machine_and_its_place_there()
    {
        var book = new OrderBook([
            new Order("A", 2, 1),
            new Order("B", 9, 1)
            {
                Status = OrderStatus.Roughing,
                Machine = Machine.M1,
                Remaining = 4,
            },
        ]);
        Assert.Equal(ViolationKind.Overlap, Fault(new(Machine.M1) { RoughingStart = 0 }, new(Machine.M1)));
        Assert.Equal(ViolationKind.Pin, Fault(new(Machine.M2), new(Machine.M2)));
        Assert.Equal(ViolationKind.Duration, Fault(new(Machine.M2), new(Machine.M1) { RoughingEnd = 9 }));

        ViolationKind Fault(params ProposedOrder[] plan) => Verifier.Verify(book, plan, null).Violations.Single().Kind;
    }
}
