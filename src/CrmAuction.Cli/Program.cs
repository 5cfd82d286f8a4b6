using System.Text;
using CrmAuction.Cli;
using CrmAuction.Cli.Terminal;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLineApp.RunAsync(args, Streams.OfConsole());
