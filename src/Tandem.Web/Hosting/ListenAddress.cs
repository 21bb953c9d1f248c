using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>
/// One address of <c>--urls</c>. The same value decides the access rules and the socket, so the two cannot disagree:
/// given a host name, Kestrel would listen on every interface.
/// </summary>
internal sealed record ListenAddress(string Host, int Port)
{
    public bool IsLoopback => IsLoopbackHost(Host);

    public static bool IsLoopbackHost(string host) =>
        IsLocalhost(host) || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    public static ListenAddress[] ParseAll(string urls)
    {
        string[] each = urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return each.Length > 0 ? [.. each.Select(Parse)] : throw Unusable(urls);
    }

    public void Listen(KestrelServerOptions kestrel)
    {
        if (Host is "*" or "+")
            kestrel.ListenAnyIP(Port);
        else if (!IsLocalhost(Host))
            kestrel.Listen(IPAddress.Parse(Host), Port);
        else if (Port == 0)
            kestrel.Listen(IPAddress.Loopback, 0);
        else
            kestrel.ListenLocalhost(Port);
    }

    private static ListenAddress Parse(string url)
    {
        BindingAddress address;
        try
        {
            address = BindingAddress.Parse(url);
        }
        catch (FormatException)
        {
            throw Unusable(url);
        }

        bool knownHost =
            address.Host is "*" or "+" || IsLocalhost(address.Host) || IPAddress.TryParse(address.Host, out _);
        bool plainHttp =
            address.Scheme.Equals("http", StringComparison.OrdinalIgnoreCase) && address.PathBase.Length == 0;
        return knownHost && plainHttp && address.Port is >= IPEndPoint.MinPort and <= IPEndPoint.MaxPort
            ? new ListenAddress(address.Host, address.Port)
            : throw Unusable(url);
    }

    private static bool IsLocalhost(string host) => host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    private static InputException Unusable(string url) =>
        new(
            ProblemCode.BadValue,
            "--urls",
            $"found \"{url}\"; expected http://, then localhost, an IP address or *, then a port, as in {ServerSettings.DefaultUrls}. For HTTPS, put a proxy in front."
        );
}
