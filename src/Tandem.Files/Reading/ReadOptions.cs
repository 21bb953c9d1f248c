namespace Tandem.Files;

/// <summary>Which comes first in a date such as 03/04/2026.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

/// <summary>What a book's last row is, when it could be either.</summary>
internal enum LastRow
{
    Order,
    Totals,
}

/// <summary>What the user says about a file. Whatever is left unset is taken from the file, or asked for.</summary>
internal sealed record ReadOptions
{
    /// <summary>What a bare number means, and the unit of the results.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary>The date and time of time 0, as typed.</summary>
    public string? Start { get; init; }

    /// <summary>The zone of the clock, else the shop file's. UTC if neither is set.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Gives the time zone and the machines.</summary>
    public Shop? Shop { get; init; }

    /// <summary>How many machines only rough, from 1. A shop file that lists machines must agree.</summary>
    public int? Roughers { get; init; }

    /// <summary>How many machines finish, likewise.</summary>
    public int? Finishers { get; init; }

    /// <summary>A sheet's name, or its position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The text's encoding, such as <c>gb18030</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>How to read a date that could be read in several ways.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>A point or a comma.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>What the last row is, if it may be a totals row.</summary>
    public LastRow? LastRow { get; init; }

    /// <summary>Whether totals and the like were taken out already, so that no row may be skipped as one.</summary>
    public bool EveryRowIsAnOrder { get; init; }

    /// <summary>Each column mapping as typed: <c>roughing=Drehen</c>, or <c>weight=</c> to read no such column.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>For a book with a row per operation, each as typed: <c>roughing=Turning</c> or <c>skip=Packing</c>.</summary>
    public IReadOnlyList<string> Operations { get; init; } = [];

    /// <summary>The columns that have one value for every order, each as typed: <c>finishing=0</c>.</summary>
    public IReadOnlyList<string> Constants { get; init; } = [];
}
