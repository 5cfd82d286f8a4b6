using System.Collections.Immutable;
using System.Reflection;
using CrmAuction.Core;
using CrmAuction.Core.Awards;
using CrmAuction.Core.Demand;
using CrmAuction.Core.Input;
using CrmAuction.Core.Offers;
using CrmAuction.Core.Quantities;
using CrmAuction.Core.Zones;
using CrmAuction.Files.Auctions;
using CrmAuction.Reports.Auctions;
using CrmAuction.Solvers.Search;
using CrmAuction.Tests.Support;
using static CrmAuction.Tests.Library.SmallAuction;

namespace CrmAuction.Tests.Library;

public class ArgumentTests
{
    // Auction.Create checks these, so that it can report every fault at once. See InputInCodeTests.
    private static readonly Type[] InputRecords =
    [
        typeof(AuctionInput),
        typeof(DemandPoint),
        typeof(OfferStep),
        typeof(Place),
        typeof(ZoneMinimum),
    ];

    [Fact]
    public void Every_public_method_names_the_argument_that_is_null()
    {
        var nullability = new NullabilityInfoContext();
        var parameters = Parameters(parameter =>
            !parameter.ParameterType.IsValueType && nullability.Create(parameter).WriteState == NullabilityState.NotNull
        );

        Assert.Contains(parameters, parameter => parameter.Member.Name == nameof(Auction.CreateFitted));
        Assert.All(parameters, parameter => AssertRefused<ArgumentNullException>(parameter, null));
    }

    [Fact]
    public void A_deadline_that_has_passed_is_a_limit_that_has_run_out()
    {
        var auction = AuctionFolder.Read(Repository.Example);

        var result = new SearchEngine().Clear(auction, TimeSpan.FromSeconds(-5));

        Assert.Equal(ClearingStatus.NotProven, result.Status);
    }

    [Fact]
    public void Every_stream_must_be_open()
    {
        var closed = new MemoryStream();
        closed.Dispose();
        var streams = Parameters(parameter => parameter.ParameterType == typeof(Stream));

        Assert.NotEmpty(streams);
        Assert.All(streams, stream => AssertRefused<ArgumentException>(stream, closed));
    }

    [Fact]
    public void A_list_that_holds_a_null_is_refused()
    {
        Assert.Throws<ArgumentException>("settings", () => AuctionFolder.Read(Repository.Example, [null!]));
        Assert.Throws<ArgumentException>("settings", () =>
            AuctionStreams.Read(Stream.Null, Stream.Null, Stream.Null, [null!])
        );
        Assert.Throws<ArgumentException>("zoneCosts", () => AuctionReport.Full(Result, [null!]));
        Assert.Throws<ArgumentException>("faults", () => new InvalidInputException([null!]));
        Assert.Throws<ArgumentException>(() => new InvalidInputException([]) { Warnings = [null!] });
    }

    [Fact]
    public void A_default_immutable_array_is_a_null_list() =>
        Assert.Throws<ArgumentNullException>("zoneCosts", () =>
            AuctionReport.Full(Result, default(ImmutableArray<ZoneCost>))
        );

    [Fact]
    public void A_copy_of_a_result_record_cannot_lose_its_subject()
    {
        Assert.Throws<ArgumentNullException>(() => Result.Awards[0] with { Step = null! });
        Assert.Throws<ArgumentNullException>(() => Result.Units[0] with { Unit = null! });
        Assert.Throws<ArgumentNullException>(() => Result.Zones[0] with { Zone = null! });
    }

    [Fact]
    public void An_undefined_currency_is_not_shown_as_pounds()
    {
        Assert.Throws<ArgumentOutOfRangeException>("currency", () => Money.Zero.ToString((Currency)7));
        Assert.Throws<ArgumentOutOfRangeException>("currency", () => Price.Zero.ToString((Currency)7));
    }

    [Fact]
    public void The_curve_values_any_quantity_that_is_not_negative()
    {
        var curve = Result.Auction.Curve;
        var largest = Capacity.FromKilowatts(long.MaxValue);

        Assert.Throws<ArgumentOutOfRangeException>("quantity", () => curve.ValueOf(Mw(-0.001m)));
        Assert.Throws<ArgumentOutOfRangeException>("quantity", () => curve.ValueOfNext(Mw(-0.001m)));
        Assert.Equal(Price.Zero, curve.ValueOfNext(largest));

        // 1,000 MW at the APC of 120, and a triangle of 150 MW under 80.
        Assert.Equal(126_000_000m, curve.ValueOf(largest).ToMoney().Amount);
    }

    private static List<ParameterInfo> Parameters(Func<ParameterInfo, bool> wanted) =>
        [
            .. PublicApi
                .Types.SelectMany(PublicApi.MembersOf)
                .OfType<MethodBase>()
                .Where(method => !(method.IsConstructor && InputRecords.Contains(method.DeclaringType)))
                .SelectMany(method => method.GetParameters())
                .Where(wanted),
        ];

    private static void AssertRefused<T>(ParameterInfo parameter, object? value)
        where T : ArgumentException
    {
        var method = (MethodBase)parameter.Member;
        var arguments = Array.ConvertAll(method.GetParameters(), other => Sample(other.ParameterType));
        arguments[parameter.Position] = value;

        var thrown = Assert.Throws<TargetInvocationException>(() =>
            method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : method.Invoke(method.IsStatic ? null : Sample(method.DeclaringType!), arguments)
        );

        Assert.Equal(parameter.Name, Assert.IsType<T>(thrown.InnerException).ParamName);
    }

    /// <returns>Null for a struct, which reflection turns into its default.</returns>
    private static object? Sample(Type type)
    {
        object[] samples =
        [
            "text",
            Stream.Null,
            new SearchEngine(),
            new Place("here"),
            Array.Empty<string>(),
            Array.Empty<Fault>(),
            Array.Empty<ZoneCost>(),
            Input,
            Gas,
            Result,
            Result.Auction,
            Result.Auction.Steps[0],
            Result.Auction.Zones[0],
        ];
        return type.IsValueType ? null : samples.First(type.IsInstanceOfType);
    }
}
