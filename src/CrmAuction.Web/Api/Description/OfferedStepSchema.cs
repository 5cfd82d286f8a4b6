using CrmAuction.Core.Quantities;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>A step as a firm sends it in JSON, which is read as a row of <see cref="OffersTable"/>.</summary>
internal static class OfferedStepSchema
{
    public static OpenApiSchemaReference In(OpenApiDocument document)
    {
        var columns = OffersTable.Schema.Columns;
        var required = columns.Where(column => column.Required).ToLookup(column => column.Names.Length > 1);
        var step = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description = "One step of a unit's offer. Prices are in the unit's currency.",
            Properties = columns.SelectMany(column => column.Names).ToDictionary(key => key, ValueOf),
            AdditionalPropertiesAllowed = false,
            Required = required[false].SelectMany(column => column.Names).ToHashSet(),
            AllOf = [.. required[true].Select(UnderOneOfItsNames)],
        };
        return document.Share("OfferedStep", step);
    }

    private static OpenApiSchema UnderOneOfItsNames(Column column) => new() { OneOf = [.. column.Names.Select(With)] };

    private static OpenApiSchema With(string key) =>
        new()
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema> { [key] = ValueOf(key) },
            Required = new HashSet<string> { key },
        };

    private static IOpenApiSchema ValueOf(string key) =>
        key switch
        {
            "unit" => Schemas.Of(JsonSchemaType.String),
            "mw" => Schemas.Of(JsonSchemaType.Number, "The step's own size."),
            "cumulative_mw" => Schemas.Of(JsonSchemaType.Number, "In place of mw: the running total by rising price."),
            "price_per_kw" => Schemas.Of(JsonSchemaType.Number),
            "price_per_mw" => Schemas.Of(JsonSchemaType.Number, "In place of price_per_kw."),
            "flexible" => Schemas.Of(JsonSchemaType.Boolean, "Whether a part of the step may clear."),
            "years" => Schemas.Of(JsonSchemaType.Integer, "1 if left out."),
            "currency" => Schemas.OneWordOf(
                Enum.GetValues<Currency>().Select(currency => currency.Code()),
                "A check only: it must be the unit's."
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(key), key, "This column of the offers is not described."),
        };
}
