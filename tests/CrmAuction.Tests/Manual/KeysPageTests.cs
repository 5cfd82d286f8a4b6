using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Manual;

public class KeysPageTests
{
    [Fact]
    public void The_page_of_keys_is_as_the_calculations_declare_them() =>
        Golden.Matches("docs/keys.md", KeysPage.Write());
}
