namespace Tandem.Cli.Tests;

/// <summary>The native executable that TANDEM_NATIVE names. Building it needs more than the SDK, so its tests are optional.</summary>
internal static class NativeBuild
{
    /// <summary>A folder in which <c>tandem</c> is the native executable. Skips the test if there is none.</summary>
    public static Sandbox SandboxOrSkip()
    {
        string? executable = Environment.GetEnvironmentVariable("TANDEM_NATIVE");
        Assert.SkipWhen(string.IsNullOrEmpty(executable), "TANDEM_NATIVE does not name a native build of tandem.");
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a POSIX shell.");
        bool isTandem = File.Exists(executable) && Path.GetFileName(executable) == "tandem";
        Assert.True(isTandem && Path.IsPathRooted(executable), $"Expected the full path of tandem, not {executable}.");
        return new Sandbox { ToolFolder = Path.GetDirectoryName(executable)! };
    }
}
