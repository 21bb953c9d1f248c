namespace Tandem.Files.Tests;

public class BookGridTests
{
    [Fact]
    public void A_bad_file_still_gives_its_cells_and_points_at_the_bad_one()
    {
        BookGrid grid = BookReader.ReadGrid(
            "Week 13\nNote;A;B\n;h;min\nx;4;2\n\ny;5;oops\n"u8.ToArray(),
            "book",
            new()
        );
        Assert.Equal(2, grid.HeaderRow);
        Assert.Contains(
            "The header is in row 2; the rows above it were skipped.",
            grid.Notices.Select(notice => notice.Message)
        );
        Assert.Equal(["Note", "A (h)", "B (min)"], grid.Headers);
        Assert.Equal([null, "roughing", "finishing"], grid.Columns);
        Assert.Equal([4, 6], grid.Rows.Select(row => row.Number));
        InputProblem problem = Assert.Single(grid.Problems);
        Assert.Equal("oops", grid.Rows[problem.OrderIndex!.Value].Cells[problem.ColumnIndex!.Value]);
    }

    [Fact]
    public void Unknown_headers_are_still_found_below_a_title()
    {
        BookGrid grid = BookReader.ReadGrid("Woche 13\nTeil;Drehen;Fräsen\nA;4;2\n"u8.ToArray(), "book", new());
        Assert.Equal(["Teil", "Drehen", "Fräsen"], grid.Headers);
        Assert.Null(grid.Loaded);
    }

    [Fact]
    public void An_edited_grid_counts_its_empty_rows()
    {
        InputException error = Assert.Throws<InputException>(() =>
            BookReader.Read(
                ["a", "b"],
                [
                    ["1", "2"],
                    ["", null],
                    ["3", "x"],
                ],
                "grid",
                new()
            )
        );
        Assert.Equal((3, 1), (error.Problems[0].Row, error.Problems[0].ColumnIndex));
    }

    [Fact]
    public void The_option_that_dropped_a_files_last_row_does_not_drop_another_from_its_grid()
    {
        ReadOptions options = new() { LastRow = LastRow.Totals };
        BookGrid grid = BookReader.ReadGrid("order,a,b\nJ1,4,2\nJ2,5,3\nTotal,50,50\n"u8.ToArray(), "book", options);
        Assert.Equal(
            "J1 4 2, J2 5 3",
            BookReader.Read(grid.Headers, grid.Rows.Select(row => row.Cells), "grid", options).Orders()
        );
    }
}
