using Inventory.Keys;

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

    /// <summary>What its rows say of the years between theirs.</summary>
    public YearRule Years { get; init; }

    /// <summary>Headings to pass over.</summary>
    public List<string> Ignore { get; init; } = [];

    /// <summary>The table that a key names, by its file alone or in braces; null if there is none.</summary>
    public static TableSpec? ReadOne(Section section, string key) => section.Single(key, Read, shorthand: "file");

    /// <summary>The tables that a key names, each by its file alone or in braces.</summary>
    public static List<TableSpec> ReadList(Section section, string key) => section.Inners(key, Read, shorthand: "file");

    private static TableSpec Read(Section section)
    {
        section.Require("file");
        return new TableSpec(section.Text("file") ?? "", section.Origin)
        {
            Dialect = Dialect.Read(section),
            Sheet = section.Text("sheet"),
            Columns = section.Pairs("columns"),
            Constants = section.Pairs("constants"),
            Wide = section.Choice("wide", "year", "fuel", "sector", "technology", "region", "pollutant"),
            Ignore = section.Texts("ignore"),
            Years = section.Choice("years", "interpolate", "carry") switch
            {
                "interpolate" => YearRule.Interpolate,
                "carry" => YearRule.Carry,
                _ => YearRule.Exact,
            },
        };
    }
}
