using Microsoft.Playwright;

namespace Tandem.Web.Tests;

/// <summary>One browser for all of the page's tests, which run one at a time so that a small machine keeps up.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task<IBrowser> BrowserOrSkip()
    {
        if (browser is not null)
            return browser;
        string? path = Find();
        if (path is null)
        {
            const string Reason =
                "No Chromium was found on PATH or at TANDEM_CHROMIUM, so the browser tests cannot run.";
            if (Environment.GetEnvironmentVariable("TANDEM_REQUIRE_BROWSER") == "1")
                Assert.Fail(Reason);
            Assert.Skip(Reason);
        }

        Assertions.SetDefaultExpectTimeout(PageTest.Patience);
        playwright ??= await Playwright.CreateAsync();
        return browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = path,
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                ],
            }
        );
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }

    private static string? Find()
    {
        if (Environment.GetEnvironmentVariable("TANDEM_CHROMIUM") is { Length: > 0 } named)
            return File.Exists(named) ? named : null;
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator,
            StringSplitOptions.RemoveEmptyEntries
        );
        return Names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
    }
}

[CollectionDefinition(nameof(Chromium))]
public sealed class SharedChromium : ICollectionFixture<Chromium>;
