namespace Tandem.Files;

/// <summary>The files that a plan can be written as. Each is spelled like its extension.</summary>
internal enum OutputFormat
{
    Csv,
    Json,
    Xlsx,
    Svg,
    Html,
}

internal static class OutputFormats
{
    public static string MediaType(this OutputFormat format) =>
        format switch
        {
            OutputFormat.Csv => "text/csv; charset=utf-8",
            OutputFormat.Json => "application/json",
            OutputFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            OutputFormat.Svg => "image/svg+xml",
            _ => "text/html; charset=utf-8",
        };

    /// <summary>Whether the format has nothing to show without a plan. JSON and the report say why there is none.</summary>
    public static bool NeedsPlan(this OutputFormat format) => format is not (OutputFormat.Json or OutputFormat.Html);
}
