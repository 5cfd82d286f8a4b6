using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Json;
using CrmAuction.Files.Tables;
using CrmAuction.Tests.Support;
using FsCheck;
using FsCheck.Fluent;

namespace CrmAuction.Tests.Files;

public class TableReaderTests
{
    private const string Header = Scratch.OffersHeader;

    private static readonly Gen<(string Unit, decimal Mw, decimal Price, bool Flexible)[]> Offers = (
        from unit in Gen.Elements("007", "Átha Cliath 1", "O'Neill, \"Big\"; Ltd", "1,5", "TRUE", "£ unit", "1E5")
        from kilowatts in Gen.OneOf(Gen.Choose(1, 5_000_000), Gen.Choose(1, 5_000).Select(mw => mw * 1000))
        from cents in Gen.OneOf(Gen.Choose(0, 1_000_000_000), Gen.Choose(0, 5_000).Select(euro => euro * 100_000))
        from flexible in Gen.Elements(true, false)
        select (unit, kilowatts / 1000m, cents / 100_000m, flexible)
    )
        .NonEmptyListOf()
        .Select(rows => rows.Take(6).ToArray());

    [Fact]
    public void A_table_saved_in_any_form_reads_back_the_same_or_is_refused_as_ambiguous()
    {
        var read = 0;
        Seeded.ForAll(Offers.SelectMany(Saved, (rows, file) => (rows, file)), 1_000, given =>
        {
            var (steps, faults) = Read(given.file);
            if (faults.Length == 0)
            {
                read++;
                Assert.Equal(
                    given.rows,
                    steps.Select(step => (step.Unit, step.Quantity.Megawatts, step.Price.PerKilowatt, step.Flexible))
                );
            }
            else
            {
                Assert.Contains("nothing in the file settles", Assert.Single(faults));
            }
        });

        Assert.InRange(read, 900, 1_000);
    }

    [Fact]
    public void Offers_laid_out_wide_read_back_the_same_in_any_form()
    {
        var read = 0;
        Seeded.ForAll(Offers.SelectMany(SavedWide, (rows, file) => (rows, file)), 500, given =>
        {
            var (steps, faults) = Read(given.file);
            Assert.All(faults, fault => Assert.Contains("nothing in the file settles", fault));
            if (faults.Length == 0)
            {
                read++;
                Assert.Equal(
                    given.rows.Select(row => ("A", row.Mw, row.Price, row.Flexible)),
                    steps.Select(step => (step.Unit, step.Quantity.Megawatts, step.Price.PerKilowatt, step.Flexible))
                );
            }
        });

        Assert.InRange(read, 450, 500);
    }

    [Fact]
    public void Damaged_and_arbitrary_bytes_give_a_result_or_a_refusal_that_names_the_file() =>
        Seeded.ForAll(
            from sound in Gen.OneOf(
                Offers.SelectMany(Saved, (_, file) => file),
                Gen.Constant(new InputFile("offers.xlsx", [])),
                Gen.Constant(new InputFile("offers.csv", []))
            )
            from bytes in Damage(sound.Bytes)
            select sound with
            {
                Bytes = bytes,
            },
            2_000,
            file => Assert.All(Read(file).Faults, fault => Assert.StartsWith(file.Name, fault))
        );

    [Fact]
    public void Damaged_json_gives_parameters_or_a_refusal_that_names_the_file() =>
        Seeded.ForAll(
            Damage(File.ReadAllBytes(Path.Combine(Repository.Case("rules/curve-with-inflection"), "auction.json"))),
            2_000,
            bytes =>
            {
                var failure = Record.Exception(() => CreateAuction(new InputFile("auction.json", bytes)));

                var namesTheFile =
                    failure is InvalidInputException { Faults.Count: > 0 }
                    && failure.Message.StartsWith("auction.json", StringComparison.Ordinal);
                Assert.True(failure is null || namesTheFile, $"{failure}");
            }
        );

    [Theory]
    [InlineData(",", "1.234", "40", 1.234)]
    [InlineData(",", "\"1,234\"", "40", 1234)]
    [InlineData(",", "\"1,234\"", "\"40,5\"", 1.234)]
    [InlineData(";", "1,234", "40", 1.234)]
    [InlineData(";", "1.234", "40,5", 1234)]
    [InlineData(";", "1.234", "40.5", 1.234)]
    [InlineData("\t", "1,234", "40.5", 1234)]
    [InlineData("\t", "0,234", "40", 0.234)]
    [InlineData(",", "41.059999999999995", "40", 41.06)]
    [InlineData(",", "0.10000000000002274", "40", 0.1)]
    [InlineData(",", "1.2E+3", "40", 1200)]
    public void The_decimal_mark_follows_the_evidence_and_then_the_separator(
        string separator,
        string mw,
        string price,
        decimal meant
    )
    {
        var header = string.Join(separator, Header.Split(','));
        var row = string.Join(separator, "A", mw, price, "yes");

        var step = Assert.Single(Read($"{header}\n{row}").Steps);

        Assert.Equal(meant, step.Quantity.Megawatts);
    }

    [Theory]
    [InlineData("unit\tmw\tprice_per_kw\tflexible\nA\t1,234\t40\tyes", "line 2: nothing in the file settles")]
    [InlineData("unit;mw;price_per_kw;flexible\nA;1.234;40;yes", "line 2: nothing in the file settles")]
    [InlineData("unit;mw;price_per_kw;flexible\nA;1,234;40.5;yes", "line 2: nothing in the file settles")]
    [InlineData($"{Header}\nA,1.5,40,yes\nA,\"1,5\",41,yes", "line 3: the file mixes two decimal marks")]
    [InlineData($"{Header}\nA,1,\"55,000\",yes\nA,\"1,5\",41,yes", "line 2: nothing in the file settles")]
    [InlineData($"{Header}\nA,41.0600001,40,yes", "too many decimals")]
    [InlineData($"{Header}\nA,1,40.000001,yes", "too many decimals")]
    [InlineData($"{Header}\nA,\"1,23,4\",40,yes", "not a number")]
    [InlineData($"{Header}\nA,1,$40,yes", "not a number")]
    [InlineData($"{Header}\nA,€1,40,yes", "is not a price")]
    [InlineData($"{Header}\nA,1,£40,yes", "must be in EUR")]
    [InlineData("unit,mw,Price (£/kW),flexible\nA,1,40,yes", "must be in EUR")]
    [InlineData($"{Header}\nA,1,5,40,yes", "has 5 cells")]
    [InlineData($"{Header},notes\nA,1,40,yes,\"see\nB,1,40,yes,x", "line 2: a quotation mark")]
    [InlineData($"{Header},notes\nA,1,40,yes,\"see\nB,1,40,yes,5\"", "line 2: a quotation mark")]
    [InlineData($"A,1,40,yes\n{Header}\nB,1,40,yes", "line 1: this looks like a row of data")]
    [InlineData($"{Header},yaers\nA,1,40,yes,2", "Did you mean years?")]
    [InlineData($"{Header},Duration\nA,1,40,yes,2", "too like years to ignore, which must hold a number of years")]
    [InlineData($"{Header},MW\nA,1,40,yes,2", "two columns mw")]
    [InlineData($"{Header},price_per_mw\nA,1,40,yes,2", "alternatives")]
    [InlineData("unit,mw,price_per_kw\nA,1,40", "needs a column flexible")]
    [InlineData("", "it is empty")]
    public void What_could_be_misread_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Single(Read(text).Faults));

    [Fact]
    public void A_near_miss_of_an_optional_column_is_refused_and_another_column_only_noted()
    {
        var faults = Scratch.Faults(units: $"{Scratch.UnitsHeader},uspc_per_kv\nGU_A,P,,EUR,generator,1200,0,50");
        var auction = Scratch.Read(units: $"{Scratch.UnitsHeader},owner_email\nGU_A,P,,EUR,generator,1200,0,x");

        Assert.Contains("uspc_per_kw", Assert.Single(faults));
        Assert.Contains("\"owner_email\"", Assert.Single(auction.Warnings).Message);
    }

    [Fact]
    public void A_note_of_several_lines_keeps_later_line_numbers_right() =>
        Assert.Contains(
            "line 4: flexible",
            Assert.Single(Read($"{Header},notes\nA,1,40,yes,\"one\ntwo\"\nA,1,41,perhaps,5\" pipe").Faults)
        );

    [Fact]
    public void Text_that_is_only_partly_utf8_is_refused()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes($"{Header}\nÁ,1,1,yes\n"), 0xC1, .. ",1,2,yes"u8];

        var faults = Read(new InputFile("offers.csv", bytes)).Faults;

        Assert.Contains("mixed", Assert.Single(faults));
    }

    [Fact]
    public void Json_is_read_in_any_encoding_and_letter_case()
    {
        const string json =
            """{"Name": "Dún", "CAPACITY_REQUIREMENT_MW": 1000, "netConePerKw": 80.00000000000001,"""
            + """ "gbp_per_eur": 0.9000000000000001, "Format": "ADDITIVE"}""";
        var clean = Scratch.Read(Scratch.Parameters.Replace("{", "{\"name\": \"Dún\","));
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.Latin1 })
        {
            using var folder = Scratch
                .WithAuction()
                .With("auction.json", [.. encoding.GetPreamble(), .. encoding.GetBytes(json)]);
            Assert.Equal(clean.Sha256, AuctionFolder.Read(folder.Folder).Sha256);
        }
    }

    internal static (List<OfferStep> Steps, string[] Faults) Read(InputFile file)
    {
        var findings = new Findings();
        var unit = new Unit
        {
            Name = "A",
            Participant = "P",
            Currency = Currency.Eur,
        };
        var rows = TableReader.Read(file, OffersTable.Schema, findings);
        var steps = OffersTable.Read(rows, [unit], new Gaps());
        return (steps, [.. findings.Refusal().Faults.Select(fault => fault.ToString())]);
    }

    internal static Gen<byte[]> Damage(byte[] bytes) =>
        from edits in Gen.Zip(
                Gen.Choose(0, 100_000),
                Gen.OneOf(Gen.Choose(0, 255), Gen.Elements<int>([.. "\",;\n\r\t-.e90{}[]<>/"]))
            )
            .NonEmptyListOf()
        from how in Gen.Choose(0, 3)
        let kept = edits.Take(bytes.Length == 0 ? 100 : 3)
        select kept.Aggregate(bytes, (damaged, edit) => Edit(damaged, how, edit.Item1, (byte)edit.Item2));

    /// <param name="how">0 replaces a byte, 1 drops one, and any other inserts one.</param>
    private static byte[] Edit(byte[] bytes, int how, int position, byte value)
    {
        var at = bytes.Length == 0 ? 0 : position % bytes.Length;
        return how switch
        {
            0 when at > 0 => [.. bytes[..at], value, .. bytes[(at + 1)..]],
            1 when at > 0 => [.. bytes[..at], .. bytes[(at + 1)..]],
            _ => [.. bytes[..at], value, .. bytes[at..]],
        };
    }

    private static void CreateAuction(InputFile parametersFile)
    {
        var findings = new Findings();
        var gaps = new Gaps();
        var parameters = ParametersFile.Read(JsonItem.Read(parametersFile, findings), findings, gaps);
        CrmAuction.Core.Auction.Create(new AuctionInput(parameters, [], []), false, findings, gaps);
    }

    private static (List<OfferStep> Steps, string[] Faults) Read(string text) =>
        Read(new InputFile("offers.csv", Encoding.UTF8.GetBytes(text)));

    private static Gen<InputFile> Saved((string Unit, decimal Mw, decimal Price, bool Flexible)[] rows) =>
        SavedForms.Of(
            Header.Split(','),
            [.. rows.Select(row => new object[] { row.Unit, row.Mw, new SavedForms.Euro(row.Price), row.Flexible })]
        );

    /// <summary>As the steps of one unit, on a form with room for seven.</summary>
    private static Gen<InputFile> SavedWide((string Unit, decimal Mw, decimal Price, bool Flexible)[] rows)
    {
        const int Room = 7;
        var header = Enumerable
            .Range(1, Room)
            .SelectMany(n => new[] { $"mw_{n}", $"price_per_kw_{n}", $"flexible_{n}" });
        var used = rows.SelectMany(row => new object[] { row.Mw, new SavedForms.Euro(row.Price), row.Flexible });
        var unused = Enumerable.Repeat("", 3 * (Room - rows.Length));
        return SavedForms.Of(
            ["unit", .. header],
            [
                ["A", .. used, .. unused],
            ]
        );
    }
}
