using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;

namespace CrmAuction.Web.Auctions;

/// <summary>An auction's parameters and register, with every unit silent. Its lot seed is not the real one.</summary>
/// <param name="WithoutOffers">Null while the files are missing or refused.</param>
internal sealed record Setup(Auction? WithoutOffers, IReadOnlyList<Fault> Faults, IReadOnlyList<Fault> Warnings)
{
    public Auction Ready => RequireValid();

    public bool IsValid => WithoutOffers is not null;

    /// <param name="isFrozen">See <see cref="Findings.IsFrozen"/>.</param>
    public static Setup Read(string name, InputFile? parametersFile, InputFile? register, bool isFrozen)
    {
        var findings = new Findings { IsFrozen = isFrozen };
        RequireUploaded(parametersFile, "auction.json");
        RequireUploaded(register, "the register");
        try
        {
            var input = new AuctionFiles(parametersFile, register, null).Read([], fitOffers: false, findings).Input;
            WarnOfServiceRules(input.Parameters, findings);
            NearTwins.Warn(input.Units, findings);
            var parameters = input.Parameters with { Name = name, LotSeed = "" };
            return new Setup(Auction.Create(input with { Parameters = parameters }), [], findings.Warnings);
        }
        catch (InvalidInputException refusal)
        {
            return new Setup(null, refusal.Faults, refusal.Warnings);
        }

        void RequireUploaded(InputFile? file, string what)
        {
            if (file is null)
            {
                findings.Refuse(new Place(what), "it has not been uploaded yet.");
            }
        }
    }

    public Auction RequireValid() =>
        WithoutOffers ?? throw Refusal.NotNow("The auction needs valid parameters and a valid register first.");

    /// <summary>The participants in the register, in the order of the alphabet.</summary>
    public List<string> Firms() =>
        [
            .. Ready
                .Units.Select(unit => unit.Participant)
                .Distinct(Names.Comparer)
                .Order(StringComparer.OrdinalIgnoreCase),
        ];

    private static void WarnOfServiceRules(AuctionParameters parameters, Findings findings)
    {
        if (parameters.LotSeed.Length > 0)
        {
            findings.Warn(
                parameters.Locate("lot_seed").Place,
                "lot_seed is not used: the service draws its own at opening."
            );
        }

        if (parameters.Delivery is null)
        {
            findings.Warn(
                parameters.Locate("delivery").Place,
                "there is no delivery period, so the results will not say when the awards run. "
                    + "It cannot be added after opening."
            );
        }
    }
}
