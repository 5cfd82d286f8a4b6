using System.Text;
using CrmAuction.Core.Input;
using CrmAuction.Files;
using CrmAuction.Files.Times;

namespace CrmAuction.Tests.Support;

/// <summary>Reads a trace from text, as a calculation would.</summary>
internal sealed record Traces(SeriesKind Kind, TraceSettings Settings)
{
    public static Traces Demand { get; } = new(SeriesKind.Power("demand"), new TraceSettings("demand"));

    public static Traces Prices { get; } = new(SeriesKind.Prices, new TraceSettings("prices"));

    public SeriesOptions Options { get; init; } = new();

    public static Periods Periods(string start, int minutes, int count) =>
        new(DateTimeOffset.Parse(start, null), TimeSpan.FromMinutes(minutes), count);

    public Traces On(SeriesClock? clock) => this with { Settings = Settings with { Clock = clock } };

    public Traces From(string column) => this with { Settings = Settings with { Column = column } };

    public Traces Filled() => this with { Options = Options with { Fill = true } };

    public TimeSeries Read(string text, Findings? findings = null) =>
        Read(new InputFile("t.csv", Encoding.UTF8.GetBytes(text)), findings);

    public TimeSeries Read(InputFile file, Findings? findings = null) =>
        SeriesReader.Read(file with { Trace = Settings }, Kind, Options, findings ?? new());

    /// <summary>The only fault.</summary>
    public string Fault(string text) =>
        Assert.Single(Assert.Throws<InvalidInputException>(() => Read(text)).Faults).ToString();

    public string Warnings(string text)
    {
        var findings = new Findings();
        Read(text, findings);
        return string.Join("\n", findings.Warnings);
    }
}
