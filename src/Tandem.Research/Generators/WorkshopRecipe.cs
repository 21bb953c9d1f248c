namespace Tandem.Research;

/// <summary>Which dates a generated book has.</summary>
internal enum GeneratedDates
{
    None,
    Due,
    ReleaseAndDue,
}

/// <summary>What <see cref="WorkshopGenerator"/> draws. The defaults give every feature, on M1 and M2.</summary>
internal sealed record WorkshopRecipe
{
    public int Roughers { get; init; } = 1;

    public int Finishers { get; init; } = 1;

    public WholeRange Roughing { get; init; } = BookGenerator.DefaultRoughing;

    public WholeRange Finishing { get; init; } = BookGenerator.DefaultFinishing;

    public WholeRange Weight { get; init; } = BookGenerator.DefaultWeights;

    /// <summary>How many families the orders fall into. Without any there are no setups.</summary>
    public int Families { get; init; } = 5;

    /// <summary>Drawn once for each family.</summary>
    public WholeRange RoughingSetup { get; init; } = new(5, 45);

    /// <summary>Drawn once for each family.</summary>
    public WholeRange FinishingSetup { get; init; } = new(5, 20);

    public WholeRange Transfer { get; init; } = new(0, 12);

    /// <summary>By how many percent a task's duration on another machine may differ from that on the first of its kind.</summary>
    public int Spread { get; init; } = 30;

    public GeneratedDates Dates { get; init; } = GeneratedDates.ReleaseAndDue;

    /// <summary>M3 and on, as <c>--roughers</c> and <c>--finishers</c> number them: first those that rough.</summary>
    public ShopMachine[] MoreMachines() =>
        [
            .. Enumerable
                .Repeat(MachineRole.Roughing, Roughers - 1)
                .Concat(Enumerable.Repeat(MachineRole.Finishing, Finishers - 1))
                .Select((role, index) => new ShopMachine(Machine.M3 + (byte)index, role)),
        ];
}
