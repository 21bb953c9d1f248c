using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Tandem.Files.Tests;

public class PlanReportTests
{
    [Fact]
    public void Labels_stay_text()
    {
        string html = Documents.Hostile().Text(OutputFormat.Html);

        Assert.Contains("<td>&lt;/script&gt;&lt;script&gt;alert(1)&lt;/script&gt;<td", html);
        Assert.Single(Regex.Matches(html, "<script"));
        Assert.DoesNotContain(html, letter => letter == '\u202E' || (char.IsControl(letter) && letter != '\n'));
    }

    [Theory]
    [InlineData("script")]
    [InlineData("style")]
    public void The_policy_allows_the_reports_own_code_and_nothing_from_outside(string element)
    {
        string html = Documents.Long(5).Text(OutputFormat.Html);
        string code = Regex.Match(html, $"<{element}[^>]*>(.+?)</{element}>", RegexOptions.Singleline).Groups[1].Value;

        Assert.Contains(
            $"{element}-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(code)))}'",
            html
        );
        Assert.Contains("default-src 'none'", html);
        Assert.DoesNotMatch("(src|href)=\"[^#]", html);
    }

    [Fact]
    public void It_shows_deadlines_the_users_columns_and_a_work_list_under_each_machines_name()
    {
        string html = Documents
            .Of("order,roughing,finishing,machine,deadline,part\nA,8,1,M1,30,cap\n", Documents.OnDayShift)
            .Text(OutputFormat.Html);
        string[] parts = html.Split("<section class=\"work-list\"");

        Assert.Equal(3, parts.Length);
        Assert.Contains("<h2>Lathe &lt;1&gt; (M1)</h2>", parts[1]);
        Assert.All(parts, part => Assert.Contains(">Tue 24 Mar 12:00", part));
        Assert.All(parts, part => Assert.Contains(">cap<", part));
        Assert.Contains("<template id=\"unfolded\">", parts[0]);
    }

    [Fact]
    public void It_lists_what_changed() =>
        Assert.Contains("<li><b>A</b>: roughed on M1 instead of M2\n", Documents.Replanned().Text(OutputFormat.Html));

    [Fact]
    public void Without_a_plan_it_says_why() =>
        Assert.Contains(
            "A cannot meet its deadline of 4: the earliest it can finish is 5.",
            Documents.Of("order,roughing,finishing,deadline\nA,3,2,4\n").Text(OutputFormat.Html)
        );

    [Fact]
    public void A_plan_too_long_for_a_browser_says_that_its_table_is_cut()
    {
        string html = Documents.Long(PlanReport.MostOrders + 1).Text(OutputFormat.Html);

        Assert.Contains("the first 20,000 orders of 20,001 orders", html);
        Assert.Equal(PlanReport.MostOrders, Regex.Count(html.Split("class=\"work-list\"")[0], "<tr[^>]*><td>"));
    }
}
