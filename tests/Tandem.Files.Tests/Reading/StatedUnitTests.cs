using static Tandem.Files.Tests.Typed;

namespace Tandem.Files.Tests;

public class StatedUnitTests
{
    private static readonly ReadOptions InMinutes = new() { Unit = TimeUnit.Minutes };

    [Theory]
    [InlineData("单位：小时\n粗加工,精加工\n1.5,2")]
    [InlineData("Week 13\nAll times in hours\na,b\n1.5,2")]
    [InlineData("Unit:,h\na,b\n1.5,2")]
    [InlineData("Load for March (hours)\na,b\n1.5,2")]
    [InlineData("Note,Time (h),\n,Roughing,Finishing\nx,1.5,2")]
    [InlineData("粗加工小时,精加工小时\n1.5,2")]
    [InlineData("ROUGHINGHRS,Schlichtstunden\n1.5,2")]
    [InlineData("a (h.mm),b (h.mm)\n1.30,2")]
    [InlineData("a;b\nh,mm;h,mm\n1,3;2,00")]
    [InlineData("a (h),b (h)\n1 1/2,2")]
    [InlineData("a,b\n1½ h,2 h")]
    public void A_unit_is_taken_wherever_it_is_stated(string text) =>
        Assert.Equal("1 90 120", ReadBothWays(text + "\n", InMinutes).Orders());

    [Theory]
    [InlineData("Shift length (h),8")]
    [InlineData("Orders due in 5 days")]
    [InlineData("Made in Germany (draft)")]
    public void Other_titles_state_no_unit(string title) => Assert.Null(Read($"{title}\na,b\n1,2\n").Unit);

    [Theory]
    [InlineData("Times in hours\na (min),b (min)\n1,2")]
    [InlineData("Unit: hours\nUnit: minutes\na,b\n1,2")]
    [InlineData("a (h),b\nmin,min\n1,2")]
    [InlineData("Note,Time (h),\n,Roughing (min),Finishing\nx,1,2")]
    public void Units_that_contradict_each_other_are_refused(string text) =>
        Assert.Contains("correct one of them", Refusal(text + "\n").Message);

    [Theory]
    [InlineData("a (h.mm),b\n1.75,2", "00 to 59")]
    [InlineData("a (h:mm),b\n0.1666667,2:00", "lost its format")]
    [InlineData("a,b\n45/20,2", "expected a duration")]
    public void A_number_that_does_not_suit_its_header_is_refused(string text, string reason) =>
        Assert.Contains(reason, Problem(text + "\n").Message);

    [Theory]
    [InlineData("a,b,weight\nh,h,kg\n1,1,120")]
    [InlineData("a,b,weight\n1,1,120 kg")]
    public void A_mass_is_no_weight(string text)
    {
        LoadedBook loaded = ReadBothWays(text + "\n");
        Assert.Equal(1, loaded.Book[0].Weight);
        loaded.AssertNoticed("it is a mass");
    }

    [Theory]
    [InlineData("0.666666666666667", 2, 3)]
    [InlineData("0.666667", 2, 3)]
    [InlineData("0.6666667 h", 2, 3)]
    [InlineData("0.66667", 66_667, 100_000)]
    [InlineData("0.666669", 666_669, 1_000_000)]
    public void Hours_within_rounding_of_a_second_are_that_second(string cell, int numerator, int denominator) =>
        Assert.Equal(new Rational(numerator, denominator), Read($"a (h),b (h)\n{cell},1\n").Book[0].Roughing);

    [Fact]
    public void A_word_that_only_ends_like_a_unit_states_none() =>
        Assert.Equal(13, Read("a (h),b (h),Liefertermin\n1,1,13\n").Book[0].Due);

    [Fact]
    public void Without_a_unit_there_is_no_second() =>
        Assert.Equal(0.666667m, Read("a,b\n0.66666667,1\n").Book[0].Roughing);
}
