namespace CrmAuction.Studies.Running;

/// <summary>The I-th of N shards, counting from 1. It is dealt every N-th block.</summary>
internal sealed record Shard(int Number, int Of)
{
    public static Shard Whole { get; } = new(1, 1);

    public IEnumerable<int> Blocks(int count) => Enumerable.Range(0, count).Where(block => block % Of == Number - 1);
}
