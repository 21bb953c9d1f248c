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
    public const string Fold = "#d5dae0";

    // The ids of symbols, each of which hangs from the middle of its upper edge.
    public const string LateMark = "tandem-late";
    public const string EarlierMark = "tandem-earlier";
    public const string LaterMark = "tandem-later";
    public const string RunningMark = "tandem-running";
    public const string ChangeMark = "tandem-changed";

    public const string Fonts = "Segoe UI, Helvetica, Arial, sans-serif";

    public const string Definitions = $"""
        <defs>
        <pattern id="tandem-roughing" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#fbdfae"/><rect width="2" height="6" fill="#f0bb63"/></pattern>
        <pattern id="tandem-closed" width="5" height="5" patternUnits="userSpaceOnUse"><rect width="5" height="5" fill="#eceff2"/><circle cx="2.5" cy="2.5" r="0.8" fill="#b4bcc5"/></pattern>
        <path id="{LateMark}" d="M0 0l5.5 9h-11z" fill="{Late}"/>
        <g id="{EarlierMark}"><circle cy="5" r="6.5" fill="{Ink}" stroke="{Paper}"/><path d="M-4 5l6-3.5v7z" fill="{Paper}"/></g>
        <g id="{LaterMark}"><circle cy="5" r="6" fill="{Paper}" stroke="{Ink}"/><path d="M4 5l-6-3.5v7z" fill="{Ink}"/></g>
        <g id="{RunningMark}"><rect x="-7" y="-1" width="14" height="12" rx="2" fill="{Quoted}" stroke="{Paper}"/><path d="M-4 2l3 3l-3 3M1 2l3 3l-3 3" fill="none" stroke="{Paper}" stroke-width="1.5"/></g>
        <path id="{ChangeMark}" d="M0 -2l7 7l-7 7l-7 -7z" fill="#ffd400" stroke="{Ink}"/>
        </defs>
        """;
}
