using System.Globalization;
using CrmAuction.Core.Quantities;

namespace CrmAuction.Solvers.Mip;

/// <summary>
/// A maximisation in the two standard text forms. OR-Tools can write both, but only through doubles and
/// without comments, and a monitor needs the exact coefficients and the steps' names.
/// </summary>
internal sealed class LinearProgram
{
    private const int TermsInLine = 5;

    /// <summary>Each value is its letter in MPS.</summary>
    internal enum Relation
    {
        AtMost = 'L',
        AtLeast = 'G',
        Equal = 'E',
    }

    public List<string> Comments { get; } = [];

    public List<Column> Columns { get; } = [];

    public List<Row> Rows { get; } = [];

    public void WriteLp(TextWriter lp)
    {
        Comments.ForEach(comment => lp.WriteLine($"\\ {comment}"));
        lp.WriteLine("Maximize");
        lp.WriteLine($" welfare:{Sum(Columns.Select(column => new Term(column.Name, column.Objective)))}");
        lp.WriteLine("Subject To");
        Rows.ForEach(row => lp.WriteLine($" {row.Name}:{Sum(row.Terms)} {Sign(row.Relation)} {Number(row.Bound)}"));
        lp.WriteLine("Bounds");
        Columns.ForEach(column => lp.WriteLine($" {Number(column.Low)} <= {column.Name} <= {Number(column.High)}"));
        lp.WriteLine("Generals");
        Columns.FindAll(column => column.Whole).ForEach(column => lp.WriteLine($" {column.Name}"));
        lp.WriteLine("End");
    }

    /// <summary>Free MPS. Solvers disagree on how it says "maximise", so this minimises the negative.</summary>
    public void WriteMps(TextWriter mps)
    {
        Comments.ForEach(comment => mps.WriteLine($"* {comment}"));
        mps.WriteLine("* The objective is minimised, and is the welfare with its sign changed.");
        mps.WriteLine("NAME auction FREE");
        mps.WriteLine("ROWS");
        mps.WriteLine(" N loss");
        Rows.ForEach(row => mps.WriteLine($" {(char)row.Relation} {row.Name}"));
        WriteMpsColumns(mps);
        mps.WriteLine("RHS");
        Rows.ForEach(row => mps.WriteLine($" RHS {row.Name} {Number(row.Bound)}"));
        mps.WriteLine("BOUNDS");
        foreach (var column in Columns)
        {
            mps.WriteLine($" LO BND {column.Name} {Number(column.Low)}");
            mps.WriteLine($" UP BND {column.Name} {Number(column.High)}");
        }

        mps.WriteLine("ENDATA");
    }

    private static string Sum(IEnumerable<Term> terms)
    {
        var written = terms.Select(term =>
            $" {(term.Factor < 0 ? '-' : '+')} {Number(Math.Abs(term.Factor))} {term.Column}"
        );
        return string.Join("\n  ", written.Chunk(TermsInLine).Select(line => string.Concat(line)));
    }

    private static string Sign(Relation relation) =>
        relation switch
        {
            Relation.AtMost => "<=",
            Relation.AtLeast => ">=",
            _ => "=",
        };

    private static string Number(decimal value) => Exact.Trim(value).ToString(CultureInfo.InvariantCulture);

    private void WriteMpsColumns(TextWriter mps)
    {
        var entries = Rows.SelectMany(row => row.Terms, (row, term) => (Row: row.Name, term.Column, term.Factor));
        var byColumn = entries.ToLookup(entry => entry.Column);
        mps.WriteLine("COLUMNS");
        foreach (var group in Columns.GroupBy(column => column.Whole))
        {
            var areWhole = group.Key;
            mps.Write(areWhole ? " M1 'MARKER' 'INTORG'\n" : "");
            foreach (var column in group)
            {
                mps.WriteLine($" {column.Name} loss {Number(-column.Objective)}");
                foreach (var entry in byColumn[column.Name])
                {
                    mps.WriteLine($" {column.Name} {entry.Row} {Number(entry.Factor)}");
                }
            }

            mps.Write(areWhole ? " M2 'MARKER' 'INTEND'\n" : "");
        }
    }

    /// <summary>A variable, with a finite range.</summary>
    internal sealed record Column(string Name, decimal Low, decimal High, bool Whole, decimal Objective);

    internal sealed record Term(string Column, decimal Factor);

    /// <summary>The sum of the terms stands in the relation to the bound.</summary>
    internal sealed record Row(string Name, Term[] Terms, Relation Relation, decimal Bound);
}
