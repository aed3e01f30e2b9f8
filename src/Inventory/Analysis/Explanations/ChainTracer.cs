using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Explanations;

/// <summary>Follows a number back to the rows that it came from.</summary>
internal static class ChainTracer
{
    /// <param name="run">Its records.</param>
    /// <param name="pollutant">By its usual name.</param>
    /// <param name="region">An id; null for all.</param>
    /// <param name="place">Null for whole totals.</param>
    /// <param name="sector">Null for all.</param>
    public static Explanation Of(StoredRun run, string pollutant, string? region, LonLat? place, string? sector)
    {
        var map = run.Map;
        if (!map.Pollutants.Contains(pollutant))
            throw new InputException(
                new Origin(OptionNames.Pollutant),
                $"The inventory has no {Wording.Quote(pollutant)}. {Wording.Suggest(pollutant, map.Pollutants)}"
            );
        if (sector is not null && !run.Activity.Any(a => Name.Of(a.Sector) == Name.Of(sector)))
            throw new InputException(
                new Origin(OptionNames.Sector),
                $"There is no sector {Wording.Quote(sector)}. {Wording.Suggest(sector, run.Activity.Select(a => a.Sector))}"
            );
        var cell = place is { } at
            ? (at.IsOnEarth ? map.Blocks.CellOf(at) : null)
                ?? throw new InputException(
                    new Origin(OptionNames.Place),
                    $"{at} is beyond the grid. Give the longitude first, then the latitude."
                )
            : ((int Column, int Row)?)null;

        var parts = map.Parts.ToLookup(part => (part.Sector, part.Region, part.Lon, part.Lat));
        var chains = new List<Chain>();
        foreach (
            var row in run.Activity.Where(a =>
                (region is null || a.Region == region)
                && (sector is null || Name.Of(a.Sector) == Name.Of(sector))
                && (a.Given.Length == 0 || a.Given.EndsWith($" for {pollutant}", StringComparison.Ordinal))
            )
        )
        {
            List<ProxyPart> proxies =
            [
                .. parts[(row.Sector, row.Region, row.Lon, row.Lat)]
                    .Where(part => row.Given.Length == 0 || row.Given.StartsWith(part.Proxy, StringComparison.Ordinal))
                    .DistinctBy(part => (part.Proxy, part.Share, part.Footprint))
                    .Select(part => new ProxyPart(
                        part.Proxy,
                        part.Share,
                        cell is var (column, y) ? part.Footprint.ShareOf(column, y) : 1
                    ))
                    .Where(part => part.CellShare > 0),
            ];
            if (cell is null || proxies.Count > 0)
                chains.AddRange(
                    run.Sources[row.Id]
                        .Select(source =>
                            ChainOf(
                                run,
                                row,
                                source,
                                pollutant,
                                proxies,
                                cell is null ? 1 : proxies.Sum(x => x.BlendShare * x.CellShare)
                            )
                        )
                );
        }
        return new Explanation(
            pollutant,
            chains.Sum(c => c.Kg ?? 0),
            cell is var (c, r)
                ? new ExplainedCell(
                    c * map.Block,
                    r * map.Block,
                    map.Blocks.Centre(c, r).Lon,
                    map.Blocks.Centre(c, r).Lat,
                    map.Block
                )
                : null,
            [.. chains.OrderByDescending(chain => chain.Kg)]
        );
    }

    private static Chain ChainOf(
        StoredRun run,
        ActivityRecord row,
        SourceRecord source,
        string pollutant,
        List<ProxyPart> proxies,
        double share
    )
    {
        var rate = run.Rates[source.Rates][pollutant];
        static string With(params string[] notes) => Wording.Joined("; ", notes);
        List<Link> links =
        [
            new(
                "activity",
                With(
                    $"{Wording.Figure(row.Value, row.Unit, row.Notation)} of {row.Fuel}",
                    row.Lon is { } lon ? $"at {new LonLat(lon, row.Lat!.Value)}" : "",
                    row.Filled
                ),
                row.Amount,
                new Origin(row.File, row.Line),
                row.Citation
            ),
            .. run.StepsOf(source)
                .Select(s => new Link(
                    s.Kind,
                    With(
                        $"× {Wording.Figure(s.Value, s.Unit, "NE")}{string.Concat(new[] { s.ToFuel, s.ToTechnology }.Where(t => t.Length > 0).Select(t => $" → {t}"))}",
                        s.Conversion
                    ),
                    s.Multiplier,
                    new Origin(s.File, s.Line),
                    s.Citation
                )),
            new(
                "factor",
                With(
                    rate.File.Length > 0 ? $"× {Wording.Figure(rate.Value, rate.Unit, rate.Notation)}" : rate.Notation,
                    rate.Conversion.Length > 0 ? $"converted by {rate.Conversion}" : "",
                    rate.Derivation
                ),
                rate.Uncontrolled,
                new Origin(rate.File, rate.Line),
                rate.Citation
            ),
        ];
        if (rate.Controls.Length > 0)
            links.Add(
                new(
                    "control",
                    With($"× {Wording.Number(rate.Retained)}", rate.Controls),
                    rate.Retained,
                    new Origin(""),
                    ""
                )
            );
        double? kg = source.Amount * rate.KgPerUnit;
        return new Chain(
            row.Region,
            row.Sector,
            source.Fuel,
            source.Technology,
            kg * share,
            kg,
            kg is not null ? ""
                : source.Notation.Length > 0 ? source.Notation
                : rate.Notation,
            proxies,
            links
        );
    }
}
