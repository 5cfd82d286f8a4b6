using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace CrmAuction.Web.Pages;

/// <summary>
/// Renders a Razor component to plain HTML. Unlike RazorComponentResult, it needs none of Blazor's services and adds
/// none of its headers.
/// </summary>
/// <param name="model">
/// It reaches the page and its parts as a cascading parameter, because an ordinary one must have a public type.
/// </param>
internal sealed class PageResult<TPage>(object model, int status = StatusCodes.Status200OK) : IResult
    where TPage : IComponent
{
    public async Task ExecuteAsync(HttpContext httpContext)
    {
        // All of it is rendered before any is sent, so that a form can still set its cookie and a failure its status.
        var html = await Render(httpContext);
        await Results.Content(html, "text/html; charset=utf-8", statusCode: status).ExecuteAsync(httpContext);
    }

    private async Task<string> Render(HttpContext context)
    {
        var services = context.RequestServices;
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var parameters = new Dictionary<string, object?> { ["Value"] = context, ["ChildContent"] = PageInModel() };
            var root = await renderer.RenderComponentAsync<CascadingValue<HttpContext>>(
                ParameterView.FromDictionary(parameters)
            );
            return root.ToHtmlString();
        });
    }

    private RenderFragment PageInModel()
    {
        RenderFragment page = builder =>
        {
            builder.OpenComponent<TPage>(0);
            builder.CloseComponent();
        };
        return builder =>
        {
            builder.OpenComponent(0, typeof(CascadingValue<>).MakeGenericType(model.GetType()));
            builder.AddComponentParameter(1, "Value", model);
            builder.AddComponentParameter(2, "ChildContent", page);
            builder.CloseComponent();
        };
    }
}
