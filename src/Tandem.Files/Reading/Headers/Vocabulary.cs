namespace Tandem.Files;

/// <summary>The columns to look for in an order book or in a plan.</summary>
internal sealed record Vocabulary(KnownColumn[] Columns, bool IsPlan)
{
    public string Expected =>
        IsPlan ? "a plan with the column machine" : "orders with the columns roughing and finishing";

    public KnownColumn Named(string name) => Array.Find(Columns, column => column.Name == name)!;
}
