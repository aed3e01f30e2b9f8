namespace Inventory.Recipes;

/// <summary>A table's file and how to read it.</summary>
internal sealed record TableSpec(string File, Origin Origin)
{
    public Dialect Dialect { get; init; } = Dialect.None;

    /// <summary>A sheet's name, or its position from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The heading that each of our columns has in the file.</summary>
    public Dictionary<string, string> Columns { get; init; } = [];

    /// <summary>The value of each column that the file lacks.</summary>
    public Dictionary<string, string> Constants { get; init; } = [];

    /// <summary>The key that the headings of the value columns are values of.</summary>
    public string? Wide { get; init; }

    /// <summary>Headings to pass over.</summary>
    public List<string> Ignore { get; init; } = [];

    public static TableSpec Read(Section s)
    {
        s.Require("file");
        return new(s.Text("file") ?? "", s.Origin)
        {
            Dialect = Dialect.Read(s),
            Sheet = s.Text("sheet"),
            Columns = s.Inner("columns", Dialect.Pairs),
            Constants = s.Inner("constants", Dialect.Pairs),
            Wide = s.Choice("wide", "year", "fuel", "sector", "technology", "region", "pollutant"),
            Ignore = s.Texts("ignore"),
        };
    }
}
