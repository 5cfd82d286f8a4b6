using CrmAuction.Core.Demand;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Core.Input;

/// <summary>Checks the parameters and derives the caps and the curve. Each is null if it cannot be derived.</summary>
internal sealed class ParameterRules(AuctionParameters given, Findings findings, Gaps gaps)
{
    public void CheckSettings()
    {
        Holds("name", Limits.Breach(given.Name, required: false));
        Holds("offer_price_clearance_ratio", Limits.Breach(given.OfferPriceClearanceRatio, 0, 1), "7.5");
        if (given.Delivery is { } period && period.End < period.Start)
        {
            Holds("delivery", $"ends on {period.End:yyyy-MM-dd}, before it starts on {period.Start:yyyy-MM-dd}.");
        }
    }

    public PriceCaps? Caps()
    {
        var rate = given.Rate;
        if (rate is not null && !Holds(rate.Key, Limits.Breach(rate.Quote, 0.01m, 100), "2.2"))
        {
            rate = null;
        }

        if (
            !(
                Holds("net_cone", Limits.Breach(given.NetCone))
                & Holds("apc", given.Apc.Breach())
                & Holds("ecpc", given.Ecpc.Breach())
            ) || gaps.Caps
        )
        {
            return null;
        }

        Price apc = given.Apc.Resolve(given.NetCone),
            ecpc = given.Ecpc.Resolve(given.NetCone);
        if (Limits.Breach(apc) is { } breach)
        {
            Holds(
                given.Apc == PriceLevel.TimesNetCone(1.5m) ? "net_cone" : "apc",
                $"gives an APC that {breach}",
                "2.1"
            );
            return null;
        }

        if (ecpc > apc)
        {
            findings.Refuse(
                given.Locate(given.Ecpc == PriceLevel.TimesNetCone(0.5m) ? "apc" : "ecpc").Place,
                $"the ECPC of {ecpc.InBothUnits(Currency.Eur)} is above the APC of {apc.InBothUnits(Currency.Eur)}.",
                "2.1"
            );
            return null;
        }

        return new PriceCaps(apc, ecpc, rate);
    }

    public DemandCurve? Curve(PriceCaps? caps)
    {
        var sound =
            Holds("capacity_requirement_mw", Limits.Breach(given.Requirement))
            & Holds("non_participating_mw", Limits.Breach(given.NonParticipating))
            & Holds("already_awarded_mw", Limits.Breach(given.AlreadyAwarded))
            & (
                given.DemandPoints is { } listed
                    ? PointsInRange(listed)
                    : Holds("zero_crossing_multiple", Limits.Breach(given.ZeroCrossingMultiple, 1), "4.1")
            );
        if (!sound || caps is null || gaps.Curve)
        {
            return null;
        }

        var points = given.DemandPoints is null ? DecidedCurve(caps.Apc) : ListedCurve(given.DemandPoints, caps.Apc);
        if (points is not null && points[^1].Quantity > Limits.CurveEnd)
        {
            Holds(
                given.DemandPoints is null ? "zero_crossing_multiple" : "demand_curve",
                $"ends the curve at {points[^1].Quantity}, past the limit of {Limits.CurveEnd}."
            );
            return null;
        }

        return points is null ? null : new DemandCurve(points, given.NonParticipating + given.AlreadyAwarded);
    }

    // SEM-17-022 6.4.31.
    private CurvePoint[]? DecidedCurve(Price apc)
    {
        if (given.NetCone > apc)
        {
            Holds(
                "apc",
                $"puts the APC at {apc.InBothUnits(Currency.Eur)}, under the demand curve, "
                    + $"which passes through Net CONE at {given.NetCone.InBothUnits(Currency.Eur)}. "
                    + "Raise the APC or give a demand_curve.",
                "4.1"
            );
            return null;
        }

        return
        [
            new(given.Requirement, apc),
            new(given.Requirement, given.NetCone),
            new(given.Requirement.Times(given.ZeroCrossingMultiple), Price.Zero),
        ];
    }

    private CurvePoint[]? ListedCurve(IReadOnlyList<DemandPoint> listed, Price apc)
    {
        var before = findings.FaultCount;
        CurvePoint[] points =
        [
            .. listed.Select(p => new CurvePoint(
                p.Quantity.Resolve(given.Requirement),
                p.Price.Resolve(given.NetCone)
            )),
        ];
        for (var i = 0; i < points.Length; i++)
        {
            var (quantity, price) = points[i];
            if (price > apc)
            {
                RefusePoint(
                    i,
                    $"is priced at {price.InBothUnits(Currency.Eur)}, above the APC of {apc.InBothUnits(Currency.Eur)}."
                );
            }

            if (i > 0 && quantity < points[i - 1].Quantity)
            {
                RefusePoint(
                    i,
                    $"is at {quantity}, left of point {i} at {points[i - 1].Quantity}. Quantities may never fall."
                );
            }

            if (i > 0 && price > points[i - 1].Price)
            {
                RefusePoint(
                    i,
                    $"is priced at {price.InBothUnits(Currency.Eur)}, above point {i} at "
                        + $"{points[i - 1].Price.InBothUnits(Currency.Eur)}. Prices may never rise."
                );
            }
        }

        return findings.FaultCount == before ? points : null;
    }

    private bool PointsInRange(IReadOnlyList<DemandPoint> listed)
    {
        if (listed.Count is 0 or > Limits.CurvePoints)
        {
            return Holds(
                "demand_curve",
                $"has {listed.Count:N0} points, but needs from 1 to the limit of {Limits.CurvePoints:N0}.",
                "4.1"
            );
        }

        var before = findings.FaultCount;
        for (var i = 0; i < listed.Count; i++)
        {
            if ((listed[i].Quantity.Breach() ?? listed[i].Price.Breach()) is { } breach)
            {
                RefusePoint(i, $"has a value that {breach}");
            }
        }

        return findings.FaultCount == before;
    }

    private void RefusePoint(int index, string problem) =>
        findings.Refuse(
            given.DemandPoints![index].Place ?? given.Locate("demand_curve").Place,
            $"point {index + 1} of demand_curve {problem}",
            "4.1"
        );

    private bool Holds(string key, string? breach, string? rule = null)
    {
        if (breach is not null)
        {
            var (place, spelled) = given.Locate(key);
            findings.Refuse(place, $"{spelled} {breach}", rule);
        }

        return breach is null;
    }
}
