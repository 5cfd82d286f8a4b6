using CrmAuction.Cli;
using CrmAuction.Tests.Mutations;
using CrmAuction.Tests.Support;

namespace CrmAuction.Tests.Cli;

/// <summary>Damaged input is accepted or refused, and never makes a command fail or hang.</summary>
[Collection(WorkingFolder.Alone)]
public class MutationTests
{
    private const int Seed = 1;
    private const int Count = 200;

    private static readonly string Fixtures = Repository.PathTo("fixtures");
    private static readonly Lazy<Task<List<Sample>>> Found = new(() => Samples.Find(Fixtures));

    [Fact]
    public async Task No_mutant_fails_or_hangs_and_of_each_kind_some_are_accepted_and_some_refused()
    {
        var mutator = new Mutator(await Found.Value);
        List<Outcome> outcomes = [];

        for (var index = 0; index < Count; index++)
        {
            var outcome = await mutator.Make(Seed, index).Try();
            Assert.True(outcome.Failure is null, outcome.Failure);
            outcomes.Add(outcome);
        }

        var exits = outcomes.ToLookup(outcome => outcome.Kind, outcome => outcome.Exit);
        Assert.All(Enum.GetValues<FileKind>(), kind => Assert.Contains(ExitCode.Done, exits[kind]));
        Assert.All(Enum.GetValues<FileKind>(), kind => Assert.Contains(ExitCode.BadInput, exits[kind]));
        Assert.InRange(outcomes.Count(outcome => outcome.Exit == ExitCode.Done), Count / 5, Count * 4 / 5);
    }

    [Fact]
    public async Task A_mutant_is_made_again_from_its_seed_and_index_whatever_came_before()
    {
        var mutator = new Mutator(await Found.Value);
        var indexes = Enumerable.Range(0, 30).ToList();

        var forwards = indexes.ConvertAll(index => Damaged(Seed, index));
        var backwards = Enumerable.Reverse(indexes).Select(index => Damaged(Seed, index)).ToList();

        Assert.Equal(forwards, Enumerable.Reverse(backwards));
        Assert.NotEqual(forwards, indexes.ConvertAll(index => Damaged(Seed + 1, index)));

        string Damaged(int seed, int index)
        {
            var mutant = mutator.Make(seed, index);
            return Convert.ToBase64String(mutant.Sample.Files[mutant.File]);
        }
    }

    // An example that is refused as it stands would take no mutant into the arithmetic.
    [Fact]
    public async Task Each_example_is_accepted_before_it_is_damaged()
    {
        var examples = (await Found.Value).FindAll(sample => sample.Name == Examples.Name);

        Assert.Contains(examples, example => example.Verb == "legacy directed-contracts");
        foreach (var example in examples)
        {
            var run = await WorkingFolder.RunAmong(example.Files, example.Commands);
            Assert.True(run.Exit == 0, $"{example.Commands[0]}\n{run.Error}{run.Output}");
        }
    }
}
