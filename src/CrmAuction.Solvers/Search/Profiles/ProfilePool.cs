namespace CrmAuction.Solvers.Search.Profiles;

/// <summary>Lends profiles to work in, and ends the turn if they and the stored ones hold too many pieces.</summary>
internal sealed class ProfilePool(Budget budget, long mostPieces)
{
    // Shorter profiles than this cannot matter to the limit.
    private const int LongProfile = 1 << 12;

    private readonly Stack<Profile> spare = new();
    private readonly List<Profile> all = [];
    private long storedPieces;

    /// <summary>An empty profile.</summary>
    public Profile Rent()
    {
        if (spare.TryPop(out var used))
        {
            used.Clear();
            return used;
        }

        all.Add(new Profile());
        return all[^1];
    }

    public void Return(Profile rented)
    {
        spare.Push(rented);
        if (storedPieces > mostPieces || (rented.Capacity >= LongProfile && storedPieces + RentedPieces() > mostPieces))
        {
            budget.GiveUp();
        }
    }

    /// <summary>Copies a rented profile into one that is kept, and returns it.</summary>
    public void Store(Profile rented, Profile target)
    {
        storedPieces -= target.Capacity;
        target.CopyFrom(rented.Pieces);
        storedPieces += target.Capacity;
        Return(rented);
    }

    private long RentedPieces() => all.Sum(profile => (long)profile.Capacity);
}
