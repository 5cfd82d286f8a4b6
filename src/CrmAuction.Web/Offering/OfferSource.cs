using System.Text.Json;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;

namespace CrmAuction.Web.Offering;

/// <summary>Offers as they arrive: a file, JSON or a form. All go through the one table reader.</summary>
/// <param name="Rows">Gives null after a refusal.</param>
internal sealed record OfferSource(Func<Findings, List<TableRow>?> Rows)
{
    public static OfferSource File(InputFile file) =>
        new(findings => TableReader.Read(file, OffersTable.Schema, findings));

    public static OfferSource Json(InputFile file) =>
        new(findings =>
            JsonItem.Read(file, findings) switch
            {
                { Kind: JsonValueKind.Array } list => JsonTable.Rows(list.Children, OffersTable.Schema, findings),
                null => null,
                _ => throw new InvalidInputException(
                    file.Place,
                    "the offers must be a list in [ ], with an object for each step."
                ),
            }
        );
}
