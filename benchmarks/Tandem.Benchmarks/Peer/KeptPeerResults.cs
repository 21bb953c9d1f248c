using System.Security.Cryptography;
using System.Text.Json;
using Tandem.Cli;

namespace Tandem.Benchmarks;

/// <summary>CP-SAT's results in a file, a line of JSON each, so that Tandem can be tuned without waiting for them again.</summary>
internal sealed class KeptPeerResults(string path)
{
    public void Add(WorkshopCase workshop, OrderBook book, PeerResult result)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.AppendAllLines(path, [JsonSerializer.Serialize(new Line(workshop.Name, Fingerprint(book), result))]);
    }

    /// <summary>The latest result for this very book and question, if there is one.</summary>
    public PeerResult? Find(WorkshopCase workshop, OrderBook book)
    {
        if (!File.Exists(path))
            return null;
        string fingerprint = Fingerprint(book);
        return File.ReadLines(path)
            .Select(text => JsonSerializer.Deserialize<Line>(text)!)
            .LastOrDefault(line => line.Name == workshop.Name && line.Book == fingerprint)
            ?.Result;
    }

    private static string Fingerprint(OrderBook book)
    {
        using var csv = new MemoryStream();
        GeneratedBook.Write(book, BookFormat.Csv, csv, CancellationToken.None);
        return Convert.ToHexString(SHA256.HashData(csv.ToArray()))[..16];
    }

    private sealed record Line(string Name, string Book, PeerResult Result);
}
