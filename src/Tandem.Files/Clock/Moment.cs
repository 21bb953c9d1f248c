namespace Tandem.Files;

/// <summary>A date as it was written: with or without a time of day, and with or without an offset from UTC.</summary>
internal readonly record struct Moment(DateTime Local, bool HasTime = true, TimeSpan? Offset = null)
{
    /// <summary>A date alone becomes the end of that day.</summary>
    public Moment AsEnd() => HasTime ? this : this with { Local = Local.AddDays(1), HasTime = true };

    public Rational TimeOn(ShopClock clock) =>
        Offset is { } offset ? clock.TimeOf(new DateTimeOffset(Local, offset)) : clock.TimeOf(Local);
}
