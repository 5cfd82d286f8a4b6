using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Tables;
using CrmAuction.Web.Access;
using CrmAuction.Web.Access.Company;

namespace CrmAuction.Web.People;

/// <summary>A firm's first person, from a table with a row for each firm.</summary>
internal sealed record Contact(string Firm, string Name, string? Email)
{
    private static readonly Column FirmColumn = new("participant") { Required = true };
    private static readonly Column NameColumn = new("name") { Required = true };
    private static readonly Column EmailColumn = new("email");
    private static readonly TableSchema Schema = new(
        "contacts",
        Limits.Units,
        FirmColumn,
        FirmColumn,
        NameColumn,
        EmailColumn
    );

    public static Contact Unnamed(string firm) => new(firm, User.FirstContact, Email: null);

    /// <param name="checkEmails">Each invitation will be only for its address.</param>
    /// <exception cref="InvalidInputException">With every fault.</exception>
    public static List<Contact> Read(InputFile file, List<string> firms, bool checkEmails, Findings findings)
    {
        var known = firms.ToHashSet(Names.Comparer);
        var places = new Dictionary<string, Place>(Names.Comparer);
        List<Contact> contacts = [];
        foreach (var row in TableReader.Read(file, Schema, findings) ?? [])
        {
            var typed = row[FirmColumn]?.Text();
            var name = row[NameColumn]?.Text();
            var email = row[EmailColumn]?.Text();
            if (typed is null || name is null)
            {
                continue;
            }

            if (!known.TryGetValue(typed, out var firm))
            {
                findings.Refuse(
                    row.Place,
                    $"the register has no participant {Names.Quote(typed)}.{Names.Suggest(typed, firms)}"
                );
            }
            else if (!places.TryAdd(firm, row.Place))
            {
                findings.Refuse(
                    row.Place,
                    $"{firm} is also at {places[firm].Position}. Name only a firm's first person."
                );
            }
            else if (Limits.Breach(name, required: true) is { } breach)
            {
                findings.Refuse(row.Place, $"the name {breach}");
            }
            else if (checkEmails && email is not null && EmailAddress.Breach(email) is { } wrong)
            {
                findings.Refuse(row.Place, $"the email {wrong}");
            }
            else
            {
                contacts.Add(new Contact(firm, name, email));
            }
        }

        if (contacts.Count == 0 && findings.FaultCount == 0)
        {
            findings.Refuse(file.Place, "it has a header, but names nobody.");
        }

        findings.ThrowIfRefused();
        return contacts;
    }
}
