using System.Xml.Linq;

namespace Tandem.Files.Tests;

public class GanttChartTests
{
    // A is roughed on M1 from 0 to 4 and finished by 6. B is then made on M2 from 6 to 10, and is 1 late.
    private const string TwoOrders = "order,roughing,finishing,machine,due\nA,4,2,M1,6\nB,1,3,M2,9\n";

    [Fact]
    public void Each_bar_stands_at_its_time_and_names_its_order()
    {
        XElement chart = Draw(Documents.Of(TwoOrders), new GanttView { Width = 800 });

        Assert.Equal(800, (int)chart.Attribute("width")!);
        Assert.Equal(
            [(0, "roughing", 0, 4), (0, "finishing", 4, 6), (1, "roughing", 6, 7), (1, "finishing", 7, 10)],
            Bars(chart)
        );
        Assert.Equal(2, Texts(chart).Count(text => text == "B"));
    }

    [Fact]
    public void A_window_shows_only_its_part_of_the_work() =>
        Assert.Equal(
            [(0, "finishing", 5, 6), (1, "roughing", 6, 7)],
            Bars(Draw(Documents.Of(TwoOrders), new GanttView { From = 5, To = 7 }))
        );

    [Fact]
    public void A_late_order_is_marked_by_more_than_colour()
    {
        XElement chart = Draw(Documents.Of(TwoOrders), new GanttView());

        Assert.Contains("1 late. Waited for M2, busy with A until 6.", Assert.Single(OfClass(chart, "late")).Value);
        Assert.Equal(8.5, TimeAt(chart, (double)Assert.Single(OfClass(chart, "late-mark")).Attribute("x")!));
    }

    [Fact]
    public void Work_pauses_over_closed_time_and_the_axis_follows_a_clock_change()
    {
        // The shift ends after 8 hours, and the night in which the clocks go forward lasts 15.
        var options = new ReadOptions
        {
            Unit = TimeUnit.Hours,
            Start = "2026-03-28T06:00",
            Shop = Documents.DayShift,
        };
        XElement chart = Draw(
            Documents.Of("roughing,finishing,machine\n10,1,M1\n", options),
            new GanttView { Width = 2000, Folds = false }
        );

        Assert.Equal([(0, "roughing", 0, 8), (0, "roughing", 23, 25), (0, "finishing", 25, 26)], Bars(chart));
        Assert.Equal(2, OfClass(chart, "closed").Count());
        Assert.Equal([18], TimesOf("Sun 29 Mar"));
        Assert.Equal([20], TimesOf("03:00"));
        Assert.Empty(TimesOf("02:00"));

        IEnumerable<double> TimesOf(string label) =>
            chart
                .Descendants()
                .Where(element => element.Name.LocalName == "text" && element.Value == label)
                .Select(text => TimeAt(chart, (double)text.Attribute("x")!));
    }

    [Fact]
    public void Time_in_which_every_machine_is_closed_is_folded_into_narrow_bands()
    {
        // 21 hours of work take two whole shifts and 5 hours of a third, with two nights of 16 hours between them.
        PlanDocument document = Documents.Of("roughing,finishing,machine\n20,1,M1\n", Documents.OnDayShift);
        XElement chart = Draw(document, new GanttView());
        double[] bands = WidthsOf("fold");
        double[] bars = WidthsOf("bar");
        double hour = ((double)chart.Attribute("data-plot-width")! - bands.Sum()) / 21;

        Assert.Equal(2, bands.Length);
        Assert.All(bands, band => Assert.InRange(band, 10, 20));
        Assert.Equal([8, 8, 4, 1], bars.Select(width => Math.Round(width / hour, 2)));
        Assert.Equal(2, Texts(chart).Count(text => text == "16 h closed"));
        Assert.Contains("Wed 25 Mar", Texts(chart));
        Assert.DoesNotContain("18:00", Texts(chart));

        double[] WidthsOf(string name) => [.. OfClass(chart, name).Select(rect => (double)rect.Attribute("width")!)];
    }

    [Fact]
    public void Many_folded_nights_leave_no_notches_in_the_load()
    {
        // M1 roughs through 200 whole shifts.
        PlanDocument document = Documents.Of("roughing,finishing,machine\n1600,0,M1\n", Documents.OnDayShift);
        Lane[] lanes = Lane.AllOf(document, 0, document.Plan.Makespan);

        var load = new LoadProfile(lanes[0], new GanttView().FoldedRuler(document, lanes), 300);

        Assert.All(load.Roughing, share => Assert.Equal(1, share, 1e-6));
    }

    [Fact]
    public void A_part_of_a_folded_chart_is_measured_as_it_is_drawn()
    {
        PlanDocument document = Documents.Of("roughing,finishing,machine\n20,1,M1\n", Documents.OnDayShift);
        XElement whole = Draw(document, new GanttView());
        double finishingBegins = (double)OfClass(whole, "bar").Last().Attribute("x")!;

        GanttView part = new GanttView().Part(
            document,
            finishingBegins / (double)whole.Attribute("data-plot-width")!,
            1
        );

        // Four hours into the third shift.
        Assert.Equal(52, (double)part.From!.Value, 0.01);
        Assert.Equal(53, part.To);
    }

    [Fact]
    public void A_running_task_is_drawn_first_and_a_done_one_not_at_all()
    {
        XElement chart = Draw(Documents.Of(Documents.UnderWay), new GanttView());

        Assert.Equal(
            [(1, "roughing", 0, 1), (2, "finishing", 0, 3), (0, "finishing", 3, 5), (1, "finishing", 5, 7)],
            Bars(chart)
        );
        Assert.Equal([1, 2], OfClass(chart, "running").Select(bar => (int)bar.Attribute("data-order")!));
        Assert.Equal(2, OfClass(chart, "running-mark").Count());
    }

    [Fact]
    public void A_change_is_marked_on_the_task_that_it_concerns()
    {
        XElement chart = Draw(Documents.Replanned(), new GanttView());

        Assert.Equal(
            ["0 roughing", "1 finishing"],
            OfClass(chart, "changed")
                .Select(bar => $"{(string?)bar.Attribute("data-order")} {(string?)bar.Attribute("data-task")}")
        );
        Assert.Equal(2, OfClass(chart, "change-mark").Count());
    }

    [Fact]
    public void Hostile_labels_stay_text_and_nothing_needs_an_unsafe_policy()
    {
        XElement chart = Draw(Documents.Hostile(), new GanttView { Width = 20_000 });

        Assert.Contains("<b>", Texts(chart));
        Assert.Contains(@"\u001B[31mred", Texts(chart));
        Assert.DoesNotContain(chart.Descendants(), element =>
            element.Name.LocalName is "script" or "style" or "b" || element.Attribute("style") is not null
        );
    }

    [Fact]
    public void A_long_plan_is_drawn_as_load_and_a_window_on_it_as_bars()
    {
        PlanDocument document = Documents.Long(50_000);

        Assert.InRange(document.Bytes(OutputFormat.Svg).Length, 5000, 50_000);
        Assert.NotEmpty(Bars(Draw(document, new GanttView { From = 100_000, To = 101_000 })));
    }

    [Fact]
    public void The_load_adds_up_to_the_busy_time()
    {
        PlanDocument document = Documents.Long(1000);
        var lane = new Lane(document, Machine.M2, 0, document.Plan.Makespan);
        var load = new LoadProfile(lane, new TimeRuler(lane.Window), 37);
        double column = (double)document.Plan.Makespan / 37;

        Assert.Equal(document.Source.Book.Sum(order => (double)order.Finishing), load.Finishing.Sum() * column, 1e-6);
        Assert.Equal(
            document
                .Plan.Where(order => order.Machine == Machine.M2)
                .Sum(order => (double)(order.RoughingEnd - order.RoughingStart)),
            load.Roughing.Sum() * column,
            1e-6
        );
    }

    [Theory]
    [InlineData("0,0", null)]
    [InlineData("0,0", "2026-03-23T06:00")]
    [InlineData("0.000001,0", null)]
    [InlineData("0.000001,0", "2026-03-23T06:00")]
    [InlineData("1000000000000,1000000000000", null)]
    [InlineData("1000000000,1000000000", "2026-03-23T06:00")]
    public void Extreme_plans_still_give_a_finite_chart(string durations, string? start)
    {
        PlanDocument document = Documents.Of(
            $"roughing,finishing\n{durations}\n",
            new ReadOptions { Unit = TimeUnit.Minutes, Start = start }
        );
        XElement chart = Draw(document, new GanttView { Width = 320, MaxZoom = 16 });

        Assert.Equal(2, OfClass(chart, "bar").Count());
        Assert.DoesNotMatch("NaN|Infinity|∞", chart.ToString());
    }

    private static XElement Draw(PlanDocument document, GanttView view)
    {
        using var stream = new MemoryStream();
        GanttChart.Write(document, view, stream);
        return XElement.Load(new MemoryStream(stream.ToArray()));
    }

    private static IEnumerable<XElement> OfClass(XElement chart, string name) =>
        chart.Descendants().Where(element => ((string?)element.Attribute("class"))?.Split(' ').Contains(name) == true);

    private static IEnumerable<string> Texts(XElement chart) =>
        chart.Descendants().Where(element => element.Name.LocalName == "text").Select(text => text.Value);

    private static double TimeAt(XElement chart, double x)
    {
        double from = (double)chart.Attribute("data-from")!,
            to = (double)chart.Attribute("data-to")!;
        return Math.Round(from + (x / (double)chart.Attribute("data-plot-width")! * (to - from)), 2);
    }

    private static (int Order, string Task, double From, double To)[] Bars(XElement chart) =>
        [
            .. from bar in OfClass(chart, "bar")
            let x = (double)bar.Attribute("x")!
            select (
                (int)bar.Attribute("data-order")!,
                (string)bar.Attribute("data-task")!,
                TimeAt(chart, x),
                TimeAt(chart, x + (double)bar.Attribute("width")!)
            ),
        ];
}
