using System.Globalization;
using CrmAuction.Core.Input;

namespace CrmAuction.Web.Access.Company;

/// <summary>Where people sign in, and for how long. It is no record, so that nothing prints its secret.</summary>
internal sealed class CompanySettings
{
    private const string Section = "Oidc";
    private const string SessionHours = nameof(SessionHours);
    private const string ApiTokenDays = nameof(ApiTokenDays);
    private const int MaxDays = 30;

    private static readonly string[] Keys =
    [
        nameof(Authority),
        nameof(ClientId),
        nameof(ClientSecret),
        SessionHours,
        ApiTokenDays,
        nameof(TrustEmail),
    ];

    public required Uri Authority { get; init; }

    public required string ClientId { get; init; }

    public required string ClientSecret { get; init; }

    /// <summary>The provider is asked only at sign-in, so someone whom it disables keeps a session this long.</summary>
    public required TimeSpan SessionLife { get; init; }

    public required TimeSpan ApiTokenLife { get; init; }

    /// <summary>An address counts as verified unless the provider says that it is not.</summary>
    public required bool TrustEmail { get; init; }

    /// <returns>Null if nothing is set.</returns>
    /// <exception cref="InvalidInputException">With every fault.</exception>
    public static CompanySettings? Read(IConfiguration configuration)
    {
        var given = configuration
            .GetSection(Section)
            .AsEnumerable(makePathsRelative: true)
            .Where(setting => !string.IsNullOrWhiteSpace(setting.Value))
            .ToDictionary(setting => setting.Key, setting => setting.Value!.Trim(), Names.Comparer);
        return given.Count == 0 ? null : new Reader(given).Read();
    }

    private sealed class Reader(Dictionary<string, string> given)
    {
        private readonly Findings findings = new();

        public CompanySettings Read()
        {
            foreach (var unknown in given.Keys.Except(Keys, Names.Comparer))
            {
                Refuse(unknown, $"there is no such setting.{Names.Suggest(unknown, Keys)}");
            }

            var settings = new CompanySettings
            {
                Authority = Address(nameof(Authority))!,
                ClientId = Required(nameof(ClientId))!,
                ClientSecret = Required(nameof(ClientSecret))!,
                SessionLife = TimeSpan.FromHours(Count(SessionHours, usual: 12, most: MaxDays * 24)),
                ApiTokenLife = TimeSpan.FromDays(Count(ApiTokenDays, usual: 7, most: MaxDays)),
                TrustEmail = Flag(nameof(TrustEmail)),
            };
            findings.ThrowIfRefused();
            return settings;
        }

        private string? Required(string key)
        {
            if (!given.TryGetValue(key, out var text))
            {
                Refuse(key, "this is not set. Company sign-in needs Authority, ClientId and ClientSecret together.");
            }

            return text;
        }

        private Uri? Address(string key)
        {
            if (Required(key) is not { } text)
            {
                return null;
            }

            Uri.TryCreate(text, UriKind.Absolute, out var address);
            if (address is not ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true }))
            {
                Refuse(key, "this must be an address that starts with https://, unless it is on this machine.");
            }
            else if (address is not { UserInfo: "", Query: "", Fragment: "" } || text.Contains("/.well-known"))
            {
                Refuse(key, "this must be the issuer's address alone, with no password, query or /.well-known path.");
            }

            return address;
        }

        private int Count(string key, int usual, int most)
        {
            if (!given.TryGetValue(key, out var text))
            {
                return usual;
            }

            if (int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= most)
            {
                return count;
            }

            Refuse(key, $"{Names.Quote(text)} must be a whole number from 1 to {most}.");
            return usual;
        }

        private bool Flag(string key)
        {
            var text = given.GetValueOrDefault(key, "false");
            if (!bool.TryParse(text, out var flag))
            {
                Refuse(key, $"{Names.Quote(text)} must be true or false.");
            }

            return flag;
        }

        private void Refuse(string key, string why) => findings.Refuse(new Place($"CRM_AUCTION_{Section}__{key}"), why);
    }
}
