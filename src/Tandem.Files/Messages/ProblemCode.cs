namespace Tandem.Files;

/// <summary>The kind of a problem. The API sends it as <c>code</c>, so a member is never renamed; docs/api.md lists them.</summary>
internal enum ProblemCode
{
    /// <summary>A file is damaged, has the wrong format or shape, or cannot be opened or written.</summary>
    BadFile,

    /// <summary>A cell or a setting holds something that it cannot.</summary>
    BadValue,

    /// <summary>A value, a column, a sheet or a file that is needed is not there.</summary>
    Missing,

    /// <summary>The input can be read in more than one way.</summary>
    Ambiguous,

    /// <summary>The input means nothing until a setting is given, as a date does without a start.</summary>
    NeedsSetting,

    /// <summary>Something is larger than Tandem or the server allows.</summary>
    PastLimit,

    /// <summary>A setting is unknown, or does not go with the rest of the request.</summary>
    NotApplicable,

    /// <summary>The objective needs due dates, and no order has one.</summary>
    NoDueDates,

    /// <summary>The book was read, but the library or the chosen algorithm refuses it.</summary>
    BadBook,

    /// <summary>Ends a list of problems that was cut short.</summary>
    MoreProblems,
}
