using CrmAuction.Core.Input;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Files.Numbers;

/// <summary>
/// A named value from a table or a JSON file. Each reading gives null if the value is absent or was refused,
/// and a refusal names its place, what was found and what is allowed.
/// </summary>
internal abstract class Field(string name, Place place)
{
    // What may be larger than this is no share or multiple, and so cannot be a percentage.
    private const decimal MaxFraction = 10;

    /// <summary>The column or key, in its proper spelling.</summary>
    public string Name { get; } = name;

    public Place Place { get; } = place;

    /// <summary>A day number in it counts from 1904, and not from 1900.</summary>
    public virtual bool CountsDaysFrom1904 => false;

    /// <summary>The value as written, trimmed.</summary>
    protected abstract string Written { get; }

    /// <summary>The currencies and units that stand beside the value.</summary>
    protected virtual IEnumerable<Label> Labels => [];

    // Money of these kinds is for a year. A price of energy or carbon is for no period.
    private bool IsPerCapacityOrSum =>
        !Name.EndsWith("_per_mwh", StringComparison.Ordinal) && !Name.EndsWith("_per_tonne", StringComparison.Ordinal);

    /// <summary>
    /// Records a fault. <paramref name="problem"/> ends a sentence that begins with the field's name.
    /// </summary>
    public abstract void Refuse(string problem, string? rule = null);

    public abstract string? Text();

    public Capacity? Megawatts()
    {
        if (Contradicted(IsOtherSize, "in MW"))
        {
            return null;
        }

        var megawatts = WithDecimals(PlainNumber(), 3, "MW go to three decimals, a whole kW");
        return megawatts is null ? null : Capacity.FromMegawatts(megawatts.Value);
    }

    /// <summary>Per kW or per MW, as the field's name says.</summary>
    /// <param name="currency">What any currency sign must agree with; null if that is not known.</param>
    public Price? Price(Currency? currency)
    {
        var isPerKilowatt = Name.EndsWith("_per_kw", StringComparison.Ordinal);
        var unit = isPerKilowatt ? "kw" : "mw";
        if (
            Contradicted(
                label => label is { IsPer: true, Unit: not null } && label.Unit != unit,
                isPerKilowatt ? "a price per kW" : "a price per MW"
            )
        )
        {
            return null;
        }

        var number = NumberIn(currency);
        if (isPerKilowatt)
        {
            var perKilowatt = WithDecimals(number, 5, "a price per kW goes to five decimals, a cent per MW");
            return perKilowatt is null ? null : Core.Quantities.Price.FromPerKilowatt(perKilowatt.Value);
        }

        var perMegawatt = WithDecimals(number, 2, "a price per MW goes to two decimals");
        return perMegawatt is null ? null : Core.Quantities.Price.FromPerMegawatt(perMegawatt.Value);
    }

    public decimal? Ratio() => AsRatio(PlainNumber(mayBePercent: true));

    public decimal? Ratio(decimal least, decimal most) => Amount(null, least, most);

    /// <param name="currency">Null if it is not money.</param>
    public decimal? Amount(Currency? currency, decimal least, decimal most)
    {
        if (currency is not null && IsOnOtherBasisByTitle())
        {
            return null;
        }

        var isFraction = currency is null && most <= MaxFraction;
        var number = currency is null ? PlainNumber(mayBePercent: isFraction) : NumberIn(currency);

        // A tiny chance is a value, but a tiny quantity or sum of money is what a subtraction left.
        var value = number is { IsResidue: true } residue
            ? isFraction
                ? Math.Max(0, Math.Round(residue.Value, Limits.MultipleDecimals))
                : 0
            : AsRatio(number);
        if (value is { } given && Limits.Breach(given, least, most) is { } breach)
        {
            var mayMeanPercent = isFraction && number is { IsPercent: false } && given > most && given / 100 <= most;
            Refuse(mayMeanPercent ? $"{breach} For {given}%, write {given}% or {given / 100}." : breach);
            return null;
        }

        return value;
    }

    public int? Whole()
    {
        if (PlainNumber() is not { } number)
        {
            return null;
        }

        if (number.ToDecimals(0) is { } value && Math.Abs(value) <= int.MaxValue)
        {
            return (int)value;
        }

        Refuse($"is {Names.Quote(Written)}, but must be a whole number of at most nine digits.");
        return null;
    }

    public bool? YesNo()
    {
        var text = Text()?.ToUpperInvariant();
        bool? answer = text switch
        {
            "YES" or "Y" or "TRUE" or "1" or "1.0" => true,
            "NO" or "N" or "FALSE" or "0" or "0.0" => false,
            _ => null,
        };
        if (text is not null && answer is null)
        {
            Refuse($"is {Names.Quote(Written)}, but must be yes or no (or Y/N, TRUE/FALSE, 1/0).");
        }

        return answer;
    }

    public T? Choice<T>()
        where T : struct, Enum
    {
        if (Text() is not { } text)
        {
            return null;
        }

        var typed = Spelling.Fold(text);
        foreach (var value in Enum.GetValues<T>())
        {
            if (Spelling.Fold(value.Word()) == typed)
            {
                return value;
            }
        }

        var choices = Enum.GetValues<T>().Select(value => value.Word());
        Refuse($"is {Names.Quote(text)}, but must be {Words.List(choices, "or")}.");
        return null;
    }

    public Currency? Currency()
    {
        var text = Text();
        var currency = WrittenNumber.CurrencyOf(text ?? "");
        if (text is not null && currency is null)
        {
            Refuse($"is {Names.Quote(text)}, but must be EUR or GBP.");
        }

        return currency;
    }

    protected abstract WrittenNumber? Number();

    /// <summary>Blames a title of its table, if one contradicts the value.</summary>
    /// <returns>Whether the value must go unread.</returns>
    protected virtual bool RefuseTitle(Func<Label, bool> contradicts, string expected) => false;

    // No capacity is in kWh, so that is taken for its unit only where the file says that it is.
    private static bool IsOtherSize(Label label) =>
        label
            is ({ IsPer: false, Unit: not (null or "mw") } and not { IsEnergy: true, MayBeUnrelated: true })
                or { IsScaled: true, IsMoney: false };

    private bool IsOnOtherBasisByTitle()
    {
        if (Name.EndsWith("_per_mwh", StringComparison.Ordinal))
        {
            return RefuseTitle(label => label.Unit is not (null or "mwh" or "mw"), "per MWh");
        }

        var isPerMegawatt = Name.EndsWith("_per_mw", StringComparison.Ordinal);
        return IsPerCapacityOrSum
            && RefuseTitle(
                label => label is { CoversSums: true, IsPer: true, Unit: { } unit } && !(isPerMegawatt && unit == "mw"),
                isPerMegawatt ? "per MW" : "the whole sum"
            );
    }

    private WrittenNumber? NumberIn(Currency? currency)
    {
        var money = currency?.Code() ?? "EUR or GBP";
        if (
            Contradicted(IsOtherCurrency, $"in {money}")
            || Contradicted(label => label.IsScaled, $"in {money}, not in thousands or millions")
            || (IsPerCapacityOrSum && Contradicted(label => label.IsForShortPeriod, "for a year"))
        )
        {
            return null;
        }

        var number = NotAPercentage(Number());
        if (number?.Sign is { } sign && currency is { } expected && sign != expected)
        {
            Refuse($"is {Names.Quote(Written)}, marked as {sign.Code()}, but must be in {expected.Code()}.", "2.2");
            return null;
        }

        return number;

        bool IsOtherCurrency(Label label) =>
            label.IsOtherMoney || (label.Currency is not null && currency is not null && label.Currency != currency);
    }

    private bool Contradicted(Func<Label, bool> contradicts, string expected)
    {
        if (RefuseTitle(contradicts, expected))
        {
            return true;
        }

        if (Labels.FirstOrDefault(contradicts) is not { } label)
        {
            return false;
        }

        var column = label.Column is { } header ? $"the column {Names.Quote(header)}" : "the label's column";
        Refuse(
            $"must be {expected}, but its row is labelled {Names.Quote(label.Text)}. If the label is true of it, "
                + $"convert it and fix the label. If {column} is unrelated, remove it."
        );
        return true;
    }

    private WrittenNumber? NotAPercentage(WrittenNumber? number)
    {
        if (number is not { IsPercent: true })
        {
            return number;
        }

        Refuse($"is {Names.Quote(Written)}, marked as a percentage, which it cannot be.");
        return null;
    }

    private WrittenNumber? PlainNumber(bool mayBePercent = false)
    {
        var number = mayBePercent ? Number() : NotAPercentage(Number());
        if (number?.Sign is { } sign)
        {
            Refuse($"is {Names.Quote(Written)}, marked as {sign.Code()}, but is not a price.");
            return null;
        }

        return number;
    }

    private decimal? AsRatio(WrittenNumber? written) =>
        written is { } number && CheckMagnitude(number)
            ? Exact.Trim(number.ToRatio() / (number.IsPercent ? 100 : 1))
            : null;

    private decimal? WithDecimals(WrittenNumber? written, int decimals, string precision)
    {
        if (written is not { } number || !CheckMagnitude(number))
        {
            return null;
        }

        var value = number.ToDecimals(decimals);
        if (value is null)
        {
            Refuse(
                $"is {Names.Quote(Written)}, which has too many decimals: {precision}. "
                    + "Round it; it is never rounded for you.",
                "1"
            );
        }

        return value;
    }

    private bool CheckMagnitude(WrittenNumber number)
    {
        if (number.IsHuge)
        {
            Refuse(
                $"is {Names.Quote(Written)}, far past the limits of {Limits.Capacity} "
                    + $"and {Limits.Price.PerKilowatt:N0} per kW."
            );
        }

        return !number.IsHuge;
    }
}
