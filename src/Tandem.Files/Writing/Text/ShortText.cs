using System.Runtime.Intrinsics;
using System.Text;

namespace Tandem.Files;

/// <summary>
/// Up to 32 bytes of UTF-8 that are written millions of times. Padded to a fixed size, they are copied in one step, which
/// is several times quicker than a copy of any length.
/// </summary>
internal readonly record struct ShortText(Vector256<byte> Padded, int Length)
{
    public static ShortText Of(string text)
    {
        byte[] padded = new byte[Vector256<byte>.Count];
        int length = Encoding.UTF8.GetBytes(text, padded);
        return new ShortText(Vector256.Create(padded), length);
    }
}
