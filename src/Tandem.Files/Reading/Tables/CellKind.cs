namespace Tandem.Files;

/// <summary>What a workbook or JSON file says a cell is. In CSV everything is text.</summary>
internal enum CellKind : byte
{
    Text,

    /// <summary>Spelled with a decimal point and no grouping, whatever the file's text cells use.</summary>
    Number,

    /// <summary>Such a number, a space, and the word that its format shows after it, as in 1.5 h.</summary>
    Measure,

    /// <summary>Spelled as in ISO 8601.</summary>
    Date,

    /// <summary>Spelled h:mm or h:mm:ss.</summary>
    Duration,

    Boolean,

    /// <summary>A spreadsheet's error value, such as #DIV/0!.</summary>
    Error,

    /// <summary>A formula that was saved without its result.</summary>
    Formula,

    /// <summary>An empty cell that is merged into one in a row above.</summary>
    Merged,

    /// <summary>A JSON array or object.</summary>
    Nested,
}
