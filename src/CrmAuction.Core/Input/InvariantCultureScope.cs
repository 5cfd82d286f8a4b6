using System.Globalization;

namespace CrmAuction.Core.Input;

/// <summary>
/// The tool runs without cultures, but a program that uses the library has one. A public member that writes or reads
/// numbers opens this scope, so that no message, report or solver setting gets a decimal comma.
/// </summary>
internal readonly struct InvariantCultureScope : IDisposable
{
    private readonly CultureInfo? callers;

    private InvariantCultureScope(CultureInfo callers) => this.callers = callers;

    public static InvariantCultureScope Enter()
    {
        var current = CultureInfo.CurrentCulture;
        if (ReferenceEquals(current, CultureInfo.InvariantCulture))
        {
            return default;
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return new InvariantCultureScope(current);
    }

    public void Dispose()
    {
        if (callers is not null)
        {
            CultureInfo.CurrentCulture = callers;
        }
    }
}
