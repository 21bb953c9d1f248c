using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace Tandem.Files;

/// <summary>Collects lines of UTF-8, for the writers that handle millions of orders.</summary>
internal sealed class Utf8Buffer
{
    private static readonly ShortText[] MachineIds = Array.ConvertAll(Enum.GetNames<Machine>(), ShortText.Of);

    private static readonly SearchValues<byte> PlainInLabels = SearchValues.Create(
        " #()-./0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz"u8
    );

    private byte[] bytes = new byte[1 << 12];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public void Clear() => Length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        Length++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in ShortText text)
    {
        text.Padded.CopyTo(Room(Vector256<byte>.Count));
        Length += text.Length;
    }

    public void Add(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        Length += utf8.Length;
    }

    /// <summary>Adds a label that needs neither quotes nor escapes in any format, as nearly all do. False if it is another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddPlainLabel(ReadOnlySpan<byte> label)
    {
        bool isPlain =
            !label.IsEmpty
            && char.IsAsciiLetterOrDigit((char)label[0])
            && label[^1] != ' '
            && !label.ContainsAnyExcept(PlainInLabels);
        if (isPlain)
            Add(label);
        return isPlain;
    }

    public void Add(string text) => Length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long steps, in StepText format) => Length += format.Write(steps, Room(StepText.MaxLength));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWhole(long number)
    {
        Utf8Formatter.TryFormat(number, Room(StepText.MaxLength), out int length);
        Length += length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Machine machine) => Add(MachineIds[(int)machine]);

    /// <summary>Adds the same text as <see cref="ShopClock.Iso"/>, several times faster.</summary>
    public void Add(DateTimeOffset moment)
    {
        const int Point = 19,
            Offset = 27,
            Whole = 33;
        Span<byte> text = Room(Whole);
        Utf8Formatter.TryFormat(moment, text, out _, 'O');
        int decimals = text[(Point + 1)..Offset].TrimEnd((byte)'0').Length,
            end = decimals == 0 ? Point : Point + 1 + decimals;
        text[Offset..Whole].CopyTo(text[end..]);
        Length += end + Whole - Offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int needed)
    {
        if (bytes.Length - Length < needed)
            Array.Resize(ref bytes, 2 * (Length + needed));
        return bytes.AsSpan(Length);
    }
}
