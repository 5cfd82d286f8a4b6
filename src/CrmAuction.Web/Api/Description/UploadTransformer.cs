using System.Net.Mime;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>Describes each form of a body that is read as a file. The framework gives them all one schema.</summary>
internal sealed class UploadTransformer : RouteTransformer
{
    private const string AnyType = "*/*";

    protected override void Transform(OpenApiOperation operation, DescribedRoute route, OpenApiDocument document)
    {
        // Such a route takes any Content-Type, for curl's sake. A client should name the true one.
        if (operation.RequestBody?.Content is not { } forms || !forms.Remove(AnyType))
        {
            return;
        }

        foreach (var (type, form) in forms)
        {
            form.Schema = type switch
            {
                MediaTypeNames.Text.Csv => Schemas.Of(JsonSchemaType.String, "A table, with a header row."),
                Uploads.WorkbookType => Workbook(),
                MediaTypeNames.Application.Json when route.BodyType == typeof(Stream) => JsonFile(),
                MediaTypeNames.Application.Json when route.BodyType == typeof(StepView[]) => Schemas.ListOf(
                    OfferedStepSchema.In(document)
                ),
                _ => form.Schema,
            };
        }
    }

    private static OpenApiSchema Workbook() =>
        new()
        {
            Type = JsonSchemaType.String,
            Format = "binary",
            Description = "The same table, as the bytes of an .xlsx or .xlsm file.",
        };

    private static OpenApiSchema JsonFile() =>
        new()
        {
            Type = JsonSchemaType.Object,
            AdditionalProperties = new OpenApiSchema(),
            Description = "The file itself. The keys of auction.json are in auction.schema.json, which init writes.",
        };
}
