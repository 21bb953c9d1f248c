namespace Tandem.Research;

/// <summary>How <see cref="Reproduction"/> runs.</summary>
public sealed record ReproductionOptions
{
    /// <summary>Use thinner grids and two books of each size, which takes seconds and not minutes.</summary>
    public bool Quick { get; init; }

    /// <summary>Decides every book; 1 unless set.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>How long branch and bound may take on one book. Unless set it is 1 second, or 0.1 in a quick run.</summary>
    public TimeSpan? BranchAndBoundLimit
    {
        get;
        init =>
            field =
                value is null || value > TimeSpan.Zero
                    ? value
                    : throw new ArgumentOutOfRangeException(
                        nameof(BranchAndBoundLimit),
                        value,
                        "The limit must be positive."
                    );
    }

    /// <summary>Given a line of text as each size of book is begun.</summary>
    public IProgress<string>? Progress { get; init; }

    internal TimeSpan BranchLimit => BranchAndBoundLimit ?? TimeSpan.FromMilliseconds(Quick ? 100 : 1000);
}
