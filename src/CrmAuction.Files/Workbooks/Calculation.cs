using DocumentFormat.OpenXml;

namespace CrmAuction.Files.Workbooks;

/// <summary>What a workbook says of the values that are stored with its formulas.</summary>
internal enum Calculation
{
    /// <summary>Nothing shows that a spreadsheet has calculated them. Each records that it has.</summary>
    Unrecorded,

    Done,

    /// <summary>It asks to be calculated when it is opened, as one does that a library wrote or changed.</summary>
    Due,
}

internal static class CalculationRecord
{
    /// <summary>Reads the open calcPr element: ECMA-376 part 1, 18.2.2.</summary>
    public static Calculation Read(OpenXmlReader reader)
    {
        var isManual = reader.Attribute("calcMode") == "manual";
        var isDue =
            reader.Flag("fullCalcOnLoad") == true
            || reader.Flag("calcCompleted") == false
            || (isManual && reader.Flag("forceFullCalc") == true);
        if (isDue)
        {
            return Calculation.Due;
        }

        var isSavedWithout = isManual && reader.Flag("calcOnSave") == false;
        return isSavedWithout || reader.Whole("calcId") == 0 ? Calculation.Unrecorded : Calculation.Done;
    }
}
