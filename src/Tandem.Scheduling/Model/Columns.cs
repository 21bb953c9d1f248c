namespace Tandem.Scheduling;

/// <summary>The order book's columns, as files and messages spell them.</summary>
internal static class Columns
{
    public const string Order = "order";
    public const string Roughing = "roughing";
    public const string Finishing = "finishing";
    public const string Weight = "weight";
    public const string RoughingM2 = "roughing_m2";
    public const string Release = "release";
    public const string Due = "due";
    public const string Deadline = "deadline";
    public const string Machine = "machine";

    /// <summary>The most steps that a cell of the column may hold.</summary>
    public static long LimitOf(string column) =>
        column switch
        {
            Roughing or Finishing or RoughingM2 => Limits.DurationSteps,
            Weight => Limits.WeightSteps,
            _ => Limits.TotalSteps,
        };
}
