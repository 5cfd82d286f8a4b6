using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Files;

public class LookalikeTests
{
    [Theory]
    [InlineData("Ash Power", "Ash\u00A0Power", "Ash<U+00A0>Power")]
    [InlineData("Ash Power", "Ash  Power", "Ash  Power")]
    [InlineData("Ash Power", "Ash\u200B Power", "Ash<U+200B> Power")]
    [InlineData("O'Neill", "O\u2019Neill", "O<U+2019>Neill")]
    [InlineData("\u00C9ire", "e\u0301ire", "e<U+0301>ire")]
    [InlineData("North-West", "North\u2013West", "North<U+2013>West")]
    [InlineData("Ash", "\u0410sh", "<U+0410>sh")]
    public void Owners_that_only_look_alike_are_refused_with_their_difference(string one, string twin, string shown)
    {
        var fault = Assert.Single(Scratch.Faults(units: Register(("GU_A", one), ("GU_B", twin))));

        Assert.StartsWith($"units.csv, line 3: participant \"{shown}\" looks the same as", fault);
    }

    [Fact]
    public void A_unit_cannot_count_twice_under_two_spellings()
    {
        var units = Register(("GU_A", "P"), ("\u00C1th", "P"), ("A\u0301th", "P"));

        Assert.Contains(
            "unit \"A<U+0301>th\" looks the same as \"<U+00C1>th\" at line 3",
            Scratch.Faults(units: units)[0]
        );
    }

    [Fact]
    public void Zones_that_only_look_alike_are_refused()
    {
        var parameters = Scratch.Parameters.Replace(
            "}",
            """, "zones": [{"name": "N I", "minimum_mw": 0}, {"name": "N\u00A0I", "minimum_mw": 0}]}"""
        );

        Assert.Contains("zone \"N<U+00A0>I\" looks the same", Assert.Single(Scratch.Faults(parameters)));
    }

    [Theory]
    [InlineData("Eire", "\u00C9ire", 2)]
    [InlineData("Ash Power", "AshPower", 2)]
    [InlineData("Ash Power", "ASH POWER", 1)]
    public void Names_that_can_be_told_apart_are_left_alone(string one, string other, int owners)
    {
        var auction = Scratch.Read(units: Register(("GU_A", one), ("GU_B", other)));

        Assert.Equal(owners, auction.Units.DistinctBy(unit => unit.Participant.ToUpperInvariant()).Count());
    }

    [Fact]
    public async Task Odd_names_without_twins_keep_the_hash_that_the_first_release_gave_them()
    {
        using var scratch = Scratch.WithAuction(
            Scratch.Parameters.Replace("{", """{"name": "Doubtful register", """),
            $"{Scratch.UnitsHeader}\nA1,Ash\u00A0Power,,EUR,generator,600,0\n"
                + "A2,O\u2019Neill  Gas,,EUR,generator,500,0\nA\u0301th,Beech,,EUR,generator,1100,0\n",
            $"{Scratch.OffersHeader}\nA1,600,10,yes\nA2,500,20,yes\nA\u0301th,1100,30,yes\n"
        );

        var results = (await Run.Done("clear", scratch.Folder, "--json")).Json;

        Assert.Equal(
            "5f385d2c1354cf91ec53aa3ad47b05c3b43c68cf3cdca078313dc11a84e094b6",
            (string?)results["input_sha256"]
        );
    }

    private static string Register(params (string Unit, string Owner)[] units) =>
        Scratch.UnitsHeader
        + string.Concat(
            units.Select(row => $"\n{row.Unit},{row.Owner},,EUR,generator,{(row.Unit == "GU_A" ? "1200,0" : "0,10")}")
        );
}
