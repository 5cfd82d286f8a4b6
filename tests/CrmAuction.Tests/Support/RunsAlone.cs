namespace CrmAuction.Tests.Support;

/// <summary>The tests that change the current directory, beside which no other test may run.</summary>
[CollectionDefinition(WorkingFolder.Alone, DisableParallelization = true)]
public sealed class RunsAlone;
