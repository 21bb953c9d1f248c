using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>A file's cells for the page's table. Faults that the planner can correct there are left for it to show.</summary>
internal sealed record OpenedFile(string[] Headers, string?[] Roles, string[][] Rows, string[] Notices)
{
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public string? Sheet { get; init; }

    /// <summary>The operations that the planner has to tell apart before there is a table.</summary>
    public IReadOnlyList<string> Operations { get; init; } = [];

    /// <exception cref="Refusal">The file has no table, or a fault that its cells as text would hide.</exception>
    public static OpenedFile Of(Upload file, ReadOptions options)
    {
        BookGrid grid = BookReader.ReadGrid(file.Bytes, file.Name, options);
        if (grid.Headers.Count == 0 && grid.Sheets.Count > 1)
            return new OpenedFile([], [], [], []) { Sheets = grid.Sheets };
        if (grid.Operations.Count > 0 && grid.Problems.Any(problem => problem.SettledBy == Setting.Operation))
            return new OpenedFile([], [], [], []) { Operations = grid.Operations };

        // The table holds orders, so a fault that kept operations from being folded has to be corrected in the file.
        if (grid.Columns.Any(name => ColumnFacts.Named(name)?.IsOfOperations() == true))
            throw Unreadable(grid.Problems);
        if (grid.Headers.Count < 2)
        {
            throw Unreadable(
                grid.Headers.Count == 0
                    ? grid.Problems
                    : [new(ProblemCode.BadFile, "found no table; expected columns for roughing and finishing.")]
            );
        }

        var sheet = new Sheet(
            file.Name,
            [.. grid.Headers.Select(Named)],
            [.. grid.Columns],
            [.. grid.Rows.Select(row => row.Cells.ToArray())]
        );
        List<Notice> notices = [.. grid.Notices];
        if (grid.Problems.Any(problem => problem.SettledBy == Setting.Column))
            sheet = WithDoubtfulHeader(sheet, grid, notices);
        else
            notices = OnlyOfTheFile(notices, sheet, grid, options);
        return new OpenedFile(sheet.Headers, sheet.Roles, sheet.Rows, [.. PageWording.Notices(notices)])
        {
            Sheets = grid.Sheets,
            Sheet = grid.Sheet,
        };
    }

    private static string Named(string header, int index) => header == "" ? $"Column {index + 1}" : header;

    private static Refusal Unreadable(IEnumerable<InputProblem> problems) =>
        PageWording.Refusal(problems.Select(WithoutCell));

    /// <summary>There is no table in which to mark the cell, so the sentence says where it is.</summary>
    private static InputProblem WithoutCell(InputProblem problem)
    {
        InputProblem inFile = problem with { Source = null, InSetting = null };
        return new InputProblem(problem.Code, inFile.WithPlace(), problem.SettledBy);
    }

    private static Sheet WithDoubtfulHeader(Sheet sheet, BookGrid grid, List<Notice> notices)
    {
        // Cells copied without their header must not lose their first order.
        if (grid.Headers.Count(header => header is [>= '0' and <= '9', ..]) >= 2)
        {
            if (grid.HeaderRow > 1)
            {
                throw Unreadable([
                    new(
                        ProblemCode.Missing,
                        "found no header row; expected one that names the columns, above the orders."
                    ),
                ]);
            }

            return new Sheet(
                sheet.Name,
                [.. sheet.Headers.Select((_, index) => Named("", index))],
                new string?[sheet.Headers.Length],
                [
                    [.. grid.Headers],
                    .. sheet.Rows,
                ]
            );
        }

        if (grid.HeaderRow > 1)
        {
            notices.Add(
                new Notice(
                    $"Row {grid.HeaderRow} of the file was taken for the header; the rows above it were skipped."
                )
            );
        }

        // The reader stopped before it could look for a stray separator.
        if (grid.Headers[^1] == "" && grid.Rows.FirstOrDefault(row => row.Cells[^1] != "") is { } longer)
        {
            notices.Add(
                new Notice(
                    $"Row {longer.Number} of the file has a cell beyond the last header; check that no value has slipped a column."
                )
            );
        }

        // Where two headers could mean the same, neither is chosen for the planner.
        string?[] roles = [.. sheet.Roles];
        foreach (Field rival in new Header(sheet.Headers, BookColumns.With([])).Rivals)
        {
            int first = Array.IndexOf(roles, rival.Name);
            if (first < 0 || rival.Column.IsLabel)
                continue;
            roles[first] = null;
            notices.Add(
                new Notice(
                    $"{Findings.Quote(sheet.Headers[first])} and {Findings.Quote(rival.Header)} could both be {rival.Name}, so neither is used until you pick one at the top of its column."
                )
            );
        }

        return sheet with
        {
            Roles = roles,
        };
    }

    /// <summary>Reads the table as each later edit will. What that says need not be kept; what it overlooks must not be lost.</summary>
    private static List<Notice> OnlyOfTheFile(List<Notice> notices, Sheet sheet, BookGrid grid, ReadOptions options)
    {
        IReadOnlyList<InputProblem> found = [];
        try
        {
            HashSet<string> repeated = [.. sheet.Read(options).Notices.Select(WithoutRowNumbers)];
            notices.RemoveAll(notice => repeated.Contains(WithoutRowNumbers(notice)));
        }
        catch (InputException bad)
        {
            found = bad.Problems;
        }

        HashSet<int> marked =
        [
            .. found
                .Where(problem => problem.Row is not null)
                .Select(problem => grid.Rows[problem.Row!.Value - 1].Number),
        ];
        InputProblem[] hidden =
        [
            .. grid.Problems.Where(problem => problem.Row is { } row ? !marked.Contains(row) : found.Count == 0),
        ];
        return hidden.Length > 0 ? throw Unreadable(hidden) : notices;

        static string WithoutRowNumbers(Notice notice) =>
            string.Concat(notice.Message.Where(letter => !char.IsAsciiDigit(letter)));
    }
}
