using System.Globalization;
using System.Runtime.CompilerServices;

namespace Tandem.Files;

/// <summary>
/// What a problem or a notice says: fixed text, with a gap wherever it speaks of a setting. Each front end fills the gaps
/// in its own words and never looks into the text, so whatever a user wrote comes through untouched.
/// </summary>
/// <remarks>
/// Write one as an interpolated string whose holes may hold a <see cref="Setting"/>, a <see cref="Hint"/> or another
/// sentence: <c>$"it is a date; {Hint.Add(Setting.Start)}."</c>. It must go straight into a parameter or variable of this
/// type. The compiler makes a plain string of it, and so loses the gaps, in a branch of <c>?:</c> or beside a <c>+</c>.
/// </remarks>
[InterpolatedStringHandler]
internal sealed class Sentence
{
    private readonly List<(string? Text, Hint? Hint)> parts;

    /// <summary>For the compiler, like the methods that append.</summary>
    public Sentence(int literalLength, int formattedCount)
    {
        _ = literalLength;
        parts = new(2 * formattedCount + 1);
    }

    public static implicit operator Sentence(string text)
    {
        var sentence = new Sentence(text.Length, 0);
        sentence.AppendLiteral(text);
        return sentence;
    }

    public void AppendLiteral(string text) => parts.Add((text, null));

    public void AppendFormatted<T>(T value)
    {
        switch (value)
        {
            case Hint hint:
                parts.Add((null, hint));
                break;
            case Setting setting:
                parts.Add((null, Hint.Mention(setting)));
                break;
            case Sentence clause:
                parts.AddRange(clause.parts);
                break;
            default:
                AppendLiteral(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
                break;
        }
    }

    /// <summary>The sentence with each gap filled by a front end's wording.</summary>
    public string Worded(Func<Hint, string> wording) =>
        parts is [(string only, _)] ? only : string.Concat(parts.Select(part => part.Text ?? wording(part.Hint!)));

    /// <summary>The sentence as the command line and the API word it.</summary>
    public override string ToString() => Worded(FlagWording.Of);
}
