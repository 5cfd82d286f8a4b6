using System.Text;
using CrmAuction.Calculations.Adequacy;
using CrmAuction.Calculations.Qualification;
using CrmAuction.Calculations.Settlement;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

/// <summary>Columns that a table does not know: which are refused, with what advice, and which are ignored.</summary>
public class ExtraColumnTests
{
    private const string Costs = "unit,applied_per_kw,fixed_costs";
    private const string Fleet = "unit,mw,forced_outage_rate";
    private const string Outages = "unit,from,to";

    [Theory]
    [InlineData("outages", $"{Outages},Unavailable MW", "the MW that remain available")]
    [InlineData("outages", $"{Outages},available_kw", "the MW that remain available")]
    [InlineData("outages", $"{Outages},available_mw,Unplanned", "yes for a planned outage")]
    [InlineData("costs", "unit,applied_per_kw,Fixed costs (€000)", "single euro or pounds")]
    [InlineData("costs", "unit,applied_per_kw,Fixed costs (€m)", "single euro or pounds")]
    [InlineData("fleet", $"{Fleet},Planned outage days\nA,1,0,21", "a number of weeks")]
    [InlineData("fleet", $"{Fleet},Overhaul\nA,1,0,3", "a number of weeks")]
    [InlineData("costs", $"{Costs},Energy margin\nA,1,1,5", "energy_rent")]
    [InlineData("costs", $"{Costs},IMR\nA,1,1,5", "energy_rent")]
    [InlineData("costs", $"{Costs},Ancillary\nA,1,1,5", "services_income")]
    [InlineData("costs", $"{Costs},DS3 revenue\nA,1,1,5", "services_income")]
    [InlineData("costs", $"{Costs},Steam sales\nA,1,1,\nB,1,1,\"€5,000\"", "its numbers would be left out")]
    [InlineData("offers", "unit,mw,Price (€/kW/month),flexible", "per kW for a year")]
    [InlineData("offers", "unit,mw,price_per_kwh,flexible", "per kW for a year")]
    [InlineData("offers", "unit,mw,price_per_kw,Inflexible", "accepted in part")]
    [InlineData(
        "fuels",
        "month,fuel,Index (p/therm),transport_ie_per_mwh,transport_ni_per_mwh,tonnes_per_mwh,carbon_per_tonne",
        "euro per MWh"
    )]
    public void A_header_in_another_unit_or_sense_is_told_to_convert(string table, string text, string words)
    {
        var fault = FirstFault(table, text);

        Assert.Contains(words, fault);
        Assert.Contains("convert", fault);
        Assert.Contains("If it is unrelated, remove it.", fault);
        Assert.DoesNotContain("Did you mean", fault);
    }

    [Theory]
    [InlineData("outages", $"{Outages},availble_mw", "available_mw")]
    [InlineData("offers", "unit,mw,Prise (€/kW),flexible", "price_per_kw")]
    public void A_slip_of_spelling_is_told_its_name(string table, string text, string name) =>
        Assert.Contains($"Did you mean {name}", FirstFault(table, text));

    [Theory]
    [InlineData("Price (per kW),MW,Step 2 Price (per kW),Step 2 MW", "10,700,20,500")]
    [InlineData("price_per_kw,mw,price_per_kw.1,mw.1", "10,700,20,500")]
    [InlineData("price_per_kw,mw,Second price,Second quantity", "10,700,20,500")]
    [InlineData("Price 1 (€/kW),MW 1,3rd price,3rd MW", "10,700,20,500")]
    [InlineData("Price 1 (€/kW),MW 1,Price 10 (€/kW),MW 10", "10,700,20,500")]
    [InlineData("mw,Price 1 (€/kW),Quantity 1,Price 2 (€/kW),Quantity 2", "600,10,700,20,500")]
    public void A_numbered_price_or_size_is_never_ignored(string header, string row) =>
        Assert.Contains("every step alike", FirstFault("offers", $"unit,flexible,{header}\nGU_A,yes,{row}"));

    [Theory]
    [InlineData("Contract period", "10")]
    [InlineData("Contract period", "2018-2028")]
    [InlineData("Multi-year", "yes")]
    [InlineData("Contract (y)", "10")]
    [InlineData("Award period", "ten years")]
    public void A_column_that_could_be_the_term_is_refused(string header, string value) =>
        Assert.Contains("a number of years", Assert.Single(Scratch.Faults(offers: OffersWith(header, value))));

    [Theory]
    [InlineData("Delivery yr", "2018")]
    [InlineData("Delivery period", "2018/19")]
    [InlineData("Long-term view", "hold")]
    [InlineData("Contract ref", "C-12")]
    [InlineData("Price 2017/18", "38")]
    [InlineData("Meter", "kWh")]
    [InlineData("Note", "was 40 £/MW")]
    [InlineData("Basis", "€/kW p.a.")]
    public void Another_is_ignored_and_the_defaults_are_named(string header, string value) =>
        Assert.Equal(
            $"ignored the extra column \"{header}\". "
                + "The columns years and currency are absent, and take their defaults.",
            Assert.Single(Scratch.Read(offers: OffersWith(header, value)).Warnings).Message
        );

    [Theory]
    [InlineData("€/MW p.a.")]
    [InlineData("€/MW per annum")]
    [InlineData("€/MW/a")]
    [InlineData("Price in euro per megawatt")]
    [InlineData("per kW per month")]
    [InlineData("US dollars")]
    [InlineData("€000")]
    [InlineData("GBP")]
    [InlineData("kWh")]
    public void A_label_that_contradicts_its_row_is_refused(string label)
    {
        var fault = Assert.Single(Scratch.Faults(offers: OffersWith("Basis", label)));

        Assert.Contains($"labelled \"{label}\"", fault);
        Assert.Contains("If the column \"Basis\" is unrelated, remove it.", fault);
    }

    private static string OffersWith(string header, string value) =>
        $"{Scratch.OffersHeader},{header}\nGU_A,1200,40,yes,{value}";

    private static string FirstFault(string table, string text)
    {
        var file = new InputFile("t.csv", Encoding.UTF8.GetBytes(text));
        var day = Traces.Periods("2018-07-31T00:00Z", 30, 48);
        Func<object> read = table switch
        {
            "outages" => () => OutageTable.Read(file, [], "the fleet", day, new(), new()),
            "costs" => () => CostsTable.Read(file, null, qualified: [], new Dictionary<string, Unit>(), new()),
            "fleet" => () => FleetTable.Read(file, new()),
            "fuels" => () => FuelTable.Read(file, [], new()),
            _ => () => Scratch.Read(offers: text),
        };
        return Assert.Throws<InvalidInputException>(read).Faults[0].Message;
    }
}
