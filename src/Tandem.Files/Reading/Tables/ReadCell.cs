namespace Tandem.Files;

/// <summary>One cell, on its way into or out of a <see cref="CellTable"/>.</summary>
internal readonly record struct ReadCell(string Text, CellKind Kind = CellKind.Text)
{
    public static ReadCell Blank { get; } = new("");
}
