using System.Globalization;

namespace Tandem.Files;

/// <summary>One thing wrong with a file or an option: where it is, what was found and what is expected.</summary>
/// <param name="Source">The file's name, or the option whose value is at fault.</param>
/// <param name="Row">The row as a spreadsheet numbers it, from 1. In JSON, the order's position from 1.</param>
/// <param name="Column">The column's header as the file spells it, or its key in JSON.</param>
/// <param name="Message">What was found and what is expected, without the place.</param>
internal sealed record InputProblem(string? Source, int? Row, string? Column, string Message)
{
    /// <summary>The order's zero-based position among the file's orders.</summary>
    public int? OrderIndex { get; init; }

    /// <summary>The cell's zero-based position in its row.</summary>
    public int? ColumnIndex { get; init; }

    /// <summary>The option that settles the problem, such as <c>--date-order</c>. The message names it too.</summary>
    public string? Option { get; init; }

    /// <summary>The place and the message on one line. It may hold any character that the file did.</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            Source,
            Row is { } row ? "row " + row.ToString(CultureInfo.InvariantCulture) : null,
            Column is null ? null : "column " + Column,
        ];
        string place = string.Join(", ", parts.OfType<string>());
        return place.Length == 0 ? Message : $"{place}: {Message}";
    }
}
