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
    /// <summary><c>--unit</c>: what a bare number means, and the unit of the results.</summary>
    public TimeUnit? Unit { get; init; }

    /// <summary><c>--start</c> as typed: the date and time of time 0.</summary>
    public string? Start { get; init; }

    /// <summary><c>--time-zone</c>, else the shop file's. UTC if neither is set.</summary>
    public string? TimeZone { get; init; }

    /// <summary><c>--shop</c>: gives the time zone, and lets a pin use a machine's name.</summary>
    public Shop? Shop { get; init; }

    /// <summary><c>--sheet</c>: a sheet's name, or its position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary><c>--encoding</c>, such as <c>gb18030</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>--date-order dmy|mdy|ymd</c>.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary><c>--decimal-separator</c>: a point or a comma.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary><c>--last-row order|totals</c>.</summary>
    public LastRow? LastRow { get; init; }

    /// <summary>Each <c>--column</c> as typed: <c>roughing=Drehen</c>, or <c>weight=</c> to read no such column.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];
}
