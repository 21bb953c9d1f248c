using System.Globalization;

namespace Tandem.Files;

/// <summary>One thing wrong with a file or a setting: its kind, where it is, what was found and what settles it.</summary>
/// <param name="Code">The kind of problem.</param>
/// <param name="Sentence">What was found and what is expected, without the place.</param>
/// <param name="SettledBy">The setting that settles the problem, if one does.</param>
internal sealed record InputProblem(ProblemCode Code, Sentence Sentence, Setting? SettledBy = null)
{
    /// <summary>The name of the file that the problem is in.</summary>
    public string? Source { get; init; }

    /// <summary>The setting whose value is at fault, if the problem is in no file.</summary>
    public Setting? InSetting { get; init; }

    /// <summary>The row as a spreadsheet numbers it, from 1. In JSON, the order's position from 1.</summary>
    public int? Row { get; init; }

    /// <summary>The column's header as the file spells it, or its key in JSON.</summary>
    public string? Column { get; init; }

    /// <summary>The order's zero-based position among the file's orders.</summary>
    public int? OrderIndex { get; init; }

    /// <summary>The cell's zero-based position in its row.</summary>
    public int? ColumnIndex { get; init; }

    /// <summary>The sentence as the command line and the API word it.</summary>
    public string Message => Sentence.ToString();

    /// <summary>The same problem, placed in a file.</summary>
    public InputProblem At(string? source, int? row = null, string? column = null) =>
        this with
        {
            Source = source,
            Row = row,
            Column = column,
        };

    /// <summary>The place, then the sentence. It may hold any character that the file did.</summary>
    public Sentence WithPlace()
    {
        if (InSetting is not null)
            return $"{InSetting}: {Sentence}";
        string?[] parts =
        [
            Source,
            Row is { } row ? "row " + row.ToString(CultureInfo.InvariantCulture) : null,
            Column is null ? null : "column " + Column,
        ];
        string place = string.Join(", ", parts.OfType<string>());
        if (place.Length == 0)
            return Sentence;
        return $"{place}: {Sentence}";
    }

    /// <summary>The problem on one line, as the command line words it.</summary>
    public override string ToString() => WithPlace().ToString();
}
