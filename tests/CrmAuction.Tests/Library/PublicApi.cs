using System.Reflection;
using System.Runtime.CompilerServices;
using CrmAuction.Core;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Solvers.Search;

namespace CrmAuction.Tests.Library;

/// <summary>What the four packages offer.</summary>
internal static class PublicApi
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static Assembly[] Assemblies { get; } =
    [
        typeof(Auction).Assembly,
        typeof(AuctionFolder).Assembly,
        typeof(AuctionReport).Assembly,
        typeof(SearchEngine).Assembly,
    ];

    public static IEnumerable<Type> Types => Assemblies.SelectMany(assembly => assembly.GetExportedTypes());

    /// <summary>Without accessors, and without what the compiler gives every record, enum and class.</summary>
    public static IEnumerable<MemberInfo> MembersOf(Type type) => type.GetMembers(Declared).Where(IsWritten);

    private static bool IsWritten(MemberInfo member) =>
        member switch
        {
            MethodInfo { Name: ['g' or 's', 'e', 't', '_', ..] } => false,
            FieldInfo field => !field.IsSpecialName,
            ConstructorInfo constructor => constructor.GetParameters().Length > 0,
            _ => !member.IsDefined(typeof(CompilerGeneratedAttribute)),
        };
}
