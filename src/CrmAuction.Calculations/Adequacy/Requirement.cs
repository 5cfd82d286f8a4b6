using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Adequacy;

/// <param name="WindCreditMw">In place of the estimate from the trace.</param>
/// <param name="Regret">For the de-rated requirement, if it is wanted.</param>
internal sealed record RequirementInputs(Island Island, decimal? WindCreditMw = null, RegretInputs? Regret = null);

/// <summary>The twelve steps in order. LOLE is loss of load expectation, in hours a year.</summary>
internal sealed record InstalledRequirement(
    double Lole,
    double LoleWithBlock,
    decimal PerfectSurplusMw,
    Plant ReferencePlant,
    double LoleWithReference,
    decimal FurtherBlockMw,
    decimal ImperfectRatio,
    decimal ImperfectSurplusMw,
    decimal ConventionalMw,
    decimal WindCreditMw,
    decimal RequirementMw
);

internal sealed record RequirementResult(InstalledRequirement Installed, RegretResult? Derated);

/// <summary>
/// The capacity requirement: in installed MW by the twelve steps of SEM-17-047 4.3.6, and de-rated if scenarios are
/// given.
/// </summary>
internal static class Requirement
{
    /// <exception cref="InvalidInputException">Step 7 gives nothing, so that step 8 cannot divide by it.</exception>
    public static RequirementResult Calculate(RequirementInputs inputs)
    {
        var installed = TwelveSteps(inputs.Island, inputs.WindCreditMw);
        if (inputs.Regret is null)
        {
            return new RequirementResult(installed, Derated: null);
        }

        var derated = LeastWorstRegret.Calculate(inputs.Regret, inputs.Island, installed.WindCreditMw);
        return new RequirementResult(installed, derated);
    }

    private static InstalledRequirement TwelveSteps(Island island, decimal? givenWindCreditMw)
    {
        // Steps 1 to 4: the block load that brings the fleet to the standard is its surplus of perfect plant.
        var system = island.System();
        var lole = Lole(system, blockKw: 0);
        var blockKw = system.BlockAt(island.AllowedHours);
        var loleWithBlock = Lole(system, blockKw);
        var perfectSurplusMw = blockKw / 1000m;

        // Steps 5 to 7: the further load that one average unit carries.
        var reference = ReferencePlant(island);
        var withReference = island.System(reference);
        var loleWithReference = Lole(withReference, blockKw);
        var furtherBlockMw = (withReference.BlockAt(island.AllowedHours) - blockKw) / 1000m;
        if (furtherBlockMw <= 0)
        {
            throw CarriesNothing(island);
        }

        // Steps 8 to 12: the fleet, less its surplus in such units, plus wind.
        var imperfectRatio = reference.Size.Megawatts / furtherBlockMw;
        var imperfectSurplusMw = imperfectRatio * perfectSurplusMw;
        var conventionalMw = island.Installed.Megawatts - imperfectSurplusMw;
        var windCreditMw = givenWindCreditMw ?? island.WindCredit(system);
        var requirementMw = conventionalMw + windCreditMw;
        return new InstalledRequirement(
            lole,
            loleWithBlock,
            perfectSurplusMw,
            reference,
            loleWithReference,
            furtherBlockMw,
            imperfectRatio,
            imperfectSurplusMw,
            conventionalMw,
            windCreditMw,
            requirementMw
        );

        double Lole(PowerSystem fleet, long blockKw) => fleet.RiskWith(blockKw).Hours / (double)island.Years;
    }

    private static Plant ReferencePlant(Island island)
    {
        // Whole MW keep the grid of the convolution as coarse as the fleet's own.
        var meanMw = Math.Max(1, Rounding.Nearest(island.Installed.Megawatts / island.Fleet.Count, 0));
        return Plant.Like(island.Fleet, Capacity.FromMegawatts(meanMw), island.Fleet);
    }

    private static InvalidInputException CarriesNothing(Island island)
    {
        var fleetFile = island.Fleet[0].Place with { Line = null };
        return new InvalidInputException(
            fleetFile,
            "one more average unit carries no more load, so the twelve steps cannot divide by it. "
                + "The fleet is too small or too unreliable for this method."
        );
    }
}
