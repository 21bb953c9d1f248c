using Microsoft.AspNetCore.Http;

namespace Tandem.Web;

/// <summary>The headers that every answer carries.</summary>
internal static class BrowserPolicy
{
    /// <summary>Nothing inline and nothing from elsewhere. Text can become markup only through the chart's one policy.</summary>
    private const string ContentSecurity =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; "
        + "frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types chart";

    public static void Apply(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentSecurity;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
    }
}
