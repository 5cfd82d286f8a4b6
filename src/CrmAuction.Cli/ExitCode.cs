namespace CrmAuction.Cli;

internal enum ExitCode
{
    Done = 0,
    Failure = 1,
    BadInput = 2,
    NotProven = 3,
    VerificationFailed = 4,
}
