using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Who may use the server: on loopback, only this computer's programs and the page itself; elsewhere, holders of the key.</summary>
internal sealed class AccessRules
{
    private const string Bearer = "Bearer ";

    private readonly bool loopbackOnly;
    private readonly byte[]? keyHash;

    /// <exception cref="InputException">An address is open to the network and there is no key, or the key cannot be sent in a header.</exception>
    public AccessRules(IEnumerable<ListenAddress> addresses, string? apiKey)
    {
        ListenAddress? open = addresses.FirstOrDefault(address => !address.IsLoopback);
        loopbackOnly = open is null;
        apiKey = apiKey?.Trim();
        if (string.IsNullOrEmpty(apiKey))
        {
            if (open is null)
                return;
            throw new InputException(
                ProblemCode.NeedsSetting,
                "--urls",
                $"other computers can reach {open.Host}, so an API key is needed; set the environment variable {ServerSettings.ApiKeyVariable} to a long random text."
            );
        }

        if (apiKey.Any(letter => letter is < ' ' or > '~'))
        {
            throw new InputException(
                ProblemCode.BadValue,
                ServerSettings.ApiKeyVariable,
                "found a character that an HTTP header cannot carry; expected printable ASCII."
            );
        }

        keyHash = Hash(apiKey);
    }

    /// <summary>Any site open in the planner's browser can send requests to loopback, directly or by pointing its own name there.</summary>
    public void CheckHostAndOrigin(HttpRequest request)
    {
        if (!loopbackOnly)
            return;
        if (!ListenAddress.IsLoopbackHost(request.Host.Host))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                $"The Host header is \"{request.Host}\"; expected localhost or a loopback address."
            );
        }

        string origin = request.Headers.Origin.ToString();
        if (origin.Length > 0 && !origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                $"The Origin header is \"{origin}\"; expected none, or this server's own address."
            );
        }
    }

    public void CheckKey(HttpRequest request)
    {
        if (keyHash is null)
            return;
        string sent = request.Headers.Authorization.ToString();
        if (!sent.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase))
        {
            throw new Refusal(
                StatusCodes.Status401Unauthorized,
                "This server needs its API key, in the header \"Authorization: Bearer KEY\"."
            );
        }

        if (!CryptographicOperations.FixedTimeEquals(Hash(sent[Bearer.Length..].Trim()), keyHash))
            throw new Refusal(StatusCodes.Status401Unauthorized, "That is not this server's API key.");
    }

    // Hashes have one length, so comparing them tells nothing of the key's.
    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
