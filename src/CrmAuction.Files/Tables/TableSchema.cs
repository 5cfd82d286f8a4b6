namespace CrmAuction.Files.Tables;

/// <summary>What a table should hold.</summary>
/// <param name="Name">What its rows are, in the plural: the name of its file or sheet.</param>
/// <param name="Subject">The column that says whose row it is, for faults.</param>
internal sealed record TableSchema(string Name, int MaxRows, Column? Subject, params Column[] Columns)
{
    /// <summary>Any number in it may be part of a sum, so a column of them is never ignored.</summary>
    public bool RefusesExtraNumbers { get; init; }

    /// <summary>Each column and spelling, by the folded spelling.</summary>
    public Dictionary<string, (Column Column, string Name)> Known { get; } =
        Columns
            .SelectMany(column => column.Names, (column, name) => (column, name))
            .ToDictionary(known => Spelling.Fold(known.name));

    /// <summary>The same, with the aliases.</summary>
    public Dictionary<string, (Column Column, string Name)> KnownLoosely { get; } =
        Columns
            .SelectMany(
                column => column.Names.Select(name => (Header: name, Name: name)).Concat(column.Aliases),
                (column, spelling) => (Key: Spelling.Fold(spelling.Header), Value: (column, spelling.Name))
            )
            .ToDictionary(known => known.Key, known => known.Value);
}

/// <param name="names">Alternatives, of which a table may have one.</param>
internal sealed class Column(params string[] names)
{
    public string[] Names { get; } = names;

    /// <summary>The table must have the column.</summary>
    public bool Required { get; init; }

    /// <summary>A required column whose cells may be blank all the same.</summary>
    public bool MayBeBlank { get; init; }

    /// <summary>Its cells tell of the file's decimal mark.</summary>
    public bool Numeric { get; init; }

    /// <summary>What its cells mean, for faults, where the end of its name does not say enough.</summary>
    public string? Holds { get; init; }

    /// <summary>Other words that people use for it, which would be dangerous to ignore.</summary>
    public string[] Misnomers { get; init; } = [];

    /// <summary>Whole words that make a column of fitting values too like this optional one to ignore.</summary>
    public string[] Hints { get; init; } = [];

    /// <summary>Headers that are read as one of its names, in a table that has none of those.</summary>
    public (string Header, string Name)[] Aliases { get; init; } = [];

    /// <summary>A test for the headers that are too many to list, such as those which name a clock.</summary>
    public Func<string, bool>? Recognises { get; init; }

    /// <summary>Its cells define names, so two that look the same must be the same.</summary>
    public bool DefinesNames { get; init; }

    /// <summary>A wide table may have it once for each step, with the step's number in the header.</summary>
    public bool MayBeNumbered { get; init; }
}
