namespace Tandem.Files;

/// <summary>The chart's paints. Each kind of time differs in lightness or texture too, so that it survives a grey printer.</summary>
internal static class Palette
{
    public const string Ink = "#1c2733",
        Muted = "#5b6875",
        Rule = "#c5ccd4",
        FaintRule = "#e6e9ed",
        Paper = "#fff";
    public const string Roughing = "url(#tandem-roughing)",
        RoughingSolid = "#f3c579";
    public const string Finishing = "#1f4e79",
        Late = "#b3261e",
        Quoted = "#17694a";
    public const string Setup = "#9b8ac4";
    public const string Closed = "url(#tandem-closed)",
        ClosedSolid = "#dfe3e8";

    // The ids of symbols, each of which hangs from the middle of its upper edge.
    public const string LateMark = "tandem-late";
    public const string EarlierMark = "tandem-earlier";
    public const string LaterMark = "tandem-later";

    public const string Fonts = "Segoe UI, Helvetica, Arial, sans-serif";

    public const string Definitions = $"""
        <defs>
        <pattern id="tandem-roughing" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#fbdfae"/><rect width="2" height="6" fill="#f0bb63"/></pattern>
        <pattern id="tandem-closed" width="5" height="5" patternUnits="userSpaceOnUse"><rect width="5" height="5" fill="#eceff2"/><circle cx="2.5" cy="2.5" r="0.8" fill="#b4bcc5"/></pattern>
        <path id="{LateMark}" d="M0 0l5.5 9h-11z" fill="{Late}"/>
        <path id="{EarlierMark}" d="M-4.5 5l8-4.5v9z" fill="{Ink}" stroke="{Paper}"/>
        <path id="{LaterMark}" d="M4.5 5l-8-4.5v9z" fill="{Paper}" stroke="{Ink}"/>
        </defs>
        """;
}
