namespace Tandem.Architecture.Tests;

public class ReferenceTests
{
    private const string Data = "Numbers Model Options Instances Plans";
    private const string Engines = "TwoMachines Lag Labelling Workshops";

    // What each of the library's folders may use beside itself. The verifier is kept from all timing code but a plan's public face.
    private static readonly Dictionary<string, string> Allowed = new()
    {
        ["Numbers"] = "",
        ["Model"] = "Numbers",
        ["Options"] = "Numbers Model",
        ["Instances"] = "Numbers Model Options",
        ["Plans"] = "Numbers Model Instances",
        ["Verification"] = "Numbers Model Options Plan PlannedOrder",
        ["Replanning"] = Data,
        ["Searching"] = Data,
        ["TwoMachines"] = Data,
        ["Lag"] = $"{Data} Searching TwoMachines",
        ["Labelling"] = $"{Data} Searching TwoMachines LagSearch",
        ["Workshops"] = $"{Data} Searching",
        ["Solving"] = $"{Data} Searching {Engines}",
        ["Quotes"] = $"{Data} Searching Solving",
        ["Fairness"] = $"{Data} Searching Solving",
        ["."] = $"{Data} Searching Solving Quotes Fairness",
    };

    private static readonly Dictionary<string, string> Folders = CompiledCode.LibraryFolders();

    [Theory]
    [InlineData("Tandem.Scheduling", "")]
    [InlineData("Tandem.Research", "Tandem.Scheduling")]
    [InlineData("Tandem.Files", "Tandem.Scheduling")]
    [InlineData("Tandem.Planning", "Tandem.Files Tandem.Research Tandem.Scheduling")]
    [InlineData("Tandem.Web", "Tandem.Files Tandem.Planning Tandem.Scheduling")]
    [InlineData("tandem", "Tandem.Files Tandem.Planning Tandem.Research Tandem.Scheduling Tandem.Web")]
    public void A_project_uses_only_those_under_it(string project, string used)
    {
        IEnumerable<string> names = CompiledCode.Module(project).AssemblyReferences.Select(reference => reference.Name);
        Assert.Equal(
            used,
            string.Join(' ', names.Where(name => name.StartsWith("Tandem", StringComparison.Ordinal)).Order())
        );
    }

    [Fact]
    public void Only_three_projects_see_the_librarys_internals()
    {
        IEnumerable<string> friends = CompiledCode
            .Module("Tandem.Scheduling")
            .Assembly.CustomAttributes.Where(attribute => attribute.AttributeType.Name == "InternalsVisibleToAttribute")
            .Select(attribute => (string)attribute.ConstructorArguments[0].Value)
            .Where(name => !name.EndsWith(".Tests", StringComparison.Ordinal) && name != "Tandem.Benchmarks");
        Assert.Equal(["Tandem.Files", "Tandem.Planning", "Tandem.Research"], friends.Order());
    }

    [Fact]
    public void Readers_and_writers_use_books_and_results_but_no_search() =>
        AssertUsesOnly("Tandem.Files", _ =>
            $"{Data} Verification Fairness Replanning Quote Solution SolveStatus StopReason Conflict SearchStatistics"
        );

    [Fact]
    public void Each_folder_of_the_library_uses_only_those_under_it()
    {
        Assert.Equal(Allowed.Keys.Order(), Folders.Values.Distinct().Order());
        AssertUsesOnly("Tandem.Scheduling", type =>
            Folders.TryGetValue(type, out string? folder) ? $"{folder} {Allowed[folder]}" : null
        );
    }

    /// <summary>Takes, for a type's name, the folders and single types that it may use; null for the compiler's own types.</summary>
    private static void AssertUsesOnly(string project, Func<string, string?> allowedFor)
    {
        string[] faults =
        [
            .. from type in CompiledCode.Module(project).GetTypes()
            let name = CompiledCode.NameOf(type)
            let allowed = allowedFor(name)?.Split(' ')
            where allowed is not null
            from used in CompiledCode.LibraryTypesUsedBy(type)
            where !allowed.Contains(Folders[used]) && !allowed.Contains(used)
            select $"{name} uses {Folders[used]}/{used}",
        ];
        Assert.Equal("", string.Join('\n', faults.Distinct()));
    }
}
