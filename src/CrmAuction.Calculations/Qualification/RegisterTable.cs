using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Units;
using CrmAuction.Files;
using CrmAuction.Files.Auctions;
using CrmAuction.Files.Tables;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Reads a register on its own, with no auction to check it against.</summary>
internal static class RegisterTable
{
    /// <exception cref="InvalidInputException">With every fault found so far.</exception>
    public static IReadOnlyList<Unit> Read(InputFile? file, Findings findings)
    {
        var register = UnitsTable.Read(InputTable.UniqueRows(file, UnitsTable.Schema, findings), new Gaps());
        findings.ThrowIfRefused();
        return register;
    }

    /// <summary>For a register that is about to be replaced, and so may be in any state.</summary>
    public static IReadOnlyList<Unit> ReadOrNone(InputFile? file, Findings findings)
    {
        try
        {
            return Read(file, new Findings());
        }
        catch (InvalidInputException refusal)
        {
            var fault = refusal.Faults[0];
            findings.Warn(fault.Place, $"no USPC is kept from this register, as it cannot be read: {fault.Message}");
            return [];
        }
    }

    /// <summary>The unit that another table's row is about. The row is refused if there is none.</summary>
    public static Unit? Find(TableRow row, IReadOnlyDictionary<string, Unit> units)
    {
        if (!units.TryGetValue(row.Subject, out var unit))
        {
            row.Abandon($"names no unit of the register.{Names.Suggest(row.Subject, units.Keys)}");
        }

        return unit;
    }
}
