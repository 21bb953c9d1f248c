using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;

namespace Tandem.Cli;

/// <summary>A file's owner and group, which .NET can neither read nor set.</summary>
[SupportedOSPlatform("linux")]
internal static class FileOwner
{
    private const int CurrentFolder = -100;
    private const uint OwnerAndGroup = 0x08 | 0x10;
    private const uint Unchanged = uint.MaxValue;

    /// <summary>Does as much as is allowed: only root can give a file away, but its owner can give it any of their groups.</summary>
    public static void Copy(string from, FileStream to)
    {
        if (StatusOf(from) is not { } status)
            return;
        int descriptor = (int)to.SafeFileHandle.DangerousGetHandle();
        if (ChangeOwner(descriptor, status.Owner, status.Group) != 0)
            _ = ChangeOwner(descriptor, Unchanged, status.Group);
    }

    private static Status? StatusOf(string path)
    {
        try
        {
            int failed = ReadStatus(
                CurrentFolder,
                Encoding.UTF8.GetBytes(path + '\0'),
                0,
                OwnerAndGroup,
                out Status status
            );
            return failed == 0 && (status.Known & OwnerAndGroup) == OwnerAndGroup ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            // Older versions of musl lack the call.
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int ReadStatus(int folder, byte[] path, int flags, uint wanted, out Status status);

    [DllImport("libc", EntryPoint = "fchown")]
    private static extern int ChangeOwner(int descriptor, uint owner, uint group);

    /// <summary>Linux's <c>struct statx</c>, which unlike <c>struct stat</c> is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct Status
    {
        [FieldOffset(0)]
        public readonly uint Known;

        [FieldOffset(20)]
        public readonly uint Owner;

        [FieldOffset(24)]
        public readonly uint Group;
    }
}
