using CrmAuction.Files.Results;
using Microsoft.OpenApi;

namespace CrmAuction.Web.Api.Description;

/// <summary>What <see cref="Access.RefusalResponses"/> writes.</summary>
internal static class ProblemSchema
{
    public static OpenApiSchemaReference In(OpenApiDocument document)
    {
        var problem = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description = "A refusal, as in RFC 9457.",
            Required = new HashSet<string> { "title", "status", "detail" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["type"] = Schemas.Of(JsonSchemaType.String, "Where the status is defined."),
                ["title"] = Schemas.Of(JsonSchemaType.String, "The status, in words."),
                ["status"] = Schemas.Of(JsonSchemaType.Integer),
                ["detail"] = Schemas.Of(JsonSchemaType.String, "Why, in words for the user."),
                ["faults"] = Schemas.ListOf(
                    new OpenApiSchemaReference(nameof(FaultRow), document),
                    "With 422 for bad offers, files or settings: every fault, with its place."
                ),
                ["changes"] = Schemas.ListOf(
                    Schemas.Of(JsonSchemaType.String),
                    "With 412: a line for each unit whose offer has changed, if you may read both versions."
                ),
            },
        };
        return document.Share("Problem", problem);
    }
}
