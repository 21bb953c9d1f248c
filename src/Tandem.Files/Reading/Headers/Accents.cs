using System.Text;

namespace Tandem.Files;

/// <summary>
/// Joins European letters with accents that are stored apart, so that both forms compare equal.
/// <see cref="string.Normalize()"/> does nothing without the system's globalisation library, which Tandem does not load.
/// </summary>
internal static class Accents
{
    public static string Joined(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        var joined = new StringBuilder();
        foreach (char letter in text)
        {
            string pairs = PairsOf(letter);
            int found =
                joined.Length > 0 && char.IsAsciiLetter(joined[^1])
                    ? pairs.IndexOf(joined[^1], StringComparison.Ordinal)
                    : -1;
            if (found >= 0)
                joined[^1] = pairs[found + 1];
            else
                joined.Append(letter);
        }

        return joined.ToString();
    }

    // Each plain letter is followed by its form with the accent.
    private static string PairsOf(char accent) =>
        accent switch
        {
            '\u0300' => "AÀEÈIÌOÒUÙaàeèiìoòuù",
            '\u0301' => "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzź",
            '\u0302' => "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
            '\u0303' => "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
            '\u0304' => "AĀaāEĒeēIĪiīOŌoōUŪuū",
            '\u0306' => "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭ",
            '\u0307' => "CĊcċEĖeėGĠgġIİZŻzż",
            '\u0308' => "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸ",
            '\u030A' => "AÅaåUŮuů",
            '\u030B' => "OŐoőUŰuű",
            '\u030C' => "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
            '\u0327' => "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
            '\u0328' => "AĄaąEĘeęIĮiįUŲuų",
            _ => "",
        };
}
