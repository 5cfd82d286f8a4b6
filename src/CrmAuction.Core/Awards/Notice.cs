using CrmAuction.Core.Units;

namespace CrmAuction.Core.Awards;

/// <summary>Something about an outcome that its reader should know.</summary>
/// <param name="Unit">The unit whose offer the notice tells of, if it tells of one.</param>
public sealed record Notice(NoticeKind Kind, string Message, Unit? Unit = null);

public enum NoticeKind
{
    NotProven,
    UnderRequirement,
    ZoneShort,
    LowPriceInShortage,
    PriceSetterNotCleared,
    ShortWhileBarred,
    DefaultOffer,
}
