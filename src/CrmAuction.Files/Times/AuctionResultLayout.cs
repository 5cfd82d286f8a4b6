using CrmAuction.Core.Input;
using CrmAuction.Files.Tables;

namespace CrmAuction.Files.Times;

/// <summary>
/// SEMOpx's market results lie on their side. Under each market, a row "Index prices;30;EUR" is followed by a row of
/// times and a row of prices.
/// </summary>
internal static class AuctionResultLayout
{
    public static bool Describes(List<RawRow> top) =>
        top.Exists(IsMarket) && top.Exists(row => row[0].Text == "Index prices");

    /// <summary>One market's prices in euro, as a plain trace.</summary>
    /// <param name="named">The market that the user asks for. Otherwise it is Ireland's.</param>
    /// <exception cref="InvalidInputException">That market has no such prices.</exception>
    public static List<RawRow> Upright(IEnumerable<RawRow> rows, string? named, Place file, Findings findings)
    {
        var blocks = EuroPrices(rows).ToList();
        var wanted = blocks.FindAll(block =>
            named is null ? block.Market.StartsWith("ROI", StringComparison.Ordinal) : IsCalled(block, named)
        );
        if (wanted.Count == 0 || wanted.Exists(block => block.Market != wanted[0].Market))
        {
            var markets = blocks.Select(block => Names.Quote(block.Market)).Distinct().DefaultIfEmpty("no market");
            throw new InvalidInputException(
                file,
                $"it has index prices in euro for {Words.List(markets)}. Name one of them as the column."
            );
        }

        var first = wanted[0];
        findings.Warn(file with { Line = first.Prices.Line }, $"read the index prices of {Names.Quote(first.Market)}.");
        var header = new RawRow(first.Times.Line, [new RawCell("time"), new RawCell(named ?? "price_per_mwh")]);
        var periods =
            from block in wanted
            from at in Enumerable.Range(0, Math.Max(block.Times.Cells.Length, block.Prices.Cells.Length))
            where !block.Times[at].IsBlank || !block.Prices[at].IsBlank
            select new RawRow(block.Prices.Line, [block.Times[at], block.Prices[at]]);
        return [header, .. periods];
    }

    private static bool IsMarket(RawRow row) => row[0].Text is "Market" or "Market Area";

    private static bool IsCalled(Block block, string name) => Spelling.Fold(block.Market) == Spelling.Fold(name);

    private static IEnumerable<Block> EuroPrices(IEnumerable<RawRow> rows)
    {
        var market = "";
        RawRow? beforeLast = null;
        RawRow? last = null;
        foreach (var row in rows)
        {
            if (IsMarket(row))
            {
                market = row[1].Text;
            }
            else if (last is not null && beforeLast?[0].Text == "Index prices" && beforeLast[2].Text == "EUR")
            {
                yield return new Block(market, last, row);
            }

            (beforeLast, last) = (last, row);
        }
    }

    private sealed record Block(string Market, RawRow Times, RawRow Prices);
}
