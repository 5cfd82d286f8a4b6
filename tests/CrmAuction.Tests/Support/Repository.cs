namespace CrmAuction.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Example => PathTo("fixtures/t1-2018-19");

    /// <summary>The built command line, for tests that need a process of its own.</summary>
    public static string Program => Path.Combine(AppContext.BaseDirectory, "crm-auction.dll");

    public static string PathTo(string relative) => Path.Combine(Root, relative);

    public static string Case(string name) => PathTo($"fixtures/cases/{name}");

    public static TheoryData<string> Cases(params string[] groups) =>
        [
            .. groups
                .SelectMany(group =>
                    Directory.GetDirectories(Case(group)).Select(folder => $"{group}/{Path.GetFileName(folder)}")
                )
                .Order(),
        ];

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CrmAuction.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
