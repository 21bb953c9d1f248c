using System.Buffers.Binary;

namespace Tandem.Files;

/// <summary>
/// A ZIP archive stamps each entry with the time of writing, and SpreadCheetah has no way to set it. Overwriting the
/// stamps makes a workbook the same bytes on every run, without packing it a second time.
/// </summary>
internal static class ZipDates
{
    // 1980-01-01 00:00, the first moment that the format can hold, as its time and date fields.
    private const uint Stamp = 0x0021_0000;

    // Sizes and offsets from the ZIP application note, section 4.3. A MemoryStream is too small to need ZIP64.
    private const int EndRecord = 22,
        EndDirectoryOffset = 16;
    private const int DirectoryEntry = 46,
        DirectoryStamp = 12,
        DirectoryLengths = 28,
        DirectoryHeaderOffset = 42,
        HeaderStamp = 10;

    public static void Fix(MemoryStream archive)
    {
        Span<byte> bytes = archive.GetBuffer().AsSpan(0, (int)archive.Length);
        Span<byte> entry = bytes[BinaryPrimitives.ReadInt32LittleEndian(bytes[^(EndRecord - EndDirectoryOffset)..])..];
        while (entry.StartsWith("PK\u0001\u0002"u8))
        {
            int header = BinaryPrimitives.ReadInt32LittleEndian(entry[DirectoryHeaderOffset..]),
                length = DirectoryEntry;
            BinaryPrimitives.WriteUInt32LittleEndian(entry[DirectoryStamp..], Stamp);
            BinaryPrimitives.WriteUInt32LittleEndian(bytes[(header + HeaderStamp)..], Stamp);

            // The entry's name, extra field and comment follow it.
            for (int field = 0; field < 3; field++)
                length += BinaryPrimitives.ReadUInt16LittleEndian(entry[(DirectoryLengths + (2 * field))..]);
            entry = entry[length..];
        }
    }
}
