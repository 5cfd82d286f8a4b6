namespace CrmAuction.Calculations.Working;

/// <summary>The largest amounts that a calculation takes.</summary>
internal static class InputLimits
{
    public const decimal Money = 1_000_000_000_000;
    public const decimal PerMwh = 1_000_000;
}
