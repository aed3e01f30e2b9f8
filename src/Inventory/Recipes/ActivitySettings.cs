namespace Inventory.Recipes;

/// <summary>The tables of activity, and how their gaps are filled.</summary>
internal sealed record ActivitySettings(List<TableSpec> Files, Located<List<string>> Exclude, Origin Origin)
{
    /// <summary>What the tables call their national total, if not by a usual word.</summary>
    public string? Total { get; init; }

    /// <summary>Whether the statistics of a region already include its point sources.</summary>
    public bool PointsIncluded { get; init; }

    /// <summary>The rules for gaps, in the order that they are tried.</summary>
    public List<string> Fill { get; init; } = [];

    public TableSpec? Surrogate { get; init; }

    public static ActivitySettings Read(Section section, bool needed)
    {
        if (needed)
            section.Require("files");

        var fill = section.Choices("fill", ["interpolate", "carry", "surrogate"], fallback: []);
        if (fill.Contains("surrogate"))
            section.Require("surrogate");

        var files = TableSpec.ReadList(section, "files");
        return new ActivitySettings(files, section.LocatedTexts("exclude"), section.At("files"))
        {
            Fill = fill,
            Surrogate = TableSpec.ReadOne(section, "surrogate"),
            Total = section.Text("total"),
            PointsIncluded = section.Choice("points", "added", "included") == "included",
        };
    }
}
