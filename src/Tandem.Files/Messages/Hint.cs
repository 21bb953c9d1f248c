namespace Tandem.Files;

/// <summary>The part that a setting plays in a sentence. <see cref="FlagWording"/> shows how each one reads.</summary>
internal enum HintKind
{
    /// <summary>Names the setting, and perhaps a value of it.</summary>
    Mention,

    /// <summary>Tells the user to set it.</summary>
    Add,

    /// <summary>The same, where the user is to supply a fact that only they know.</summary>
    Give,

    /// <summary>Tells the user to pick one of the values that the sentence has just listed.</summary>
    Choose,

    /// <summary>Shows how a value is typed, after a clause that is whole without it.</summary>
    Example,

    /// <summary>The same, in parentheses.</summary>
    Aside,
}

/// <summary>A remedy as data: a setting, and perhaps a value for it. It stands in a <see cref="Sentence"/>.</summary>
internal sealed record Hint(HintKind Kind, Setting Setting, string? Value)
{
    public static Hint Mention(Setting setting, string? value = null) => new(HintKind.Mention, setting, value);

    public static Hint Add(Setting setting, string? value = null) => new(HintKind.Add, setting, value);

    public static Hint Give(Setting setting, string? value = null) => new(HintKind.Give, setting, value);

    public static Hint Choose(Setting setting) => new(HintKind.Choose, setting, null);

    public static Hint Example(Setting setting, string value) => new(HintKind.Example, setting, value);

    public static Hint Aside(Setting setting, string value) => new(HintKind.Aside, setting, value);
}
