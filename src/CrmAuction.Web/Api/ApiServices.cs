using System.Text.Json;
using System.Text.Json.Serialization;
using CrmAuction.Web.Api.Description;

namespace CrmAuction.Web.Api;

internal static class ApiServices
{
    public static void Add(IServiceCollection services)
    {
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            json.SerializerOptions.RespectNullableAnnotations = true;
            json.SerializerOptions.RespectRequiredConstructorParameters = true;
            json.SerializerOptions.Converters.Add(new WordConverter());
        });

        // Only a call with a lambda is given the XML comments by the framework's generator.
        services.AddOpenApi(openApi => ApiDescription.Configure(openApi));
    }
}
