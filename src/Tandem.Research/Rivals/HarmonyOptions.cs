namespace Tandem.Research;

/// <summary>The parameters of <see cref="HarmonySearch"/>. The paper gives none, so the defaults are Tandem's.</summary>
public sealed record HarmonyOptions
{
    /// <summary>Decides every random choice; 1 unless set.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How many plans the harmony memory holds; 10 unless set.</summary>
    public int MemorySize
    {
        get;
        init
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(MemorySize),
                    value,
                    "The memory must hold at least one plan."
                );
            }

            field = value;
        }
    } = 10;

    /// <summary>
    /// The chance that an order's machine comes from the memory and not from a coin toss. Unless set it is 1 − 2/n, and at
    /// least 0.7, so that a new plan has about two tosses however long the book is.
    /// </summary>
    public double? ConsiderationRate
    {
        get;
        init => field = Chance(value, nameof(ConsiderationRate));
    }

    /// <summary>
    /// The chance that a remembered machine is then exchanged with that of the order before. Unless set it is 4/n, and at most 0.3.
    /// </summary>
    public double? PitchAdjustmentRate
    {
        get;
        init => field = Chance(value, nameof(PitchAdjustmentRate));
    }

    /// <summary>How many new plans to try; 20,000 unless set.</summary>
    public int Improvisations
    {
        get;
        init
        {
            if (value < 0)
                throw new ArgumentOutOfRangeException(nameof(Improvisations), value, "The count cannot be negative.");
            field = value;
        }
    } = 20_000;

    private static double? Chance(double? value, string name) =>
        value is null or (>= 0 and <= 1)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "A rate must be from 0 to 1.");
}
