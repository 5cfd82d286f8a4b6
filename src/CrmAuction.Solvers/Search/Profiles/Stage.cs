namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>One addition to a zone's running total: a unit, or a zone inside it.</summary>
internal abstract class Stage
{
    /// <summary>The loss of the zone's stages up to and including this one, by their total.</summary>
    public Profile Inside { get; } = new();

    /// <summary>The loss of the rest of the auction, by that same total. At first nothing is known of it.</summary>
    public Profile Outside { get; } = Profile.Of(Anything);

    /// <summary>A guide that rules nothing out.</summary>
    public static Piece Anything => new(-Incumbent.AnyTotal, Incumbent.AnyTotal, 0, 0);

    /// <summary>What this stage can add.</summary>
    public abstract ReadOnlySpan<Piece> Options { get; }
}
