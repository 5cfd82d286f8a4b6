using CrmAuction.Benchmarks;

Dictionary<string, Func<string[], bool>> benchmarks = new()
{
    ["engines"] = EngineBenchmark.OnUncrowded,
    ["crowded"] = EngineBenchmark.OnCrowded,
    ["scale"] = ScaleBenchmark.Run,
    ["agreement"] = Agreement.OnFamilies,
    ["shapes"] = Agreement.OnShapes,
    ["studies"] = StudyBenchmark.Run,
    ["security"] = _ => SecurityBenchmark.Run(),
    ["power"] = _ => PowerBenchmark.OnExample(),
    ["bidding"] = BiddingBenchmark.Run,
    ["calculations"] = _ => CalculationBenchmark.Run(),
    ["load"] = LoadBenchmark.Run,
    ["knapsack"] = KnapsackBenchmark.Run,
    ["mutations"] = MutationRun.ForSeconds,
    ["mutant"] = MutationRun.Replay,
};

if (args.Length == 0)
{
    return EngineBenchmark.OnUncrowded([]) & ScaleBenchmark.Run([]) ? 0 : 1;
}

if (!benchmarks.TryGetValue(args[0], out var run))
{
    Console.Error.WriteLine(
        $"Name one of: {string.Join(", ", benchmarks.Keys)}. docs/performance.md says what each measures."
    );
    return 2;
}

return run(args[1..]) ? 0 : 1;
