using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace CrmAuction.Core.Input;

/// <summary>Checks the arguments of public members, where <see cref="ArgumentNullException"/> has no helper.</summary>
internal static class Require
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);

    /// <returns>A copy, which the caller cannot change.</returns>
    public static IReadOnlyList<T> NoNulls<T>(
        [NotNull] IEnumerable<T>? items,
        [CallerArgumentExpression(nameof(items))] string? name = null
    )
        where T : class
    {
        if (IsMissing(items))
        {
            throw new ArgumentNullException(name);
        }

        T[] copy = [.. items];
        var index = Array.FindIndex(copy, item => item is null);
        return index < 0 ? copy : throw new ArgumentException($"The item at index {index} is null.", name);
    }

    /// <summary>A default <see cref="ImmutableArray{T}"/> is a null list inside a struct.</summary>
    public static bool IsMissing<T>([NotNullWhen(false)] IEnumerable<T>? items) =>
        items is null or ImmutableArray<T> { IsDefault: true };
}
