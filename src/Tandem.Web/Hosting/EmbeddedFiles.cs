using System.Reflection;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace Tandem.Web;

/// <summary>Gives each file in the assembly a route of its own, so no request's path is ever looked up on a disk.</summary>
internal static class EmbeddedFiles
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        Assembly assembly = typeof(EmbeddedFiles).Assembly;
        var types = new FileExtensionContentTypeProvider();
        foreach (string name in assembly.GetManifestResourceNames())
        {
            // A build on Windows puts backslashes in the names.
            string path = name switch
            {
                "assets/index.html" => "/",
                "openapi.json" => "/openapi/v1.json",
                _ => "/" + name.Replace('\\', '/'),
            };
            if (!types.TryGetContentType(name, out string? type))
                continue;
            var content = new Lazy<byte[]>(() => ContentOf(assembly, name));
            routes.MapMethods(path, [HttpMethods.Get, HttpMethods.Head], context =>
                Results.Bytes(content.Value, $"{type}; charset=utf-8").ExecuteAsync(context)
            );
        }
    }

    /// <summary>The page and the API's description are completed from the table of columns.</summary>
    private static byte[] ContentOf(Assembly assembly, string name)
    {
        using var file = new MemoryStream();
        using (Stream embedded = assembly.GetManifestResourceStream(name)!)
            embedded.CopyTo(file);
        Func<string, string>? complete = name switch
        {
            "assets/index.html" => PageCatalog.WrittenInto,
            "openapi.json" => ApiDescription.Completed,
            _ => null,
        };
        byte[] bytes = file.ToArray();
        return complete is null ? bytes : Encoding.UTF8.GetBytes(complete(Encoding.UTF8.GetString(bytes)));
    }
}
