namespace Tandem.Files;

/// <summary>What a notice is about. A notice needs a code of its own only if a front end treats it differently.</summary>
internal enum NoticeCode
{
    /// <summary>How something in a file was taken.</summary>
    Reading,

    /// <summary>Lists the columns that planning does not use.</summary>
    UnusedColumns,

    /// <summary>A row was planned although it may be a totals row.</summary>
    MayBeTotals,
}

/// <summary>Something that the user should know, and that stops nothing. It may hold any character that the file did.</summary>
internal sealed record Notice(Sentence Sentence, NoticeCode Code = NoticeCode.Reading)
{
    /// <summary>The notice as the command line and the API word it.</summary>
    public string Message => Sentence.ToString();
}
