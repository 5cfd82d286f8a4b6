namespace CrmAuction.Web.Access.Company;

/// <summary>Reads the settings before anything else starts, so that wrong ones stop the service.</summary>
internal sealed class CompanySettingsCheck(CompanySignIn company) : IHostedLifecycleService
{
    public Task StartingAsync(CancellationToken cancellationToken) => Task.FromResult(company.Settings);

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
