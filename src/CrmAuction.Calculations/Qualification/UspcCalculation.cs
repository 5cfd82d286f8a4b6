using CrmAuction.Calculations.Cone;
using CrmAuction.Calculations.Working;
using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Calculations.Qualification;

/// <summary>Declares and reads the inputs of <see cref="UnitSpecificCaps"/>.</summary>
internal static class UspcCalculation
{
    private static readonly FileInput Costs = new(
        "costs",
        "A table of costs, with a row for each unit that applies for a USPC."
    )
    {
        Label = "Applications and their costs",
        Required = true,
    };

    public static readonly FileInput Units = new("units", "The register.")
    {
        Required = true,
        DefaultInAuction = "units.csv",
    };

    private static readonly FileInput Payments = new(
        "difference_payments",
        "The difference payments expected in a year, as settle options saves them."
    )
    {
        Label = "Expected difference payments",
    };

    public static readonly FileInput Applications = new(
        "applications",
        "The applications to qualify, which give each autoproducer's size, consumption and export limit."
    )
    {
        Label = "Applications to qualify",
    };

    private static readonly NumberInput Wacc = new(
        "wacc",
        "The return allowed on investment.",
        least: 0,
        most: 0.5m,
        byDefault: 0.0517m
    );

    private static readonly NumberInput Margin = new(
        "margin",
        "The share that is added to net going-forward costs.",
        least: 0,
        most: 1,
        byDefault: 0.1m
    );

    private static readonly OptionalNumberInput Ecpc = Cap("ecpc_per_kw", "The ECPC, for applications in euro.");

    private static readonly OptionalNumberInput Apc = Cap("apc_per_kw", "The APC, for applications in euro.");

    private static readonly OptionalNumberInput EcpcGbp = Cap(
        "ecpc_gbp_per_kw",
        "The ECPC, for applications in pounds."
    );

    private static readonly OptionalNumberInput ApcGbp = Cap("apc_gbp_per_kw", "The APC, for applications in pounds.");

    public static Calculation Definition { get; } =
        new(
            inputs:
            [
                Costs,
                Applications,
                Units,
                Payments,
                NetConeCalculation.SavedResults,
                Wacc,
                Margin,
                Ecpc,
                Apc,
                EcpcGbp,
                ApcGbp,
            ],
            options: [Costs, Units, NetConeCalculation.SavedResults, Payments],
            Run
        );

    private static OptionalNumberInput Cap(string key, string help) =>
        new(key, $"{help} Give this or net_cone.", least: 0, most: 1_000_000);

    private static Worksheet Run(InputReader reader)
    {
        var inputs = Read(reader);
        var result = UnitSpecificCaps.Calculate(inputs);
        return UspcWorksheet.Of(inputs, result);
    }

    private static UspcInputs Read(InputReader reader)
    {
        var costsFile = reader.Read(Costs);
        var unitsFile = reader.Read(Units);
        var paymentsFile = reader.Read(Payments);
        var applicationsFile = reader.Read(Applications);
        var saved = reader.Read(NetConeCalculation.SavedResults);
        var wacc = reader.Read(Wacc);
        var margin = reader.Read(Margin);
        Dictionary<Currency, GeneralCaps> caps = [];
        ReadCaps(Currency.Eur, Ecpc, Apc);
        ReadCaps(Currency.Gbp, EcpcGbp, ApcGbp);
        reader.Finish();

        var findings = reader.Findings;
        var register = RegisterTable.Read(unitsFile, findings);
        var units = register.ToDictionary(unit => unit.Name, Names.Comparer);
        var payments = paymentsFile is null ? null : ExpectedPaymentsTable.Read(paymentsFile, units, findings);
        var qualified = ApplicationsTable.Read(applicationsFile, findings);
        var applications = CostsTable.Read(costsFile, payments, qualified, units, findings);
        foreach (var currency in applications.Select(costs => costs.Unit.Currency).Distinct())
        {
            var stem = currency == Currency.Eur ? "" : "_gbp";
            reader.Require(
                caps.ContainsKey(currency),
                NetConeCalculation.SavedResults,
                "give --net-cone with the saved results of net-cone, "
                    + $"or ecpc{stem}_per_kw and an apc{stem}_per_kw that is no lower."
            );
        }

        findings.ThrowIfRefused();
        return new UspcInputs(register, applications, wacc, margin, caps) { PaymentCaveats = payments?.Caveats ?? [] };

        // Missing or reversed caps are a fault only in a currency that an application uses.
        void ReadCaps(Currency currency, OptionalNumberInput ecpcInput, OptionalNumberInput apcInput)
        {
            var ecpc = ReadPrice(ecpcInput);
            var apc = ReadPrice(apcInput);
            if (ecpc <= apc)
            {
                caps[currency] = new GeneralCaps(ecpc.Value, apc.Value);
            }
        }

        Price? ReadPrice(OptionalNumberInput input) =>
            reader.ReadOrSaved(input, saved) is { } perKw ? Price.FromPerKilowatt(Rounding.Nearest(perKw, 5)) : null;
    }
}
