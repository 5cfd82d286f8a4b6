using System.Globalization;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// A maximisation in the two standard text forms. OR-Tools can write both, but only through doubles and
/// without comments, and a monitor needs the exact coefficients and the steps' names.
/// </summary>
internal sealed class LinearProgram
{
    public List<string> Comments { get; } = [];

    /// <summary>Each has a finite range.</summary>
    public List<(string Name, decimal Low, decimal High, bool Whole, decimal Objective)> Columns { get; } = [];

    /// <summary>Each is "sum of terms, relation, bound", with the relation one of L, G and E.</summary>
    public List<(string Name, (string Column, decimal Factor)[] Terms, char Relation, decimal Bound)> Rows { get; } =
    [];

    public void WriteLp(TextWriter lp)
    {
        Comments.ForEach(comment => lp.WriteLine($"\\ {comment}"));
        lp.WriteLine("Maximize");
        lp.WriteLine($" welfare:{Sum(Columns.Select(column => (column.Name, column.Objective)))}");
        lp.WriteLine("Subject To");
        Rows.ForEach(row =>
            lp.WriteLine(
                $" {row.Name}:{Sum(row.Terms)} {row.Relation switch { 'L' => "<=", 'G' => ">=", _ => "=" }} {Number(row.Bound)}"
            )
        );
        lp.WriteLine("Bounds");
        Columns.ForEach(column => lp.WriteLine($" {Number(column.Low)} <= {column.Name} <= {Number(column.High)}"));
        lp.WriteLine("Generals");
        Columns.FindAll(column => column.Whole).ForEach(column => lp.WriteLine($" {column.Name}"));
        lp.WriteLine("End");

        static string Sum(IEnumerable<(string Column, decimal Factor)> terms) =>
            string.Join(
                "\n  ",
                terms
                    .Select(term => $" {(term.Factor < 0 ? '-' : '+')} {Number(Math.Abs(term.Factor))} {term.Column}")
                    .Chunk(5)
                    .Select(line => string.Concat(line))
            );
    }

    /// <summary>Free MPS. Solvers disagree on how it says "maximise", so this minimises the negative.</summary>
    public void WriteMps(TextWriter mps)
    {
        Comments
            .Append("The objective is minimised, and is the welfare with its sign changed.")
            .ToList()
            .ForEach(comment => mps.WriteLine($"* {comment}"));
        mps.WriteLine("NAME auction FREE");
        mps.WriteLine("ROWS");
        mps.WriteLine(" N loss");
        Rows.ForEach(row => mps.WriteLine($" {row.Relation} {row.Name}"));
        mps.WriteLine("COLUMNS");
        var entries = Rows.SelectMany(row => row.Terms, (row, term) => (row.Name, term))
            .ToLookup(entry => entry.term.Column);
        foreach (var group in Columns.GroupBy(column => column.Whole))
        {
            mps.Write(group.Key ? " M1 'MARKER' 'INTORG'\n" : "");
            foreach (var column in group)
            {
                mps.WriteLine($" {column.Name} loss {Number(-column.Objective)}");
                entries[column.Name]
                    .ToList()
                    .ForEach(entry => mps.WriteLine($" {column.Name} {entry.Name} {Number(entry.term.Factor)}"));
            }

            mps.Write(group.Key ? " M2 'MARKER' 'INTEND'\n" : "");
        }

        mps.WriteLine("RHS");
        Rows.ForEach(row => mps.WriteLine($" RHS {row.Name} {Number(row.Bound)}"));
        mps.WriteLine("BOUNDS");
        Columns.ForEach(column =>
            mps.WriteLine($" LO BND {column.Name} {Number(column.Low)}\n UP BND {column.Name} {Number(column.High)}")
        );
        mps.WriteLine("ENDATA");
    }

    private static string Number(decimal value) => Exact.Trim(value).ToString(CultureInfo.InvariantCulture);
}
