using CrmAuction.Core.Input;

namespace CrmAuction.Studies.Markets;

/// <summary>How an invented market's bidders behave. A family's number seeds its draws, so new ones go last.</summary>
internal enum MarketFamily
{
    /// <summary>About a third of the steps are inflexible, and some sit at the cap.</summary>
    Typical,

    /// <summary>Every step is inflexible.</summary>
    Lumpy,

    /// <summary>Every step is inflexible, and most generators offer their last at the cap.</summary>
    Tied,

    /// <summary>Crowded: exactly at the unit's cap.</summary>
    AtCap,

    /// <summary>Crowded: at the cap, or a cent, a euro, ten euro or up to 150 euro per MW under it.</summary>
    UnderCap,

    /// <summary>Crowded: at one of the three multiples of 5,000 under the cap.</summary>
    Round,

    /// <summary>As <see cref="UnderCap"/>, in a shortage where 40 more new units set the price.</summary>
    NewBuild,

    /// <summary>As <see cref="UnderCap"/>, with eight more zones that each need 70% of their capacity.</summary>
    ManyZones,
}

internal static class MarketFamilies
{
    /// <summary>In a crowded family each unit offers one step, and most herd at or near a cap.</summary>
    public static bool IsCrowded(this MarketFamily family) => family >= MarketFamily.AtCap;

    public static AuctionFormat UsualFormat(this MarketFamily family) =>
        family.IsCrowded() ? AuctionFormat.Combinatorial : AuctionFormat.Additive;
}
