using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Tandem.Files;

/// <summary>Turns a plan's values into a workbook's typed and styled cells.</summary>
internal sealed partial class SheetCells
{
    private const int LongestText = 32_767,
        ExactDigits = 15;

    private static readonly Color Red = Color.FromArgb(0xB3, 0x26, 0x1E);

    private readonly PlanDocument document;
    private readonly StepText steps;
    private readonly Spreadsheet workbook;
    private readonly StyleId number,
        title,
        subtitle,
        caption,
        wrapped,
        late,
        lateInWords,
        date,
        moment,
        preciseMoment,
        duration;

    public SheetCells(Spreadsheet workbook, PlanDocument document)
    {
        this.document = document;
        steps = new StepText(document.Plan.Instance.Orders.StepsPerUnit);
        this.workbook = workbook;
        number = workbook.AddStyle(new Style { Alignment = AsNumber() });
        title = workbook.AddStyle(new Style { Font = { Bold = true, Size = 15 } });
        subtitle = workbook.AddStyle(new Style { Font = { Bold = true, Size = 13 } });
        caption = workbook.AddStyle(
            new Style { Font = { Bold = true }, Alignment = { Vertical = VerticalAlignment.Top } }
        );
        wrapped = workbook.AddStyle(
            new Style
            {
                Alignment =
                {
                    WrapText = true,
                    Horizontal = HorizontalAlignment.Left,
                    Vertical = VerticalAlignment.Top,
                },
            }
        );
        late = workbook.AddStyle(new Style { Font = { Bold = true, Color = Red }, Alignment = AsNumber() });
        lateInWords = workbook.AddStyle(new Style { Font = { Bold = true, Color = Red } });
        date = Formatted("yyyy-mm-dd");
        string day = document.NeedsYear(0) ? "ddd yyyy-mm-dd" : "ddd dd mmm";
        moment = Formatted(day + " hh:mm");
        preciseMoment = Formatted(day + " hh:mm:ss");
        bool hasSeconds = document.Clock?.Unit.Seconds() % (60 * document.Plan.Instance.Orders.StepsPerUnit) > 0;
        MomentWidth = day.Length + (hasSeconds ? " hh:mm:ss" : " hh:mm").Length + 1;
        duration = Formatted("[h]:mm:ss");

        StyleId Formatted(string format) =>
            workbook.AddStyle(
                new Style
                {
                    Format = NumberFormat.Custom(format),
                    Alignment = { Horizontal = HorizontalAlignment.Left },
                }
            );
    }

    /// <summary>The characters that a moment on the clock takes.</summary>
    public int MomentWidth { get; }

    /// <summary>A text cell, which no spreadsheet runs as a formula.</summary>
    public static Cell Text(string text, StyleId? style = null) =>
        new(NeedsEscape().Replace(VisibleText.Cut(text, LongestText), Escape), style);

    /// <summary>A caption is the cell's number format, so that a program still reads the header itself.</summary>
    public Cell Header(SheetHead head)
    {
        Alignment alignment = head.TextWidth is null ? AsNumber() : new Alignment();
        var style = new Style
        {
            Font = { Bold = true, Color = Color.White },
            Fill = { Color = Color.FromArgb(0x1F, 0x4E, 0x79) },
            Alignment = alignment with { WrapText = true, Vertical = VerticalAlignment.Top },
            Format = head.Caption is null ? null : NumberFormat.Custom($"General;General;General;\"{head.Caption}\""),
        };
        return Text(head.Header, workbook.AddStyle(style));
    }

    public Cell Subtitle(string text) => Text(text, subtitle);

    public Cell Title(string text) => Text(text, title);

    public Cell Caption(string text) => Text(text, caption);

    public Cell Sentence(string text) => Text(text, wrapped);

    /// <summary>A number that shows its unit.</summary>
    public Cell Figure(string digits, string unit)
    {
        var style = new Style
        {
            Format = unit == "" ? null : NumberFormat.Custom($"General\"{unit}\""),
            Alignment = { Horizontal = HorizontalAlignment.Left },
        };
        return Number(digits, workbook.AddStyle(style));
    }

    /// <summary>A cell of one of Tandem's own columns.</summary>
    public Cell Of(PlanCell kind, long cell) =>
        kind switch
        {
            _ when cell == OrderSteps.Blank => default,
            PlanCell.Label => Text(document.LabelOf((int)cell)),
            PlanCell.Whole => new Cell(cell, number),
            PlanCell.Machine => new Cell(((Machine)cell).ToString()),
            PlanCell.Status => new Cell(Spelling.Of((OrderStatus)cell)),
            PlanCell.LatenessInWords => new Cell(document.Elapsed(document.Plan.Instance.Time(cell)), lateInWords),
            PlanCell.Moment => Moment(document.Plan.Instance.Time(cell)),
            PlanCell.Lateness => Number(steps.Of(cell), late),
            _ => Number(steps.Of(cell), number),
        };

    /// <summary>A cell of one of the user's other columns, with the type that it had.</summary>
    public Cell Other(OtherColumn column, int order) =>
        (order < document.Source.Book.Count ? column.Value(order) : null) switch
        {
            null => default,
            double amount when double.IsFinite(amount) => new Cell(amount, number),
            bool flag => new Cell(flag),
            DateTime day => Date(day, day.TimeOfDay == TimeSpan.Zero ? date : null),
            TimeSpan length => new Cell(length.TotalDays, duration),
            _ => column.Text(order) is var text && PlainInteger().IsMatch(text) ? Number(text, number) : Text(text),
        };

    // The indent clears the header's filter button, and the text of the next column.
    private static Alignment AsNumber() => new() { Horizontal = HorizontalAlignment.Right, Indent = 2 };

    // A spreadsheet keeps 15 digits. A longer number is written as text, so that the plan stays exact.
    private static Cell Number(string digits, StyleId? style) =>
        digits.AsSpan().TrimStart("-0.") is var significant
        && significant.Length - significant.Count('.') <= ExactDigits
            ? new Cell(double.Parse(digits, CultureInfo.InvariantCulture), style)
            : new Cell(digits, style);

    // XLSX spells a character that XML cannot hold as _x001B_, so text that looks like that needs its underscore spelled too.
    private static string Escape(Match found) => $"_x{(int)found.ValueSpan[0]:X4}_";

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex NeedsEscape();

    // A quantity from a CSV file should add up in the workbook. Leading zeros, or more digits, suggest a code.
    [GeneratedRegex(@"\A(0|-?[1-9][0-9]{0,8})\z")]
    private static partial Regex PlainInteger();

    // As the shop's wall clock shows it, since a spreadsheet's dates have no zone.
    private Cell Moment(Rational time) =>
        document.Clock!.Shows(time) ? Date(document.Clock.Local(time), null) : default;

    // Spreadsheets have no dates before 1900.
    private Cell Date(DateTime local, StyleId? style) =>
        local.Year > 1900
            ? new Cell(local, style ?? (local.Second == 0 ? moment : preciseMoment))
            : Text(local.ToString("s", CultureInfo.InvariantCulture));
}
