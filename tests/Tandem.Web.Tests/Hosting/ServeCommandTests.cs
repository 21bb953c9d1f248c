using System.Diagnostics;
using System.Text.RegularExpressions;
using Tandem.Cli.Tests;

namespace Tandem.Web.Tests;

public sealed partial class ServeCommandTests
{
    [Fact]
    public async Task The_executable_serves_the_page_and_the_documented_examples_from_an_empty_folder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This test needs a POSIX shell.");
        using var folder = new Sandbox();
        using Process server = folder.StartShell("TANDEM_API_KEY= exec tandem serve --urls http://localhost:0");
        try
        {
            string announced = await server.StandardOutput.ReadLineAsync()
                ?? await server.StandardError.ReadToEndAsync();
            Assert.Matches(@"^Tandem is at http://127\.0\.0\.1:\d+$", announced);
            string address = announced.Split(' ')[^1];
            Assert.Contains("<title>Tandem</title>", await Run($"curl -s {ServerSettings.DefaultUrls}"));

            MatchCollection examples = Example()
                .Matches(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "api.md")));
            Assert.Equal(8, examples.Count);
            foreach (Match example in examples)
            {
                string expected = Regex
                    .Escape(example.Groups["output"].Value.TrimEnd())
                    .Replace(@"\n\.\.\.", "(?s:.*)");
                Assert.Matches(
                    $@"\A{expected}\z",
                    (await Run(example.Groups["command"].Value)).ReplaceLineEndings("\n").Trim('\uFEFF', '\n')
                );
            }

            await folder.Shell($"kill -TERM {server.Id}");
            await server.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
            Assert.Equal(0, server.ExitCode);

            async Task<string> Run(string command) =>
                (
                    await folder.Shell($"export no_proxy='*'; {command.Replace(ServerSettings.DefaultUrls, address)}")
                ).Output;
        }
        finally
        {
            server.Kill();
        }
    }

    [Fact]
    public async Task A_port_in_use_is_a_usage_error()
    {
        await using Site site = await Site.OnLoopback();
        Outcome outcome = Sandbox.Run("serve", "--urls", site.Server.Addresses[0].ToString());

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("cannot listen on", outcome.Error);
    }

    [Theory]
    [InlineData("--body-limit", "12")]
    [InlineData("--body-limit", "2GB")]
    [InlineData("--time-limit", "none")]
    [InlineData("--solve-limit", "0")]
    [InlineData("--queue-limit", "many")]
    public void A_bad_limit_is_a_usage_error(string option, string value)
    {
        Outcome outcome = Sandbox.Run("serve", "--urls", "http://127.0.0.1:0", option, value);

        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith($"error: {option}: found", outcome.Error);
    }

    // A command follows "$ " and runs on over indented lines. In its output, a line of three dots stands for any lines.
    [GeneratedRegex(@"^\$ (?<command>.*\n( .*\n)*)(?<output>((?!\$ |```).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Example();
}
