namespace CrmAuction.Tests.Support;

internal static class Golden
{
    /// <summary>
    /// Holds a file in the docs equal to what the product gives. On a mismatch, the new one is left beside it to look
    /// at.
    /// </summary>
    public static void Matches(string path, string drawn)
    {
        var file = Repository.PathTo(path);
        if (!File.Exists(file) || File.ReadAllText(file) != drawn)
        {
            File.WriteAllText(file + ".new", drawn);
            Assert.Fail($"{path} is out of date. Look at {path}.new, and put it in its place.");
        }
    }
}
