namespace CrmAuction.Core.Input;

/// <summary>
/// A record's list, which equals any other of the same items. So an auction's copy of its input equals the original.
/// </summary>
/// <param name="Items">As given, so possibly null.</param>
internal readonly record struct ListValue<T>(IReadOnlyList<T>? Items)
{
    public bool Equals(ListValue<T> other) =>
        Require.IsMissing(Items) || Require.IsMissing(other.Items)
            ? Require.IsMissing(Items) == Require.IsMissing(other.Items)
            : Items.SequenceEqual(other.Items);

    public override int GetHashCode() => Require.IsMissing(Items) ? 0 : Items.Count;
}
