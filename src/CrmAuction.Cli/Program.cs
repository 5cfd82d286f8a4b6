using System.Text;
using CrmAuction.Cli;
using CrmAuction.Cli.Terminal;

// On Windows the code page belongs to the console, which outlives this program.
var consoleEncoding = Console.OutputEncoding;
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
try
{
    return await CommandLineApp.RunAsync(args, Streams.OfConsole());
}
finally
{
    Console.OutputEncoding = consoleEncoding;
}
