using CrmAuction.Core;
using CrmAuction.Core.Input;
using CrmAuction.Files.Workbooks;

namespace CrmAuction.Files.Auctions;

/// <summary>Reads an auction whose three files are not in a folder, such as uploads.</summary>
public static class AuctionStreams
{
    /// <summary>
    /// Does what <see cref="AuctionFolder.Read"/> does. Each stream is read from its position to its end, for at most
    /// 64 MB, and is left open. Faults call them auction.json, units.csv or units.xlsx, and offers.csv or offers.xlsx.
    /// </summary>
    /// <param name="parameters">The text of auction.json.</param>
    /// <param name="units">The register, as delimited text or a workbook. Its bytes tell which.</param>
    /// <param name="offers">
    /// The offers, likewise. For one workbook that holds both tables, give the same stream again.
    /// </param>
    /// <param name="settings">
    /// Changes to auction.json, each as KEY=VALUE, as for <c>--set</c>. By default there are none.
    /// </param>
    /// <param name="fitOffers">
    /// Whether to fit prices to the caps, as <see cref="Auction.CreateFitted"/> does. By default a price over its cap
    /// is a fault.
    /// </param>
    /// <exception cref="ArgumentNullException">A stream is null.</exception>
    /// <exception cref="ArgumentException">A stream is not readable, or a setting is null.</exception>
    /// <exception cref="InvalidInputException">With every fault of every file.</exception>
    /// <exception cref="IOException">A stream failed.</exception>
    public static Auction Read(
        Stream parameters,
        Stream units,
        Stream offers,
        IEnumerable<string>? settings = null,
        bool fitOffers = false
    )
    {
        RequireReadable(parameters, nameof(parameters));
        RequireReadable(units, nameof(units));
        RequireReadable(offers, nameof(offers));
        var changes = settings is null ? [] : Require.NoNulls(settings);
        using var culture = InvariantCultureScope.Enter();

        var findings = new Findings();
        var parametersFile = ReadFile(parameters, ParametersFile.FileName, findings);
        var unitsFile = ReadFile(units, UnitsTable.Schema.Name, findings);
        var offersFile = ReferenceEquals(offers, units)
            ? Renamed(unitsFile, OffersTable.Schema.Name)
            : ReadFile(offers, OffersTable.Schema.Name, findings);
        var files = new AuctionFiles(parametersFile, AsTable(unitsFile), AsTable(offersFile));
        return files.Read(changes, fitOffers, findings).Auction;
    }

    private static void RequireReadable(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream, name);
        if (!stream.CanRead)
        {
            throw new ArgumentException("The stream is closed, or is not for reading.", name);
        }
    }

    /// <returns>Null if the file was refused.</returns>
    private static InputFile? ReadFile(Stream stream, string name, Findings findings)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[64 * 1024];
        int read;
        while ((read = stream.Read(buffer)) > 0)
        {
            if (copy.Length + read > InputFile.MaxBytes)
            {
                findings.Refuse(
                    new Place(name),
                    $"the stream is longer than the limit of {InputFile.MaxBytes >> 20} MB."
                );
                return null;
            }

            copy.Write(buffer, 0, read);
        }

        if (copy.Length == 0)
        {
            findings.Refuse(new Place(name), "the stream is empty, or is already at its end.");
            return null;
        }

        return new InputFile(name, copy.ToArray());
    }

    private static InputFile? Renamed(InputFile? file, string name) => file is null ? null : file with { Name = name };

    // The reader goes by a file's ending. A spreadsheet of any form gets a workbook's, and is read or refused as one.
    private static InputFile? AsTable(InputFile? file) =>
        file is null
            ? null
            : Renamed(file, file.Name + (FileForm.Of(file.Bytes) is null ? ".csv" : FileForm.Workbook.Ending));
}
