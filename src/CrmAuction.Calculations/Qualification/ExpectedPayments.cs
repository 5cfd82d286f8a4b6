using CrmAuction.Core.Units;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Where an application's difference payments come from.</summary>
internal enum PaymentsBasis
{
    /// <summary>The application, or the unit's own figure for each MW.</summary>
    Own,

    /// <summary>The mean for each MW of other units of its kind and currency.</summary>
    LikeUnits,

    /// <summary>A total for an award of unknown size, as release 1.0.0 saved it.</summary>
    WholeAward,
}

/// <summary>For a year, in the unit's currency.</summary>
internal sealed record ExpectedPayment(Unit Unit, decimal? PerMw, decimal? Total);

/// <summary>
/// The difference payments that units expect. They arose on the MW that were awarded, and a USPC is for the MW that are
/// capped, so they are carried from one to the other per MW.
/// </summary>
/// <param name="Caveats">What the file says of its own figures.</param>
internal sealed record ExpectedPayments(
    string FileName,
    IReadOnlyList<ExpectedPayment> Payments,
    IReadOnlyList<string> Caveats
)
{
    /// <summary>
    /// Whether it has a figure of the unit's own. That of a unit which won nothing is only a stand-in.
    /// </summary>
    public bool Lists(Unit unit) => Payments.Any(payment => payment.Unit == unit && payment.Total != 0);

    /// <summary>On its capped capacity; null if nothing can be said.</summary>
    public (decimal Amount, PaymentsBasis Basis)? For(Unit unit)
    {
        var own = Payments.FirstOrDefault(payment => payment.Unit == unit);
        if (own?.PerMw is { } perMw)
        {
            return (perMw * unit.Capped.Megawatts, PaymentsBasis.Own);
        }

        var alike = Payments.Where(payment => (payment.Unit.Kind, payment.Unit.Currency) == (unit.Kind, unit.Currency));
        if (own?.Total is null or 0 && alike.Average(payment => payment.PerMw) is { } mean)
        {
            return (mean * unit.Capped.Megawatts, PaymentsBasis.LikeUnits);
        }

        return own?.Total is { } total ? (total, PaymentsBasis.WholeAward) : null;
    }
}
