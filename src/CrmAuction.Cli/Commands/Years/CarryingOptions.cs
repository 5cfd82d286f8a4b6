using System.CommandLine;
using CrmAuction.Studies.Carrying;

namespace CrmAuction.Cli.Commands.Years;

/// <summary>The options of both commands that carry an auction forward.</summary>
internal static class CarryingOptions
{
    private const decimal MaxGrowth = 0.2m;

    public static Option<decimal?> Growth(decimal otherwise)
    {
        var option = CommonOptions.Number(
            "--growth",
            "How much demand grows in a year: the requirement, the curve and the zones' minimums. 0.02 is 2%.",
            -MaxGrowth,
            MaxGrowth,
            "SHARE"
        );
        option.DefaultValueFactory = _ => otherwise;
        return option;
    }

    public static Option<string?> RunningAwards() =>
        new("--running-awards")
        {
            Description = $"The auction's {RunningAwardsFile.FileName}, if that is not in its folder.",
            HelpName = "FILE",
        };
}
