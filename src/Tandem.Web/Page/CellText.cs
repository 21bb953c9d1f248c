using System.Globalization;
using Tandem.Files;

namespace Tandem.Web;

/// <summary>Spells values for the table's cells.</summary>
internal static class CellText
{
    /// <summary>The plainest text that reads back as exactly this value: a promise rounded down could not be kept.</summary>
    public static string Of(Rational value, KnownColumn column, LoadedBook book)
    {
        if (!column.IsTime)
            return Decimal(value, book);
        if (!column.IsDuration && DateOf(value, book.Clock) is { } date)
            return date;
        if (book.Unit is not { } unit)
            return Decimal(value, book);

        // A column of numbers gets a number, in whatever unit that column is in.
        Field field = book.Places.Header[column.Name] ?? new Field(column, 0, column.Name);
        bool mayPassForDate = !column.IsDuration && book.Clock is not null;
        if (!mayPassForDate && book.Values.ScaleOf(field) is { } scale && HasFewDecimals(value / scale))
        {
            string bare = Decimal(value / scale, book);
            if (book.Values.Read(bare, CellKind.Text, field).Number == value)
                return bare;
        }

        Rational seconds = value * unit.Seconds();
        return IsWhole(seconds / 60) ? $"{seconds / 60} min" : $"{Decimal(seconds, book)} s";
    }

    /// <summary>A time as the page's Start takes it.</summary>
    public static string StartOf(Rational time, ShopClock clock) => DateOf(time, clock)!.Replace(' ', 'T');

    private static string? DateOf(Rational time, ShopClock? clock)
    {
        if (clock is null || !clock.Shows(time))
            return null;
        DateTime local = clock.Local(time);
        if (local.Ticks % TimeSpan.TicksPerSecond != 0 || clock.TimeOf(clock.At(time)) != time)
            return null;
        if (clock.Occurrences(local) > 1)
            return clock.Iso(time);
        return local.ToString(
            local.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture
        );
    }

    // A fourth decimal keeps 1.125 from being taken for thousands.
    private static string Decimal(Rational number, LoadedBook book)
    {
        bool hasThreeDecimals = IsWhole(number * 1000) && !IsWhole(number * 100);
        return $"{number}{(hasThreeDecimals ? "0" : "")}".Replace('.', book.Values.Notation.Separator ?? '.');
    }

    private static bool HasFewDecimals(Rational number) => IsWhole(number * 1_000_000);

    private static bool IsWhole(Rational number) => number.Denominator == 1;
}
