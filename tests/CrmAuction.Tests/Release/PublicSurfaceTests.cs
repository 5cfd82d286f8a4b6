using System.CommandLine;
using CrmAuction.Cli;
using CrmAuction.Tests.Support;
using CrmAuction.Tests.Web;
using CrmAuction.Web;
using Microsoft.AspNetCore.Components;
using PublicApiGenerator;

namespace CrmAuction.Tests.Release;

public class PublicSurfaceTests
{
    [Fact]
    public void The_public_types_are_those_reviewed()
    {
        var options = new ApiGeneratorOptions
        {
            IncludeAssemblyAttributes = false,
            TreatRecordsAsClasses = false,
            ExcludeTypes = RazorTypes(),
        };
        var assemblies = Directory
            .GetDirectories(Repository.PathTo("src"), "CrmAuction.*")
            .Select(Path.GetFileName)
            .Where(name => name != "CrmAuction.Cli")
            .Order(StringComparer.Ordinal);

        Golden.Matches(
            "docs/public-api.txt",
            string.Concat(
                assemblies
                    .Select(name =>
                        System
                            .Reflection.Assembly.Load(name!)
                            .GeneratePublicApi(options)
                            .ReplaceLineEndings("\n")
                            .Trim()
                    )
                    .Where(api => api.Length > 0)
                    .Select(api => api + "\n")
            )
        );
    }

    [Fact]
    public async Task The_commands_and_routes_are_those_reviewed()
    {
        await using var hosted = await Hosted.Open();
        var paths = (await hosted.Operator.Send("GET", "/openapi/v1.json")).Json["paths"]!.AsObject();
        var routes = paths
            .SelectMany(path => path.Value!.AsObject(), (path, method) => $"{path.Key} {method.Key.ToUpperInvariant()}")
            .Order(StringComparer.Ordinal);

        Golden.Matches(
            "docs/public-commands.txt",
            string.Concat(Lines(CommandLineApp.Root(), "crm-auction").Concat(routes).Select(line => line + "\n"))
        );
    }

    // Razor makes a public class of every .razor file. They are no API: the service is not published as a library.
    private static Type[] RazorTypes() =>
        Array.FindAll(typeof(ServiceHost).Assembly.GetExportedTypes(), type =>
            type.IsAssignableTo(typeof(IComponent)) || type.Name == "_Imports"
        );

    private static IEnumerable<string> LongNames(Option option) =>
        option.Aliases.Prepend(option.Name).Where(name => name.StartsWith("--", StringComparison.Ordinal));

    private static IEnumerable<string> Lines(Command command, string path) =>
        [
            string.Join(
                ' ',
                [
                    path,
                    .. command.Arguments.Select(argument => argument.Name),
                    .. command.Options.SelectMany(LongNames).Order(StringComparer.Ordinal),
                ]
            ),
            .. command.Subcommands.SelectMany(sub => Lines(sub, $"{path} {sub.Name}")),
        ];
}
