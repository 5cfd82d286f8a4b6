using CrmAuction.Core.Input;
using CrmAuction.Core.Units;

namespace CrmAuction.Core.Awards;

/// <summary>Something about an outcome that its reader should know.</summary>
/// <param name="Kind">What it is about, for a program to test.</param>
/// <param name="Message">One or more whole sentences.</param>
/// <param name="Unit">The unit whose offer the notice tells of; otherwise null.</param>
/// <exception cref="ArgumentNullException">The message is null.</exception>
public sealed record Notice(NoticeKind Kind, string Message, Unit? Unit = null)
{
    /// <summary>One or more whole sentences. The wording may change between versions.</summary>
    public string Message
    {
        get;
        init => field = Require.NotNull(value);
    } = Require.NotNull(Message);

    /// <summary>Its <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}

/// <summary>What a <see cref="Notice"/> is about. Later versions may add kinds.</summary>
public enum NoticeKind
{
    /// <summary>The engine stopped before it had proved the winners.</summary>
    NotProven,

    /// <summary>Less cleared than <see cref="Auction.NetRequirement"/>.</summary>
    UnderRequirement,

    /// <summary>A zone is under its minimum, though all that could clear there did (rule 7.4).</summary>
    ZoneShort,

    /// <summary>
    /// Supply is short, yet the marginal offer set a price under what the curve would pay (rule 6.3).
    /// </summary>
    LowPriceInShortage,

    /// <summary>The step that set the price did not clear (rule 6.3).</summary>
    PriceSetterNotCleared,

    /// <summary>A multi-year step is barred while its zone or the auction is short (rule 7.3).</summary>
    ShortWhileBarred,

    /// <summary>A unit that had to offer was silent, and was given the default offer (rule 3.6).</summary>
    DefaultOffer,
}
