namespace Tandem.Files;

/// <summary>The columns to look for in an order book or in a plan.</summary>
internal sealed record Vocabulary(KnownColumn[] Columns, bool IsPlan)
{
    /// <summary>The columns of a book with a row per operation, which is what a file without these may be.</summary>
    public Lazy<Vocabulary>? ByOperation { get; init; }

    /// <summary>Whether the user's settings say that the book has a row per operation.</summary>
    public bool InsistsOnOperations { get; init; }

    public string Expected =>
        IsPlan ? "a plan with the column machine" : "orders with the columns roughing and finishing";

    public KnownColumn Named(string name) => Array.Find(Columns, column => column.Name == name)!;
}
