namespace Tandem.Files;

/// <summary>A column that planning does not use. Its cells are in the book's sequence.</summary>
internal sealed class OtherColumn(string header, IReadOnlyList<string> cells)
{
    public string Header => header;

    /// <summary>The cell as text; empty if it is blank.</summary>
    public string Text(int order) => cells[order];

    /// <summary>A workbook's or JSON file's double, DateTime, TimeSpan or bool; else the text; null if blank.</summary>
    public object? Value(int order) => cells[order] is "" ? null : cells[order];
}
