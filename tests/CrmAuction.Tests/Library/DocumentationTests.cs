using System.Reflection;
using System.Xml.Linq;

namespace CrmAuction.Tests.Library;

/// <summary>The compiler asks only for a comment, and for none on a record's parameters. This asks for more.</summary>
public class DocumentationTests
{
    private static readonly Dictionary<string, XElement> Comments = PublicApi
        .Assemblies.SelectMany(assembly =>
            XDocument.Load(Path.ChangeExtension(assembly.Location, ".xml")).Descendants("member")
        )
        .DistinctBy(IdOf)
        .ToDictionary(IdOf);

    private static IEnumerable<MemberInfo> Members => PublicApi.Types.SelectMany(PublicApi.MembersOf);

    [Fact]
    public void Every_public_type_and_member_has_a_summary()
    {
        var ids = PublicApi.Types.Concat(Members).Select(IdOf).ToList();

        Assert.Contains("P:CrmAuction.Core.Awards.Award.Cleared", ids);
        Assert.Empty(ids.FindAll(id => !Says(Comments.GetValueOrDefault(id)?.Element("summary"))));
    }

    [Fact]
    public void Every_parameter_but_an_operand_is_described()
    {
        var undescribed =
            from method in Members.OfType<MethodBase>()
            from parameter in method.GetParameters()
            where parameter.ParameterType != method.DeclaringType
            let tags = Comments[IdOf(method)].Elements("param")
            where !tags.Any(tag => IdOf(tag) == parameter.Name && Says(tag))
            select $"{IdOf(method)}: {parameter.Name}";

        Assert.Empty(undescribed.ToList());
    }

    private static bool Says(XElement? tag) => !string.IsNullOrWhiteSpace(tag?.Value);

    private static string IdOf(XElement element) => element.Attribute("name")!.Value;

    private static string IdOf(MemberInfo member)
    {
        var name = $"{member.DeclaringType}.{member.Name.Replace('.', '#')}";
        return member switch
        {
            Type type => $"T:{type}",
            PropertyInfo => $"P:{name}",
            MethodBase method when method.GetParameters() is { Length: > 0 } parameters =>
                $"M:{name}({string.Join(',', parameters.Select(parameter => NameOf(parameter.ParameterType)))})",
            MethodBase => $"M:{name}",
            _ => $"F:{name}",
        };
    }

    private static string NameOf(Type type)
    {
        var arguments = string.Join(',', type.GenericTypeArguments.Select(NameOf));
        return type.IsGenericType ? $"{type.Namespace}.{type.Name.Split('`')[0]}{{{arguments}}}" : $"{type}";
    }
}
