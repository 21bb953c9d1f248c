using System.Runtime.CompilerServices;
using System.Text;

namespace Tandem.Files;

/// <summary>
/// The cells of a file of any format, as trimmed UTF-8 in one buffer, so that millions of them cost no objects.
/// Empty rows are left out; each row remembers its number in the file.
/// </summary>
internal sealed class CellTable(string source, int byteCapacity = 256, int rowCapacity = 16, int cellCapacity = 64)
{
    private const int MostCells = 250_000_000;

    // Room for titles and totals beside the largest book.
    private const int MostRows = Limits.Orders + 1000;

    private byte[] bytes = new byte[byteCapacity];

    // Cell i is bytes[cellEnds[i]..cellEnds[i + 1]], and row r has the cells rowEnds[r]..rowEnds[r + 1].
    private int[] cellEnds = new int[cellCapacity + 1],
        rowEnds = new int[rowCapacity + 1],
        numbers = new int[rowCapacity + 1];
    private CellKind[] kinds = [];
    private int cellCount,
        byteCount;

    public int Count { get; private set; }

    /// <summary>The most cells in any row.</summary>
    public int Width { get; private set; }

    public ReadOnlySpan<byte> this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int cell = rowEnds[row] + column;
            return cell < rowEnds[row + 1]
                ? bytes.AsSpan(cellEnds[cell], cellEnds[cell + 1] - cellEnds[cell])
                : default;
        }
    }

    public static InputException TooManyOrders(string source) =>
        new(ProblemCode.PastLimit, source, $"the file is past the limit of {Findings.Count(Limits.Orders)} orders.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WidthOf(int row) => rowEnds[row + 1] - rowEnds[row];

    public int NumberOf(int row) => numbers[row];

    public int[] NumbersOf(int[] rows)
    {
        int[] found = new int[rows.Length];
        for (int i = 0; i < rows.Length; i++)
            found[i] = numbers[rows[i]];
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind KindOf(int row, int column) =>
        column < WidthOf(row) && rowEnds[row] + column < kinds.Length ? kinds[rowEnds[row] + column] : CellKind.Text;

    /// <summary>Gives a column's cell by its position among these rows.</summary>
    public Func<int, ReadOnlySpan<byte>> ColumnOf(int[] rows, int column) =>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        (position) => this[rows[position], column];

    public string Text(int row, int column) => Encoding.UTF8.GetString(this[row, column]);

    public ReadCell CellAt(int row, int column) => new(Text(row, column), KindOf(row, column));

    public string[] Texts(int row, int width)
    {
        string[] texts = new string[width];
        for (int column = 0; column < width; column++)
            texts[column] = Text(row, column);
        return texts;
    }

    public void Add(ReadCell cell) => Add(Encoding.UTF8.GetBytes(cell.Text), cell.Kind);

    public void Add(ReadOnlySpan<byte> text, CellKind kind)
    {
        if (kind != CellKind.Text)
        {
            if (cellCount >= kinds.Length)
                Array.Resize(ref kinds, 2 * (cellCount + 8));
            kinds[cellCount] = kind;
        }

        Add(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> text)
    {
        if (!text.IsEmpty && (text[0] is <= 32 or > 127 || text[^1] is <= 32 or > 127))
            text = Trim(text);
        if (text.Length > bytes.Length - byteCount || cellCount + 1 == cellEnds.Length)
            Grow(text.Length);
        text.CopyTo(bytes.AsSpan(byteCount));
        cellEnds[++cellCount] = byteCount += text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndRow(int number, bool keepIfEmpty = false)
    {
        int first = rowEnds[Count];
        if (cellEnds[first] == byteCount && !keepIfEmpty)
        {
            if (first < kinds.Length)
                Array.Clear(kinds, first, Math.Min(cellCount, kinds.Length) - first);
            cellCount = first;
            return;
        }

        if (Count + 1 == rowEnds.Length || Count == MostRows)
            GrowRows();
        Width = Math.Max(Width, cellCount - first);
        numbers[Count] = number;
        rowEnds[++Count] = cellCount;
    }

    // Pasted text brings no-break and zero-width spaces, joined files byte-order marks, and fixed-width exports NULs.
    private static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        while (!text.IsEmpty && Rune.DecodeFromUtf8(text, out Rune first, out int length) >= 0 && IsSpace(first))
            text = text[length..];
        while (!text.IsEmpty && Rune.DecodeLastFromUtf8(text, out Rune last, out int length) >= 0 && IsSpace(last))
            text = text[..^length];
        return text;

        static bool IsSpace(Rune rune) =>
            Rune.IsWhiteSpace(rune) || rune.Value is 0 or 0x200B or 0x200E or 0x200F or 0x2060 or 0xFEFF;
    }

    private void Grow(int length)
    {
        long needed = (long)byteCount + length;
        if (needed > Array.MaxLength || cellCount >= MostCells)
        {
            throw new InputException(
                ProblemCode.PastLimit,
                source,
                $"the file is past the limit of {Findings.Count(MostCells)} cells or 2 GB of text; remove the columns that planning does not need."
            );
        }

        if (needed > bytes.Length)
            Array.Resize(ref bytes, (int)Math.Min(2 * needed, Array.MaxLength));
        if (cellCount + 1 == cellEnds.Length)
            Array.Resize(ref cellEnds, Math.Min(2 * cellEnds.Length, MostCells + 1));
    }

    private void GrowRows()
    {
        if (Count == MostRows)
            throw TooManyOrders(source);
        Array.Resize(ref rowEnds, Math.Min(2 * rowEnds.Length, MostRows + 1));
        Array.Resize(ref numbers, rowEnds.Length);
    }
}
