using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Export.Smoke;

/// <summary>What FF10 files cannot be written without.</summary>
internal static class Ff10Checks
{
    public static void Check(
        Ff10Rows rows,
        RecipeSettings settings,
        IEnumerable<Pollutant> pollutants,
        ProblemList problems
    )
    {
        var species = settings.Species;
        if (species.Country is null)
        {
            problems.Error(
                species.Origin,
                "FF10 needs the country as SMOKE's COSTCY file names it. "
                    + "Add it under [species], as in country = \"CHINA\"."
            );
        }

        if (rows.WithoutScc.Count > 0)
        {
            problems.Error(
                species.Origin,
                $"FF10 needs an SCC for {Wording.List(rows.WithoutScc)}. "
                    + "Add [[species.sources]] with `sectors`, `fuels` and `scc`."
            );
        }

        if (rows.RegionsWithoutCode.Min is { } example)
        {
            problems.Error(
                species.RegionCodes.Origin,
                $"FF10 needs a five-digit code for {Wording.List(rows.RegionsWithoutCode)}. "
                    + $"Add them under [species], as in region_codes = {{ {Wording.Quote(example.Text)} = \"01001\" }}."
            );
        }

        if (rows.Count == 0)
        {
            problems.Error(
                settings.Origin,
                $"There is nothing for FF10, which takes {Wording.List(Ff10Pollutants.Codes.Keys)} "
                    + $"from activity and factors. The inventory has {Wording.List(pollutants)}."
            );
        }
    }
}
