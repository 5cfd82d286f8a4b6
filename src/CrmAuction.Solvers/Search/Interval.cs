namespace CrmAuction.Solvers.Search;

/// <summary>A range of kW, with both its ends.</summary>
internal readonly record struct Interval(long Least, long Most)
{
    public bool IsEmpty => Least > Most;

    public bool IsPoint => Least == Most;

    public static Interval Point(long kilowatts) => new(kilowatts, kilowatts);

    /// <summary>The range of a sum of two quantities.</summary>
    public static Interval operator +(Interval a, Interval b) => new(a.Least + b.Least, a.Most + b.Most);

    public Interval Intersect(Interval other) => new(Math.Max(Least, other.Least), Math.Min(Most, other.Most));

    /// <summary>What one part must supply for the sum to lie in this range, given the range of the rest.</summary>
    public Interval Less(Interval rest) => new(Least - rest.Most, Most - rest.Least);

    /// <summary>The range of this sum once a part that was added to it is taken out again.</summary>
    public Interval Without(Interval part) => new(Least - part.Least, Most - part.Most);
}
