using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Space.Regions;
using Inventory.Tables;

namespace Inventory.Analysis.Explanations;

/// <summary>Turns the names in a question into those of a run.</summary>
internal static class Explainer
{
    public static Explanation Answer(StoredRun run, Question question)
    {
        var pollutants = BuiltIn.Pollutants();
        string pollutant = run.Map.Pollutants.FirstOrDefault(name => pollutants[name] == pollutants[question.Pollutant])
            ?? question.Pollutant;
        return ChainTracer.Of(
            run,
            pollutant,
            question.Region is { } region ? IdOf(region, run) : null,
            question.Place is var (lon, lat) ? new LonLat(lon, lat) : null,
            question.Sector
        );
    }

    private static string IdOf(string text, StoredRun run)
    {
        var regions = run.Map.Regions;
        string?[] spellings = [RegionSpelling.Folded(text), RegionSpelling.Stem(text)];
        return run.Activity.Any(a => a.Region == text) ? text
            : regions
                .Where(r =>
                    r.Aliases.Append(r.Id)
                        .Any(name =>
                            spellings.Contains(RegionSpelling.Folded(name)) || RegionSpelling.Stem(name) == spellings[0]
                        )
                )
                .ToList()
                is [var only]
                ? only.Id
            : throw new InputException(
                new Origin(OptionNames.Region),
                $"{Wording.Quote(text)} is not the name of exactly one region. {Wording.Suggest(text, regions.SelectMany(r => r.Aliases.Prepend(r.Id)))}"
            );
    }
}
