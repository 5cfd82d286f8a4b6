using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Reports.Pages;
using static CrmAuction.Calculations.Settlement.SettlementWords;

namespace CrmAuction.Calculations.Settlement;

internal static class OptionWorksheet
{
    public static Worksheet Of(SettlementInputs inputs, OptionResult result)
    {
        var sheet = new Worksheet("Reliability Option settlement") { Confidential = Confidential(inputs) };
        sheet.Notes.AddRange(SettlementNotes.Of(inputs));
        AddAwards(sheet, inputs, result);
        sheet.Listings.Add(OptionListings.MonthlyFees(result.UnitMonths));
        if (result.Market is { } settled && inputs is { Demand: { } demand, Market: { } market })
        {
            AddMarketAnswer(sheet, settled, demand.Interval);
            AddMarketWorking(sheet, settled, demand, market.Availability.HandOver);
            AddMarketDetail(sheet, settled, demand, market.Availability.HandOver);
            sheet.Caveats.AddRange(SettlementCaveats.Of(inputs));
            AddExpected(sheet, result.Expected, inputs.Awards, demand, market.Availability);
        }
        else
        {
            AddFeesAlone(sheet, inputs.Awards, result);
        }

        if (result.LoadFollowing is { } factors)
        {
            sheet.Listings.Add(OptionListings.LoadFollowing(factors));
        }

        return sheet;
    }

    private static string? Confidential(SettlementInputs inputs)
    {
        if (inputs.Awards.Firm is not null)
        {
            return "one firm's position";
        }

        return inputs.Market is { Availability.IsGiven: true } ? "units' availability and losses" : null;
    }

    private static void AddAwards(Worksheet sheet, SettlementInputs inputs, OptionResult result)
    {
        var limits = inputs.StopLoss;
        sheet.Begin("The awards", $"{Paper} 2.5, 5.3.15");
        sheet.Add("Annual fees", result.AnnualFees.Amount, "€", "annual_fees_eur");
        sheet.Add(
            $"Fees over delivery, {Span(inputs.Awards.Delivery)}",
            result.DeliveryFees.Amount,
            "€",
            "delivery_fees_eur"
        );
        sheet.Add(
            $"Most at risk in a Capacity Year, at {limits.Year} times its fees",
            result.AtRisk.InAYear.Amount,
            "€",
            "year_limit_eur"
        );
        sheet.Add(
            $"Most at risk in a week, at {limits.Week} times the year's fees",
            result.AtRisk.InAWeek.Amount,
            "€",
            "week_limit_eur"
        );
    }

    private static void AddFeesAlone(Worksheet sheet, Awards awards, OptionResult result)
    {
        var atRisk = result.AtRisk;
        sheet.Answer =
            $"The options earn {result.DeliveryFees.Short()} in fees from {Span(awards.Delivery)}. "
            + $"Units that are unavailable at high prices can lose up to {atRisk.InAYear.Short()} in a Capacity Year.";
        sheet.Headlines.Add(
            ("Fees over delivery", result.DeliveryFees.Short(), $"to {Words.Count(result.Units.Count, "unit")}")
        );
        sheet.Headlines.Add(("Most at risk in a year", atRisk.InAYear.Short(), "in uncovered payments"));
        sheet.Headlines.Add(("Most at risk in a week", atRisk.InAWeek.Short(), "in uncovered payments"));
        sheet.Caveats.AddRange(SettlementCaveats.OfShortYears(awards, awards.Delivery));
        sheet.Notes.Add("No prices were given, so no difference payments were worked out.");
        sheet.Charts.Add(OptionCharts.Fees(result.Months));
        sheet.Listings.Add(OptionListings.Awards(result.Units));
    }

    private static void AddMarketAnswer(Worksheet sheet, MarketResult settled, Interval time)
    {
        var account = settled.Account;
        var differences = account.Differences;
        var givenUp = account.FeesGivenUp != Money.Zero ? $", gave up {account.FeesGivenUp.Short()} of them" : "";
        var exposed = settled.Units.Count(unit => unit.Account.Differences.Uncovered != Money.Zero);
        sheet.Answer =
            $"Over {Span(time)}, units earned {account.Fees.Short()} in fees{givenUp} and paid "
            + $"{differences.Uncovered.Short()} for being unavailable, which leaves {account.AfterUncovered.Short()}. "
            + $"They also paid back {differences.Covered.Short()} of what high prices earned them.";
        sheet.Headlines.Add(("Fees", account.Fees.Short(), $"to {Words.Count(settled.Units.Count, "unit")}"));
        sheet.Headlines.Add(
            ("Uncovered payments", differences.Uncovered.Short(), $"by {Words.Count(exposed, "unit")}")
        );
        sheet.Headlines.Add(("Fees left", account.AfterUncovered.Short(), "after uncovered payments"));
        sheet.Headlines.Add(("Covered payments", differences.Covered.Short(), "met by energy income"));
    }

    private static void AddMarketWorking(Worksheet sheet, MarketResult settled, DemandTrace demand, bool handOver)
    {
        var account = settled.Account;
        var differences = account.Differences;
        sheet.Begin("The time settled", $"{Paper} 3.5, 5.2");
        sheet.Add($"Half hours, {Span(demand.Interval)}", demand.Periods.Count, "", "periods", 0);
        sheet.Add("Half hours with a price above the strike", settled.Spikes.Count, "", "periods_above_strike", 0);

        sheet.Begin("Uncovered risk", $"{Paper} 5.3.1, 5.3.15");
        sheet.Add(
            "Due on capacity that was not available",
            differences.UncoveredBeforeStopLoss.Amount,
            "€",
            "uncovered_due_eur"
        );
        sheet.Add("Less what stop-loss waived", differences.Waived.Amount, "€", "waived_eur");
        sheet.Add("Uncovered payments", differences.Uncovered.Amount, "€", "uncovered_eur");

        sheet.Begin("What units keep", $"{Paper} 2.5, 5.3.1");
        sheet.Add("Fees for the time settled", account.Fees.Amount, "€", "fees_eur");
        if (handOver)
        {
            sheet.Add(
                "Less fees given up with options handed over",
                account.FeesGivenUp.Amount,
                "€",
                "fees_given_up_eur"
            );
        }

        sheet.Add("Less uncovered payments", differences.Uncovered.Amount, "€");
        sheet.Add("Fees left after uncovered payments", account.AfterUncovered.Amount, "€", "fees_left_eur");
        sheet.Add("Less covered payments, which energy income meets", differences.Covered.Amount, "€", "covered_eur");
        sheet.Add(
            "Cash under the options, before any energy income",
            account.AfterAllPayments.Amount,
            "€",
            "net_revenue_eur"
        );

        sheet.Begin("Differences that were not due from units", $"{Paper} 5.2.11, 8.2.4");
        sheet.Add("On what DSUs delivered", differences.Excused.Amount, "€", "excused_eur");
        if (handOver)
        {
            sheet.Add("On options handed over", differences.HandedOver.Amount, "€", "handed_over_eur");
        }
    }

    private static void AddMarketDetail(Worksheet sheet, MarketResult settled, DemandTrace demand, bool handOver)
    {
        sheet.Notes.Add(
            "A payment is covered where the unit had the capacity available. It is taken to have sold that capacity "
                + "at the same price, so the payment is no loss to it. Energy income is not worked out here."
        );
        sheet.Charts.Add(OptionCharts.FeesLeft(settled.Account));
        sheet.Charts.Add(OptionCharts.UncoveredRisk(settled.Units));
        sheet.Listings.Add(OptionListings.UncoveredRisk(settled.Units));
        sheet.Listings.Add(OptionListings.Months(settled.Months, handOver));
        sheet.Listings.Add(OptionListings.Units(settled.Units, handOver));
        sheet.Listings.Add(OptionListings.HalfHours(settled.Units, demand.Periods));
    }

    private static void AddExpected(
        Worksheet sheet,
        IReadOnlyList<ExpectedPayment> expected,
        Awards awards,
        DemandTrace demand,
        FleetAvailability availability
    )
    {
        sheet.Listings.Add(Listing.CsvOnly(ExpectedPaymentsTable.Of(expected, awards, demand.Interval, availability)));
        if (ExpectedPaymentsTable.ScalingCaveat(demand.Years) is { } scaled)
        {
            sheet.Caveats.Add($"{scaled} They are saved for USPCs, and no figure shown here is scaled.");
        }
    }
}
