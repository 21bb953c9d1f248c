using Tandem.Files;

namespace Tandem.Web;

/// <summary>The page's table: cells as text, and for each column the order book's column that it stands for, if any.</summary>
internal sealed record Sheet(string Name, string[] Headers, string?[] Roles, string[][] Rows)
{
    public bool IsWellFormed =>
        Roles.Length == Headers.Length
        && !Headers.Contains(null!)
        && Array.TrueForAll(Rows, row => row?.Length == Headers.Length && !row.Contains(null!));

    /// <summary>Every column is named by position or switched off, so that the planner's picks are all that counts.</summary>
    public LoadedBook Read(ReadOptions options) =>
        BookReader.Read(
            Headers,
            Rows,
            Name,
            options with
            {
                Columns =
                [
                    .. BookColumns
                        .With([])
                        .Columns.Select(column =>
                            Array.IndexOf(Roles, column.Name) is var index and >= 0
                                ? $"{column.Name}=#{index + 1}"
                                : $"{column.Name}="
                        ),
                ],
            }
        );

    public string Cell(int row, string role) =>
        Array.IndexOf(Roles, role) is var column and >= 0 ? Rows[row][column] : "";

    public Sheet WithoutPins() =>
        this with
        {
            Roles = Array.ConvertAll(Roles, role => role == Columns.Machine.Name ? null : role),
        };

    public Sheet WithPin(int row, Machine machine) =>
        this with
        {
            Headers = [.. Headers, Columns.Machine.Name],
            Roles = [.. WithoutPins().Roles, Columns.Machine.Name],
            Rows =
            [
                .. Rows.Select(
                    (cells, index) =>
                        (string[])[.. cells, index == row ? machine.ToString() : Cell(index, Columns.Machine.Name)]
                ),
            ],
        };
}
