using System.Text.RegularExpressions;
using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>Makes the numbers that rely on the page's unit state it, so that they mean the same under any other.</summary>
internal sealed partial record StatedUnits(
    string[]? Headers = null,
    string[][]? Rows = null,
    Dictionary<string, string>? Ready = null
)
{
    /// <summary>The table and the ready times, as they must be before the unit changes. Empty if they can stay as they are.</summary>
    public static StatedUnits Of(PageQuestion question)
    {
        Sheet sheet = question.Sent.Sheet;
        Dictionary<string, string> ready = question.Sent.Ready ?? [];
        if (UnitOfBareNumbers(question) is not { } unit)
            return new StatedUnits();
        LoadedBook? book = question.ReadIfSound();
        if (book is null && TimeColumns(sheet).Any(column => MayHoldDates(sheet, column)))
        {
            throw InputException.BadSetting(
                Setting.Unit,
                "the unit can be changed once the book has a plan, since some of its numbers could be dates."
            );
        }

        Sheet stated = In(sheet, unit, book);
        return new StatedUnits(
            stated.Headers,
            stated.Rows,
            ready.ToDictionary(machine => machine.Key, machine => WithUnit(machine.Value ?? "", unit))
        );
    }

    public static Sheet In(Sheet sheet, TimeUnit unit, LoadedBook? book)
    {
        string[] headers = [.. sheet.Headers];
        string[][] rows = [.. sheet.Rows.Select(row => row.ToArray())];
        foreach (int column in TimeColumns(sheet).Where(column => HeaderText.Of(headers[column]).Unit is null))
        {
            // Numbers such as 3.23 may have been read as dates.
            bool isPlain = book?.Places.Header.FieldAt(column)?.HasPlainNumbers ?? !MayHoldDates(sheet, column);
            if (!isPlain)
                continue;

            // Under a header in minutes, 1:30 would have two meanings.
            if (Array.Exists(rows, row => row[column].Contains(':', StringComparison.Ordinal)))
                Array.ForEach(rows, row => row[column] = WithUnit(row[column], unit));
            else if (Array.Exists(rows, row => BareTime().IsMatch(row[column].Trim())) && UnitIn(sheet, column) is null)
                headers[column] += $" ({unit.Name()})";
        }

        return sheet with
        {
            Headers = headers,
            Rows = rows,
        };
    }

    /// <summary>Null if they have none yet, so that choosing one gives them their meaning.</summary>
    private static TimeUnit? UnitOfBareNumbers(PageQuestion question)
    {
        if (question.Options.Reading.Unit is { } chosen)
            return chosen;
        Sheet sheet = question.Sent.Sheet;
        try
        {
            return question.Read(sheet).Values.BareUnit;
        }
        catch (InputException bad)
        {
            TimeUnit[] stated =
            [
                .. TimeColumns(sheet).Select(column => UnitIn(sheet, column)).OfType<TimeUnit>().Distinct(),
            ];
            bool isAsked = bad.Problems.Any(problem => problem.SettledBy == Setting.Unit);
            return stated is [TimeUnit only] && !isAsked ? only : null;
        }
    }

    private static bool MayHoldDates(Sheet sheet, int column) =>
        ColumnFacts.Named(sheet.Roles[column]) is { IsDuration: false }
        && UnitIn(sheet, column) is null
        && Array.Exists(sheet.Rows, row => row[column].Trim() is { Length: > 3 } cell && BareTime().IsMatch(cell));

    private static TimeUnit? UnitIn(Sheet sheet, int column)
    {
        string header = sheet.Headers[column];
        bool isDuration = ColumnFacts.Named(sheet.Roles[column]) is { IsDuration: true };
        return HeaderText.Of(header).Unit ?? (isDuration ? HeaderText.InnerUnit(header) : null);
    }

    private static IEnumerable<int> TimeColumns(Sheet sheet) =>
        Enumerable
            .Range(0, sheet.Roles.Length)
            .Where(column => ColumnFacts.Named(sheet.Roles[column]) is { IsTime: true });

    private static string WithUnit(string cell, TimeUnit unit) =>
        BareTime().IsMatch(cell.Trim()) ? $"{cell.Trim()} {unit.Name()}" : cell;

    // Eight digits in a row may be a date, as may digits around two points.
    [GeneratedRegex(
        @"\A-?([0-9]{1,7}|[0-9]*[.,][0-9]+|[0-9]{1,3}([., '][0-9]{3})+([.,][0-9]+)?|([0-9]+ )?[0-9]+/[0-9]+)\z"
    )]
    private static partial Regex BareTime();
}
