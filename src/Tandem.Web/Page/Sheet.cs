using Tandem.Files;
using Tandem.Planning;

namespace Tandem.Web;

/// <summary>The page's table: cells as text, and for each column the order book's column that it stands for, if any.</summary>
internal sealed record Sheet(string Name, string[] Headers, string?[] Roles, string[][] Rows)
{
    /// <summary>Whether totals and footers were taken out already, so that no edit can make a row count as one.</summary>
    public bool IsScreened { get; init; }

    public bool IsWellFormed =>
        Roles.Length == Headers.Length
        && !Headers.Contains(null!)
        && Array.TrueForAll(Rows, row => row?.Length == Headers.Length && !row.Contains(null!));

    /// <summary>Every column is named by position or switched off, so that the planner's picks are all that counts.</summary>
    public LoadedBook Read(ReadOptions options)
    {
        string[] mappings = [.. PageCatalog.Columns.Select(column => $"{column.Name}={PositionOf(column.Name)}")];
        return BookReader.Read(
            Headers,
            Rows,
            Name,
            options with
            {
                Columns = mappings,
                EveryRowIsAnOrder = IsScreened,
            }
        );

        string PositionOf(string role) => Roles.Contains(role) ? $"#{Array.IndexOf(Roles, role) + 1}" : "";
    }

    public string Cell(int row, string role) =>
        Array.IndexOf(Roles, role) is var column and >= 0 ? Rows[row][column] : "";

    /// <summary>The positions of the columns that list a task's machines.</summary>
    public IEnumerable<int> MachineColumns() =>
        Enumerable.Range(0, Roles.Length).Where(column => ColumnFacts.Named(Roles[column]) is { HoldsMachines: true });

    /// <summary>The rows that hold something other than an order, such as totals.</summary>
    public int[] Skipped(ReadOptions options)
    {
        // An order that is done is no part of the plan, but it stays in the table.
        LoadedBook book = Without(role => role == ColumnFacts.Status.Name || role == ColumnFacts.Remaining.Name)
            .Read(options);
        return
        [
            .. Enumerable
                .Range(0, Rows.Length)
                .Except(Enumerable.Range(0, book.Book.Count).Select(order => book.RowOf(order) - 1))
                .Where(row => !Array.TrueForAll(Rows[row], string.IsNullOrWhiteSpace)),
        ];
    }

    /// <summary>The table with other texts, by role and row, in those of the columns that it has.</summary>
    public Sheet With(Dictionary<string, Dictionary<int, string>> texts)
    {
        return this with
        {
            Rows =
            [
                .. Rows.Select((cells, row) => Roles.Zip(cells, (role, cell) => TextAt(role, row) ?? cell).ToArray()),
            ],
        };

        string? TextAt(string? role, int row) => texts.GetValueOrDefault(role ?? "")?.GetValueOrDefault(row);
    }

    /// <summary>The table with some of its columns not used. Their cells stay.</summary>
    public Sheet Without(Predicate<string?> isUnused) =>
        this with
        {
            Roles = Array.ConvertAll(Roles, role => isUnused(role) ? null : role),
        };

    /// <param name="row">The order to pin.</param>
    /// <param name="role">The column that lists the machines for its task.</param>
    /// <param name="machine">The one machine to allow.</param>
    public Sheet WithPin(int row, string role, Machine machine)
    {
        return this with
        {
            Headers = [.. Headers, role],
            Roles = [.. Without(other => other == role).Roles, role],
            Rows = [.. Rows.Select(Pinned)],
        };

        string[] Pinned(string[] cells, int index) => [.. cells, index == row ? machine.ToString() : Cell(index, role)];
    }
}

/// <param name="Skipped">The table's rows that hold something other than an order.</param>
internal sealed record Screening(int[] Skipped);
