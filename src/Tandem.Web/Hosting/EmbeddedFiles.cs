using System.Reflection;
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
            routes.MapMethods(path, [HttpMethods.Get, HttpMethods.Head], context =>
                Results
                    .Stream(assembly.GetManifestResourceStream(name)!, $"{type}; charset=utf-8")
                    .ExecuteAsync(context)
            );
        }
    }
}
