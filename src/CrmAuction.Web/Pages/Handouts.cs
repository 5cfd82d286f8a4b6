using CrmAuction.Web.Access;
using Microsoft.Extensions.Caching.Memory;

namespace CrmAuction.Web.Pages;

/// <summary>
/// Links and tokens that a form has just made, kept in memory for a few minutes under the key that the form carried.
/// So a reload or a double click shows the same ones again, and makes no more.
/// </summary>
internal sealed class Handouts : IDisposable
{
    /// <summary>The name of the key, in the form and in the address that it leads to.</summary>
    public const string Field = "once";

    public static readonly TimeSpan Life = TimeSpan.FromMinutes(15);

    private readonly MemoryCache kept = new(new MemoryCacheOptions());
    private readonly Lock making = new();

    public static string NewKey() => $"{Guid.NewGuid():N}";

    /// <summary>
    /// Makes the secret, unless this form has done so already, and sends the browser to where it is shown.
    /// </summary>
    public IResult MakeOnce<T>(User user, HttpRequest form, string page, Func<T> make)
    {
        var key = Guid.TryParse(form.Field(Field), out var sent) ? $"{sent:N}" : NewKey();
        lock (making)
        {
            kept.GetOrCreate(KeyOf<T>(user, key), _ => make(), new() { AbsoluteExpirationRelativeToNow = Life });
        }

        return Results.Redirect($"{page}?{Field}={key}");
    }

    /// <returns>Null if there is none, or if its time is over.</returns>
    public T? Find<T>(User user, string? key)
        where T : class => kept.Get<T>(KeyOf<T>(user, key));

    public void Dispose() => kept.Dispose();

    private static (long, Type, string?) KeyOf<T>(User user, string? key) => (user.Id, typeof(T), key);
}
