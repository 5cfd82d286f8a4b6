using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads the expected difference payments that the options' settlement saves.</summary>
internal static class ExpectedPaymentsTable
{
    private static readonly Column Name = new("unit") { Required = true };
    private static readonly Column PaidIn = new("currency") { Required = true };
    private static readonly Column Total = new("difference_payments") { Numeric = true };
    private static readonly Column PerMw = new("difference_payments_per_mw") { Numeric = true };
    private static readonly Column Caveat = new("caveat");
    private static readonly TableSchema Schema = new("units", Limits.Units, Name, Name, PaidIn, Total, PerMw, Caveat);

    public static ExpectedPayments Read(InputFile file, IReadOnlyDictionary<string, Unit> units, Findings findings)
    {
        var rows = InputTable.UniqueRows(file, Schema, findings);
        var payments = rows.Select(row => ReadPayment(row, units)).OfType<ExpectedPayment>().ToList();
        var caveats = rows.Select(row => row[Caveat]?.Text()).OfType<string>().Distinct();
        return new ExpectedPayments(file.Name, payments, [.. caveats]);
    }

    private static ExpectedPayment? ReadPayment(TableRow row, IReadOnlyDictionary<string, Unit> units)
    {
        if (RegisterTable.Find(row, units) is not { } unit)
        {
            return null;
        }

        if (row[PaidIn]?.Currency() is { } currency && currency != unit.Currency)
        {
            row.Abandon($"is in {currency.Code()}, but the register has the unit in {unit.Currency.Code()}.");
        }

        var perMw = row[PerMw]?.Amount(unit.Currency, 0, InputLimits.Money);
        var total = row[Total]?.Amount(unit.Currency, 0, InputLimits.Money);
        return (perMw ?? total) is null ? null : new ExpectedPayment(unit, perMw, total);
    }
}
