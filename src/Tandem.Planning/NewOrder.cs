using Tandem.Files;

namespace Tandem.Planning;

/// <summary>The order to be quoted. Its values are as typed, and read like the cells of the book.</summary>
internal sealed record NewOrder(string Roughing, string Finishing)
{
    public string? Label { get; init; }

    public string? RoughingM2 { get; init; }

    public string? Release { get; init; }

    public Machine? Machine { get; init; }

    public Order ToOrder(LoadedBook book)
    {
        return new Order(
            string.IsNullOrWhiteSpace(Label) ? "New order" : Label.Trim(),
            Read(Roughing, Columns.Roughing.Name),
            Read(Finishing, Columns.Finishing.Name)
        )
        {
            RoughingM2 = RoughingM2 is null ? null : (Rational?)Read(RoughingM2, Columns.RoughingM2.Name),
            Release = Release is null ? 0 : Read(Release, Columns.Release.Name),
            Machine = Machine,
        };

        Rational Read(string text, string column) => book.ParseSetting(Setting.OfColumn(column), text, column);
    }
}
