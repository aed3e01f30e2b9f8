using Inventory.Files;

namespace Inventory.Outputs.Results;

/// <summary>
/// Knows each kind of result by how it opens. Columns are only ever added at the end,
/// so these hold for the results of every release.
/// </summary>
internal static class ResultOpenings
{
    /// <summary>A report's data come after its styles.</summary>
    private const int OpeningBytes = 1 << 16;

    private const string FactorHeadings =
        "region,year,sector,fuel,technology,pollutant,value,unit,sd,low,high,distribution,"
        + "n,sample,basis,method,rating,country,source,note,use,sd_includes_parent";

    private const string ChangeHeadings =
        "region,sector,fuel,pollutant,before_kg,after_kg,activity_kg,steps_kg,factor_kg,"
        + "completeness_kg,before_notation,after_notation,before_partial,after_partial";

    private const string CategoryHeadings =
        "pollutant,category,fuel,emission_kg,notation,level_pct,level_cumulative_pct,key_by_level,"
        + "base_kg,base_notation,trend,trend_pct,trend_cumulative_pct,key_by_trend,partial,base_partial";

    public static bool IsEmptyOrOfKind(string path, ResultKind kind)
    {
        string opening = Opening.Of(path, OpeningBytes);
        if (opening.Length == 0)
            return true;

        var marks = MarksOf(kind);
        return opening.StartsWith(marks.Start, StringComparison.Ordinal)
            && opening.Contains(marks.Later, StringComparison.Ordinal)
            && !HasAddedColumn(opening, kind);
    }

    public static string Describe(ResultKind kind) => MarksOf(kind).Description;

    /// <summary>A table to which somebody has added a column, such as of comments, is their work.</summary>
    private static bool HasAddedColumn(string opening, ResultKind kind)
    {
        string? written = kind switch
        {
            ResultKind.Changes => ChangeHeadings,
            ResultKind.Categories => CategoryHeadings,
            ResultKind.FactorList or ResultKind.DerivedFactors => "set," + FactorHeadings,
            _ => null,
        };
        string header = opening.Split('\r', '\n')[0];
        return written is not null && header.Split(',').Except(written.Split(',')).Any();
    }

    private static Marks MarksOf(ResultKind kind) =>
        kind switch
        {
            ResultKind.Changes => new("table of changes", "region,sector,fuel,pollutant,before_kg,after_kg,"),
            ResultKind.DifferenceReport => new("report of a difference", "<!doctype html>", "id=\"data\">{\"runs\":"),
            ResultKind.FactorList => new("list of factors", "set," + FactorHeadings),
            ResultKind.DerivedFactors => new("table of derived factors", FactorHeadings),
            ResultKind.Categories => new("table of categories", "pollutant,category,fuel,emission_kg,notation,level_"),
            ResultKind.CheckMarkdown => new("check in Markdown", "## Check of `"),
            ResultKind.CheckJUnit => new("check in JUnit XML", "<?xml ", "name=\"year, scenario and grid\""),
            ResultKind.JobScript => new("job script", "#!/bin/bash\n# Written by inventory submit."),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), kind, "There is no such kind of result."),
        };

    private sealed record Marks(string Description, string Start, string Later = "");
}
