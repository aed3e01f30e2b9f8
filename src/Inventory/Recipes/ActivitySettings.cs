namespace Inventory.Recipes;

internal sealed record ActivitySettings(List<TableSpec> Files, Located<List<string>> Exclude, Origin Origin)
{
    /// <summary>What the tables call their national total, if not by a usual word.</summary>
    public string? Total { get; init; }

    /// <summary>Whether the statistics of a region already include its point sources.</summary>
    public bool PointsIncluded { get; init; }

    /// <summary>The rules for gaps, in the order that they are tried.</summary>
    public List<string> Fill { get; init; } = [];

    public TableSpec? Surrogate { get; init; }

    public static ActivitySettings Read(Section s, bool needed)
    {
        if (needed)
            s.Require("files");
        var fill = s.Choices("fill", ["interpolate", "carry", "surrogate"], []);
        if (fill.Contains("surrogate"))
            s.Require("surrogate");
        return new(s.Inners("files", TableSpec.Read, "file"), new(s.Texts("exclude"), s.At("exclude")), s.At("files"))
        {
            Fill = fill,
            Surrogate = s.Single("surrogate", TableSpec.Read, "file"),
            Total = s.Text("total"),
            PointsIncluded = s.Choice("points", "added", "included") == "included",
        };
    }
}
