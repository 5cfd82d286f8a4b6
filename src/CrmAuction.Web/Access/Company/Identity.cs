using CrmAuction.Core.Input;
using Microsoft.Data.Sqlite;

namespace CrmAuction.Web.Access.Company;

/// <summary>An account at the provider. Issuer and subject identify it, as an address or name can change.</summary>
/// <param name="Email">Null unless the provider has verified it.</param>
/// <param name="Name">As the provider has it. People can often choose their own.</param>
internal sealed record Identity(string Issuer, string Subject, string? Email, string? Name)
{
    /// <summary>With the two values that the provider's own records go by.</summary>
    public string InFull => $"{this}: subject {Subject} at {Issuer}";

    /// <returns>Null for a user who has none.</returns>
    public static Identity? Read(SqliteDataReader row) =>
        row["identity_issuer"] is string issuer
            ? new(
                issuer,
                (string)row["identity_subject"],
                row["identity_email"] as string,
                row["identity_name"] as string
            )
            : null;

    public bool IsSameAccountAs(Identity other) => Issuer == other.Issuer && Subject == other.Subject;

    public override string ToString() => Email ?? $"no verified address, {Names.Quote(Name ?? Subject)}";
}
