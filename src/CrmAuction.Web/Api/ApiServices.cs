using System.Text.Json;
using System.Text.Json.Serialization;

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
        services.AddOpenApi(openApi =>
        {
            ApiDescription.Configure(openApi);
            WordConverter.Describe(openApi);
        });
    }
}
