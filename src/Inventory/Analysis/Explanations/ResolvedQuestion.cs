using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space.Regions;
using Inventory.Tables;

namespace Inventory.Analysis.Explanations;

/// <summary>A question in the names of a run.</summary>
/// <param name="Region">An id; null for all.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Sector">Null for all.</param>
/// <param name="Cell">Null for whole totals.</param>
internal sealed record ResolvedQuestion(string? Region, string Pollutant, Name? Sector, ExplainedCell? Cell)
{
    /// <exception cref="InputException">The run has no such region, pollutant, sector or place.</exception>
    public static ResolvedQuestion Of(Question question, StoredRun run) =>
        new(
            question.Region is { } region ? RegionId(region, run) : null,
            PollutantName(question.Pollutant, run.Map),
            question.Sector is { } sector ? SectorName(sector, run) : null,
            question.Place is { } place ? CellAt(new LonLat(place.Lon, place.Lat), run.Map) : null
        );

    public bool Covers(ActivityRecord row) =>
        (Region is null || row.Region == Region) && (Sector is null || Name.Of(row.Sector) == Sector);

    private static string RegionId(string text, StoredRun run)
    {
        if (run.Activity.Any(row => row.Region == text))
            return text;

        string folded = RegionSpelling.Folded(text);
        string?[] spellings = [folded, RegionSpelling.Stem(text)];
        bool IsMeant(string name) =>
            spellings.Contains(RegionSpelling.Folded(name)) || RegionSpelling.Stem(name) == folded;

        var meant = run.Map.Regions.Where(region => region.Names.Any(IsMeant)).ToList();
        if (meant.Count == 1)
            return meant[0].Id;

        var known = run.Map.Regions.SelectMany(region => region.Names);
        throw new InputException(
            new Origin(OptionNames.Region),
            $"{Wording.Quote(text)} is not the name of exactly one region. {Wording.Suggest(text, known)}"
        );
    }

    private static string PollutantName(string text, RunMap map)
    {
        var pollutants = BuiltIn.Pollutants();
        if (map.Pollutants.FirstOrDefault(name => pollutants[name] == pollutants[text]) is { } found)
            return found;

        throw new InputException(
            new Origin(OptionNames.Pollutant),
            $"The inventory has no {Wording.Quote(text)}. {Wording.Suggest(text, map.Pollutants)}"
        );
    }

    private static Name SectorName(string text, StoredRun run)
    {
        var sector = Name.Of(text);
        var known = run.Activity.Select(row => row.Sector).Distinct().ToList();
        if (known.Exists(name => Name.Of(name) == sector))
            return sector;

        throw new InputException(
            new Origin(OptionNames.Sector),
            $"There is no sector {Wording.Quote(text)}. {Wording.Suggest(text, known)}"
        );
    }

    private static ExplainedCell CellAt(LonLat place, RunMap map)
    {
        var blocks = map.Blocks;
        if (!place.IsOnEarth || blocks.CellOf(place) is not { } block)
        {
            throw new InputException(
                new Origin(OptionNames.Place),
                $"{place} is beyond the grid. Give the longitude first, then the latitude."
            );
        }

        var centre = blocks.Centre(block.Column, block.Row);
        return new ExplainedCell(block.Column * map.Block, block.Row * map.Block, centre.Lon, centre.Lat, map.Block);
    }
}
