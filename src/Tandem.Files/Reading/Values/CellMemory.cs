using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>A large book repeats the same few dates and durations, so each spelling is taken apart only once.</summary>
internal sealed class CellMemory
{
    private const int MostCells = 100_000;

    private readonly Dictionary<Cell, StrongBox<CellValue>?> known = [];

    public bool IsNew(string text, CellKind kind, Field field)
    {
        var cell = new Cell(text, kind, field.Name);
        return known.Count < MostCells ? known.TryAdd(cell, null) : !known.ContainsKey(cell);
    }

    public CellValue Read(string text, CellKind kind, Field field, ValueReader reader)
    {
        var cell = new Cell(text, kind, field.Name);
        if (known.GetValueOrDefault(cell) is { } earlier)
            return earlier.Value;
        CellValue value = reader.Read(text, kind, field);
        if (known.Count < MostCells)
            known[cell] = new(value);
        return value;
    }

    private sealed record Cell(string Text, CellKind Kind, string Column);
}
