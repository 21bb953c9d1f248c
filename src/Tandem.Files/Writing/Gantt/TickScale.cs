using System.Globalization;

namespace Tandem.Files;

internal readonly record struct Tick(double Time, string Label);

/// <summary>One way to divide an axis, such as every third hour.</summary>
/// <param name="Step">The usual time between two ticks.</param>
/// <param name="Pixels">The least room that a step needs for its label.</param>
/// <param name="Ticks">The ticks, from the last one before the window to its end. Nothing is computed until they are read.</param>
internal sealed record TickScale(double Step, double Pixels, IEnumerable<Tick> Ticks)
{
    /// <summary>Round numbers, coarse to fine: …, 50, 20, 10, 5, … None is finer than the plan's own step.</summary>
    public static IEnumerable<TickScale> Numbers(Stretch window, double finest, string unit)
    {
        // Past 15 digits a double cannot tell neighbouring ticks apart.
        double least = Math.Max(Math.Min(finest, window.Length / 2), window.To * 1e-14);
        for (int exponent = (int)Math.Floor(Math.Log10(window.Length)); ; exponent--)
        {
            foreach (int digit in (int[])[5, 2, 1])
            {
                double step = digit * Math.Pow(10, exponent);
                if (step < least * 0.999)
                    yield break;
                string format = "#,0." + new string('#', Math.Max(-exponent, 0));
                double pixels =
                    Plot.WidthOf(
                        window.To.ToString(format.Replace(".#", ".0"), CultureInfo.InvariantCulture) + unit,
                        11
                    ) + 36;
                yield return new TickScale(step, pixels, Multiples(step, format));
            }
        }

        IEnumerable<Tick> Multiples(double step, string format)
        {
            for (long count = (long)(window.From / step); count * step <= window.To; count++)
            {
                yield return new Tick(
                    count * step,
                    (count * step).ToString(format, CultureInfo.InvariantCulture) + unit
                );
            }
        }
    }

    /// <summary>Years, months, Mondays and days on the shop's calendar, coarse to fine.</summary>
    public static IEnumerable<TickScale> Dates(ShopClock clock, DateTime first, DateTime last)
    {
        double day = 86_400.0 / clock.Unit.Seconds();
        foreach (int months in (int[])[12_000, 6000, 1200, 600, 120, 60, 12, 3, 1])
        {
            // Counted from the year 1 and not the year 0, which DateTime lacks, when the step reaches back that far.
            int start = ((first.Year * 12) + first.Month - 1) / months * months,
                end = (last.Year * 12) + last.Month - 1;
            IEnumerable<DateTime> firsts = Enumerable
                .Range(0, ((end - start) / months) + 1)
                .Select(i => start + (i * months))
                .Select(month => new DateTime(Math.Max(month / 12, 1), (month % 12) + 1, 1));
            yield return new TickScale(
                30.4 * months * day,
                months >= 12 ? 44 : 66,
                OnClock(clock, firsts, months >= 12 ? "yyyy" : "MMM yyyy")
            );
        }

        DateTime monday = first.Date.AddDays(-(((int)first.DayOfWeek + 6) % 7));
        yield return new TickScale(7 * day, 52, OnClock(clock, Every(TimeSpan.FromDays(7), monday, last), "d MMM"));
        yield return new TickScale(day, 48, OnClock(clock, Every(TimeSpan.FromDays(1), first.Date, last), "d MMM"));
        yield return new TickScale(day, 80, OnClock(clock, Every(TimeSpan.FromDays(1), first.Date, last), "ddd d MMM"));
    }

    /// <summary>Times of day on the shop's wall clock, coarse to fine. An hour that the clocks skip has no tick.</summary>
    public static IEnumerable<TickScale> TimesOfDay(ShopClock clock, DateTime first, DateTime last)
    {
        foreach (int seconds in (int[])[43_200, 21_600, 10_800, 3600, 1800, 900, 300, 60, 30, 10, 5, 1])
        {
            TimeSpan step = TimeSpan.FromSeconds(seconds);
            IEnumerable<DateTime> times = Every(step, new DateTime(first.Ticks - (first.Ticks % step.Ticks)), last)
                .Where(time => clock.Occurrences(time) > 0);
            yield return new TickScale(
                (double)seconds / clock.Unit.Seconds(),
                seconds < 60 ? 64 : 44,
                OnClock(clock, times, seconds < 60 ? "HH:mm:ss" : "HH:mm")
            );
        }
    }

    private static IEnumerable<DateTime> Every(TimeSpan step, DateTime first, DateTime last)
    {
        for (long ticks = first.Ticks; ticks <= last.Ticks; ticks += step.Ticks)
            yield return new DateTime(ticks);
    }

    private static IEnumerable<Tick> OnClock(ShopClock clock, IEnumerable<DateTime> times, string format) =>
        times.Select(time => new Tick((double)clock.TimeOf(time), time.ToString(format, CultureInfo.InvariantCulture)));
}
