using System.Globalization;
using CrmAuction.Files.Times;
using CrmAuction.Tests.Support;
using FsCheck.Fluent;
using NodaTime;

namespace CrmAuction.Tests.Files;

public class SavedTraceTests
{
    private enum Layout
    {
        Starts,
        NoisyStarts,
        DateAndTimeApart,
        Intervals,
        StartAndEnd,
        Ends,
        EndsToHour24,
        Numbered,
    }

    private enum LabelPlace
    {
        Header,
        Column,
        Title,
        Setting,
    }

    [Fact]
    public void A_trace_saved_in_any_form_reads_back_the_same() =>
        Seeded.ForAll(
            from day in Gen.Elements("2018-01-30", "2018-03-24", "2018-07-30", "2018-10-27")
            from minutes in Gen.Elements(15, 30, 60)
            from clock in Gen.Elements(Enum.GetValues<SeriesClock>())
            from label in Gen.Elements(Enum.GetValues<LabelPlace>())
            from layout in Gen.Elements(Enum.GetValues<Layout>())
            from dates in Gen.Elements("yyyy-MM-dd", "dd/MM/yyyy", "dd.MM.yy", "d-MMM-yy", "d MMMM yyyy")
            from unit in Gen.Elements("MW", "kW", "GW", "MWh")
            from separator in Gen.Elements(",", ";", "\t", "|")
            from quoted in Gen.Elements(true, false)
            from backwards in Gen.Elements(true, false)
            select new Form(day, minutes, clock, label, layout, dates, unit, separator, quoted, backwards),
            600,
            form =>
            {
                var series = Traces.Demand.On(form.Label == LabelPlace.Setting ? form.Clock : null).Read(form.Text());

                Assert.Equal(form.Periods, series.Periods);
                Assert.Equal(Enumerable.Range(0, form.Periods.Count).Select(Form.Megawatts), series.Values);
            }
        );

    /// <summary>Three whole days of demand, and a way to save them.</summary>
    private sealed record Form(
        string FirstDay,
        int Minutes,
        SeriesClock Clock,
        LabelPlace Label,
        Layout Layout,
        string Dates,
        string Unit,
        string Separator,
        bool Quoted,
        bool Backwards
    )
    {
        public Periods Periods
        {
            get
            {
                var day = DateTime.Parse(FirstDay, CultureInfo.InvariantCulture);
                var length = Midnight(day.AddDays(3)) - Midnight(day);
                return new Periods(Midnight(day), TimeSpan.FromMinutes(Minutes), (int)length.TotalMinutes / Minutes);
            }
        }

        private (string Zone, string Name) Names =>
            Clock switch
            {
                SeriesClock.Irish => ("Europe/Dublin", "GMT/BST"),
                SeriesClock.Cet => ("Europe/Berlin", "CET/CEST"),
                _ => ("UTC", "UTC"),
            };

        private DateTimeZone Zone => DateTimeZoneProviders.Tzdb[Names.Zone];

        public static decimal Megawatts(int index) => 1000.5m + index;

        public string Text()
        {
            var periods = Periods;
            var rows = Enumerable
                .Range(0, periods.Count)
                .Select(index => Line([.. Times(periods[index]), Value(index)], Names.Name));
            var inHeader = Label == LabelPlace.Header ? $" ({Names.Name})" : "";
            var header = Line([.. Headers().Select(text => text + inHeader), $"Demand [{Unit}]"], "BZN|IE(SEM)");
            var title = Label == LabelPlace.Title ? $"Time zone: {Names.Name}\n" : "";
            return title + header + string.Concat(Backwards ? rows.Reverse() : rows);
        }

        private string Line(string[] cells, string label)
        {
            string[] all = Label == LabelPlace.Column ? [.. cells, label] : cells;
            var shown = all.Select(cell =>
                Quoted || cell.Contains(Separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell
            );
            return string.Join(Separator, shown) + "\n";
        }

        private string[] Headers() =>
            Layout switch
            {
                Layout.DateAndTimeApart => ["Date", "Time"],
                Layout.Intervals => ["MTU"],
                Layout.StartAndEnd => ["Start", "End"],
                Layout.Ends => ["Period ending"],
                Layout.Numbered => ["Date", "Period"],
                _ => ["Time"],
            };

        private string[] Times(DateTimeOffset moment)
        {
            var start = Shown(moment);
            var end = Shown(moment.AddMinutes(Minutes));
            var minutesToEnd = (int)start.TimeOfDay.TotalMinutes + Minutes;
            return Layout switch
            {
                Layout.NoisyStarts => [Write(start.AddMilliseconds(-3), "HH:mm:ss.fff")],
                Layout.DateAndTimeApart => [Date(start), $"{start:HH:mm}"],
                Layout.Intervals => [$"{Write(start)} - {Write(end)}"],
                Layout.StartAndEnd => [Write(start), Write(start.AddMinutes(Minutes))],
                Layout.Ends => [Write(end)],
                Layout.EndsToHour24 => [$"{Date(start)} {minutesToEnd / 60:00}:{minutesToEnd % 60:00}"],
                Layout.Numbered => [Date(start), $"{((moment - Midnight(start.Date)).TotalMinutes / Minutes) + 1}"],
                _ => [Write(start)],
            };
        }

        private string Value(int index)
        {
            var perMegawatt = Unit switch
            {
                "kW" => 1000,
                "GW" => 0.001m,
                "MWh" => Minutes / 60m,
                _ => 1,
            };
            var text = (Megawatts(index) * perMegawatt).ToString("0.0000", CultureInfo.InvariantCulture);
            return Separator == ";" ? text.Replace('.', ',') : text;
        }

        private string Date(DateTime time) => time.ToString(Dates, CultureInfo.InvariantCulture);

        private string Write(DateTime time, string pattern = "HH:mm") =>
            $"{Date(time)} {time.ToString(pattern, CultureInfo.InvariantCulture)}";

        private DateTime Shown(DateTimeOffset moment) =>
            Instant.FromDateTimeOffset(moment).InZone(Zone).ToDateTimeUnspecified();

        private DateTimeOffset Midnight(DateTime day) =>
            Zone.AtStartOfDay(LocalDate.FromDateTime(day)).ToDateTimeOffset();
    }
}
