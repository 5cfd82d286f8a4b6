using System.Runtime.InteropServices;

namespace CrmAuction.Studies.Running;

/// <summary>What one unit won over many clearings. Whole numbers add up to the same in any order.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 8)]
internal struct UnitTally
{
    public Int128 Cents;
    public Int128 SquaredCents;
    public long Clearings;
    public long Awards;
    public long Kilowatts;
    public long LeastKilowatts;
    public long MostKilowatts;

    /// <param name="cents">The annual payment, in euro.</param>
    public void Add(long kilowatts, long cents)
    {
        LeastKilowatts = Clearings == 0 ? kilowatts : Math.Min(LeastKilowatts, kilowatts);
        Clearings++;
        if (kilowatts > 0)
        {
            Awards++;
            Kilowatts += kilowatts;
            MostKilowatts = Math.Max(MostKilowatts, kilowatts);
            Cents += cents;
            SquaredCents += Math.BigMul(cents, cents);
        }
    }

    public void Add(in UnitTally other)
    {
        if (Clearings == 0)
        {
            LeastKilowatts = other.LeastKilowatts;
        }
        else if (other.Clearings > 0)
        {
            LeastKilowatts = Math.Min(LeastKilowatts, other.LeastKilowatts);
        }

        Clearings += other.Clearings;
        Awards += other.Awards;
        Kilowatts += other.Kilowatts;
        MostKilowatts = Math.Max(MostKilowatts, other.MostKilowatts);
        Cents += other.Cents;
        SquaredCents += other.SquaredCents;
    }
}
