using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Tandem.Architecture.Tests;

/// <summary>What the compiled projects really use, and which folder each of the library's types comes from.</summary>
internal static partial class CompiledCode
{
    public static ModuleDefinition Module(string assembly) =>
        ModuleDefinition.ReadModule(Path.Combine(AppContext.BaseDirectory, assembly + ".dll"));

    /// <summary>Each type of the library, with its folder. The two-machine engines count as folders of their own.</summary>
    public static Dictionary<string, string> LibraryFolders([CallerFilePath] string thisFile = "")
    {
        string library = Path.GetFullPath(Path.Combine(thisFile, "../../../src/Tandem.Scheduling"));
        Dictionary<string, string> folders = [];
        foreach (string file in Directory.EnumerateFiles(library, "*.cs", SearchOption.AllDirectories))
        {
            string[] parts = Path.GetRelativePath(library, file).Split(Path.DirectorySeparatorChar)[..^1];
            string folder = parts is ["TwoMachines", var engine, ..] ? engine : parts.FirstOrDefault(".");
            foreach (Match declaration in Declaration().Matches(File.ReadAllText(file)))
                folders[declaration.Groups[1].Value] = folder;
        }

        return folders;
    }

    /// <summary>The outermost type's name, as its source spells it.</summary>
    public static string NameOf(TypeReference type) =>
        type.DeclaringType is { } outer ? NameOf(outer) : type.GetElementType().Name.Split('`')[0];

    /// <summary>The library's types that a type names in its fields, signatures and code.</summary>
    public static IEnumerable<string> LibraryTypesUsedBy(TypeDefinition type)
    {
        IEnumerable<object> operands = type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(instruction => instruction.Operand);
        IEnumerable<object> all =
        [
            .. type.Fields,
            .. type.Methods,
            .. type.Interfaces.Select(face => face.InterfaceType),
            .. operands,
        ];
        return all.SelectMany(TypesIn).SelectMany(Unwrapped).Where(IsInLibrary).Select(NameOf);
    }

    private static bool IsInLibrary(TypeReference type) =>
        type.DeclaringType is { } outer ? IsInLibrary(outer) : type.Namespace == "Tandem.Scheduling";

    private static IEnumerable<TypeReference> TypesIn(object member) =>
        member switch
        {
            TypeReference type => [type],
            FieldReference field => [field.DeclaringType, field.FieldType],
            MethodReference method =>
            [
                method.DeclaringType,
                method.ReturnType,
                .. method.Parameters.Select(parameter => parameter.ParameterType),
            ],
            _ => [],
        };

    private static IEnumerable<TypeReference> Unwrapped(TypeReference type) =>
        type switch
        {
            GenericParameter => [],
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Unwrapped)],
            TypeSpecification wrapper => Unwrapped(wrapper.ElementType),
            _ => [type],
        };

    [GeneratedRegex(
        @"^(?:public|internal) (?:\w+ )*?(?:class|struct|record|interface|enum) (?:struct )?(\w+)",
        RegexOptions.Multiline
    )]
    private static partial Regex Declaration();
}
