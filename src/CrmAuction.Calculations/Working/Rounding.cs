namespace CrmAuction.Calculations.Working;

/// <summary>Rounding as the papers do it.</summary>
internal static class Rounding
{
    /// <summary>Halves go away from zero. The result has all the decimals, so that 5 is written as 5.00.</summary>
    public static decimal Nearest(decimal value, int decimals = 2)
    {
        var zeroWithDecimals = new decimal(0, 0, 0, isNegative: false, scale: (byte)decimals);
        return Math.Round(value, decimals, MidpointRounding.AwayFromZero) + zeroWithDecimals;
    }
}
