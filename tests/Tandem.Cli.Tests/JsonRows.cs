using System.Text.Json;

namespace Tandem.Cli.Tests;

internal static class JsonRows
{
    /// <summary>Each object of an array as the chosen members' values, apart by spaces.</summary>
    public static string[] Rows(this JsonElement answer, string array, params string[] members) =>
        [
            .. answer
                .GetProperty(array)
                .EnumerateArray()
                .Select(item => string.Join(' ', members.Select(member => item.GetProperty(member).ToString()))),
        ];
}
