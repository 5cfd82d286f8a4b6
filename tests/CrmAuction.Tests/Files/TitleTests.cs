using System.Text;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

/// <summary>What stands above a header is obeyed or refused if it changes the meaning, and skipped if not.</summary>
public class TitleTests
{
    private const string Prices = "time,price_per_mwh\n2018-07-31 17:00,50\n2018-07-31 17:30,60";
    private const string Demand = "time,demand\n2018-07-31 17:00,2\n2018-07-31 17:30,3";
    private const string Fuels =
        "month,fuel,index_per_mwh,transport_ie_per_mwh,transport_ni_per_mwh,tonnes_per_mwh,carbon_per_tonne\n"
        + "2018-10,gas,26,1.8,2.4,0.202,19.5\n2018-10,oil,58,4.2,3.9,0.277,19.5";

    [Theory]
    [InlineData("Prices £/MWh", "labelled \"£/MWh\"")]
    [InlineData("Prices £/MWh June 2019", "labelled \"£/MWh\"")]
    [InlineData("NI imbalance price GBP/MWh", "labelled \"GBP/MWh\"")]
    [InlineData("Prices in GBP per MWh for Northern Ireland", "labelled \"GBP per MWh\"")]
    [InlineData("Sterling prices", "labelled \"Sterling\"")]
    [InlineData("Prices c/kWh", "labelled \"c/kWh\"")]
    [InlineData("Times are period ending", "head them \"period_end\"")]
    [InlineData("Each time marks the end of its half hour", "head them \"period_end\"")]
    [InlineData("Time zone: Eastern", "not as one known clock")]
    [InlineData("All times are EST", "not as one known clock")]
    public void A_title_that_a_trace_cannot_obey_is_refused(string title, string words) =>
        Assert.Contains(words, Traces.Prices.Fault($"{title}\n{Prices}"));

    [Theory]
    [InlineData("Price GBP/MWh")]
    [InlineData("GBP price")]
    public void So_is_such_a_label_in_a_row(string label) =>
        Assert.Contains("labelled \"GBP", Traces.Prices.Fault($"time,price,Series\n2018-07-31 17:00,50,{label}"));

    [Theory]
    [InlineData("Demand GW", 2000)]
    [InlineData("Demand 2018 GW", 2000)]
    [InlineData("All figures are kW", 0.002)]
    [InlineData("Demand MWh per half hour", 4)]
    [InlineData("Peak of 6.5 GW in December", 2)]
    [InlineData("GW Power Ltd", 2)]
    [InlineData("Report for the period ending 31 July 2018", 2)]
    public void The_unit_of_a_trace_is_obeyed_however_it_is_punctuated(string title, decimal first) =>
        Assert.Equal(first, Traces.Demand.Read($"{title}\n{Demand}").Values[0]);

    [Theory]
    [InlineData("Scaled from a kW meter", "may or may not be the unit")]
    [InlineData("Demand in thousands", "must be in MW")]
    [InlineData("Demand as % of peak", "must be in MW")]
    [InlineData("Demand MWh per day", "must be in MW")]
    public void A_unit_that_would_need_a_guess_is_refused(string title, string words) =>
        Assert.Contains(words, Traces.Demand.Fault($"{title}\n{Demand}"));

    [Theory]
    [InlineData("Time zone: Coordinated Universal Time")]
    [InlineData("Times are Greenwich Mean Time")]
    [InlineData("Source: SEMO. Timestamps in UTC; exported 2019-07-01 10:00 BST")]
    public void A_clock_may_be_named_in_words(string title) =>
        Assert.Equal(Traces.Periods("2018-07-31T17:00Z", 30, 2), Traces.Prices.Read($"{title}\n{Prices}").Periods);

    [Theory]
    [InlineData("Unit,kW", "mw must be in MW")]
    [InlineData("Quantities in kilowatts", "mw must be in MW")]
    [InlineData("Currency,USD", "must be in EUR")]
    [InlineData("All prices in GBP per kW", "must be in EUR")]
    [InlineData("Prices €/MW", "must be a price per kW")]
    [InlineData("Prices in €/kW/month", "must be for a year")]
    [InlineData("All prices in €000", "not in thousands")]
    [InlineData("Prices in k€", "not in thousands")]
    public void A_title_that_contradicts_a_table_is_refused_once(string title, string words)
    {
        var offers = $"{title}\n{Scratch.OffersHeader}\nGU_A,700,10,yes\nGU_A,500,20,yes";

        var fault = Assert.Single(Scratch.Faults(offers: offers));

        Assert.Contains("line 1: this title says", fault);
        Assert.Contains(words, fault);
    }

    [Theory]
    [InlineData("Unit,MW")]
    [InlineData("Sterling Power Ltd")]
    [InlineData("Quantities in MW; prices in € per de-rated kW per year")]
    [InlineData("IE units in EUR and NI units in GBP")]
    [InlineData("Exchange rate 0.9 GBP/EUR")]
    [InlineData("Offers for a 1.2 GW station with a cap of £36000/MW")]
    public void A_harmless_title_is_skipped(string title) =>
        Assert.Single(Scratch.Read(offers: $"{title}\n{Scratch.Offers}").Input.Offers);

    [Theory]
    [InlineData("Currency,GBP")]
    [InlineData("Gas in GBP and carbon in EUR")]
    [InlineData("Gas €/GJ")]
    public void Fuel_prices_heed_their_title(string title)
    {
        var refusal = Assert.Throws<InvalidInputException>(() => FuelTable.Read(File($"{title}\n{Fuels}"), [], new()));

        Assert.Contains("this title says", Assert.Single(refusal.Faults).Message);
    }

    [Fact]
    public void A_frozen_table_is_only_warned_of_its_title()
    {
        var findings = new Findings { IsFrozen = true };

        var rows = TableReader.Read(File($"Unit,kW\n{Scratch.Offers}"), OffersTable.Schema, findings);

        Assert.Single(OffersTable.Read(rows, [], new()));
        Assert.Equal(0, findings.FaultCount);
        Assert.Contains(findings.Warnings, warning => warning.Message.Contains("this title says \"kW\""));
    }

    private static InputFile File(string text) => new("t.csv", Encoding.UTF8.GetBytes(text));
}
