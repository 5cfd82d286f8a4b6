namespace CrmAuction.Cli.Commands;

/// <summary>
/// Logs every failure of an engine, but prints a warning only once: a study may meet it in every row.
/// </summary>
internal sealed class EngineFailures(Invocation call)
{
    private readonly Lock printing = new();
    private readonly HashSet<string> printed = [];

    public void Report(string engine, Exception failure)
    {
        call.Log.Debug(failure, "The {Engine} engine failed", engine);
        var warning = $"warning: the {engine} engine failed, so the other went on alone: {failure.Message}";
        lock (printing)
        {
            if (printed.Add(warning))
            {
                call.Error.Line(warning);
            }
        }
    }
}
