using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;

namespace Tandem.Web.Tests;

/// <summary>A fresh server and browser profile for each test. Any script error or breach of the security policy fails it.</summary>
[Collection(nameof(Chromium))]
public abstract class PageTest(Chromium chromium) : IAsyncDisposable
{
    /// <summary>Tests wait for what they expect rather than for a time, so this matters only when one fails.</summary>
    public const int Patience = 45_000;

    /// <summary>The optimum is 9, with J1 roughed on M2. With J1 on M1 it is 12.</summary>
    protected const string TwoOrders = "Order,Roughing,Finishing\nJ1,4,2\nJ2,5,3\n";

    private readonly ConcurrentQueue<string> errors = [];
    private Site? site;
    private IBrowserContext? context;

    protected IPage Page { get; private set; } = null!;

    protected ILocator Done => Page.Locator("#orders .done");

    protected ILocator Value => Page.Locator("#value");

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (context is not null)
            await context.DisposeAsync();
        if (site is not null)
            await site.DisposeAsync();
        Assert.Empty(errors);
    }

    protected async Task Visit(string? apiKey = null)
    {
        IBrowser browser = await chromium.BrowserOrSkip();
        site = await Site.OnLoopback(apiKey: apiKey);

        // A zone far from the server's shows up any mixing of the two.
        context = await browser.NewContextAsync(
            new() { TimezoneId = "Pacific/Auckland", ReducedMotion = ReducedMotion.Reduce }
        );
        context.SetDefaultTimeout(Patience);
        context.WebError += (_, error) => errors.Enqueue(error.Error);
        context.Console += (_, message) =>
        {
            // The browser logs every refusal, and tests cause those on purpose.
            if (
                message.Type == "error"
                && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal)
            )
            {
                errors.Enqueue(message.Text);
            }
        };
        Page = await context.NewPageAsync();
        await Page.GotoAsync(site.Server.Addresses[0].ToString());
    }

    protected async Task VisitWith(string csv)
    {
        await Visit();
        await Upload("book.csv", Encoding.UTF8.GetBytes(csv));
    }

    protected Task Upload(string name, byte[] bytes) =>
        Page.Locator("#book-file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = bytes,
                }
            );

    protected ILocator Cell(string header, int row) => Field($"{header}, row {row}");

    protected ILocator Field(string label) =>
        Page.GetByLabel(label, new() { Exact = true }).Filter(new() { Visible = true });

    protected ILocator Setting(string option) => Page.Locator($"[data-option={option}]");

    protected Task Press(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name }).ClickAsync();

    protected async Task Keys(params string[] keys)
    {
        foreach (string key in keys)
            await Page.Keyboard.PressAsync(key);
    }

    /// <summary>Waits until the table's first rows hold these texts in a column.</summary>
    protected async Task ExpectColumn(string header, params string[] texts)
    {
        for (int row = 0; row < texts.Length; row++)
            await Assertions.Expect(Cell(header, row + 1)).ToHaveValueAsync(texts[row]);
    }

    /// <summary>Waits for the plan of the latest edit.</summary>
    protected Task Planned() => Assertions.Expect(Page.Locator("#workspace:not(.stale) #value")).ToBeAttachedAsync();

    protected async Task AcceptQuote(string roughing, string finishing)
    {
        await Press("Quote an order");
        await Field("Roughing").FillAsync(roughing);
        await Field("Finishing").FillAsync(finishing);
        await Press("Get quote");
        await Press("Accept into the book");
    }

    protected async Task<byte[]> Download(string what, string format, string name = "book-plan")
    {
        await Press("Download");
        IDownload download = await Page.RunAndWaitForDownloadAsync(() =>
            Page.Locator($"[data-{what}={format}]").ClickAsync()
        );
        Assert.Equal($"{name}.{format}", download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    /// <summary>Sets the browser's clock to a time in its zone, during New Zealand's summer.</summary>
    protected Task ItIs(string wallClock) => Page.Clock.SetFixedTimeAsync($"{wallClock}:00+13:00");

    /// <summary>Pastes into whatever has the focus, without touching the computer's clipboard.</summary>
    protected Task Paste(string text) =>
        Page.EvaluateAsync(
            """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", text);
              document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text
        );
}
