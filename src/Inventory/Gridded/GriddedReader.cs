using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Rasters;
using Inventory.Tables;

namespace Inventory.Gridded;

/// <summary>Opens the variables of gridded inventories, and works out their units.</summary>
internal sealed class GriddedReader(
    InputFiles files,
    KeyReader keys,
    Pollutants pollutants,
    int year,
    Account account,
    ProblemList problems
)
{
    public List<GriddedSource> Read(IEnumerable<GriddedSettings> entries)
    {
        var sources = new List<GriddedSource>();
        foreach (var entry in entries)
        {
            var input = account.Open(number => new InputAccount(number, entry.File.Value));
            foreach (var (pollutant, variable) in entry.Variables)
            {
                if (problems.Try(() => Open(entry, pollutant, variable)) is { } source)
                    sources.Add(source with { Row = input.Add(line: 0) });
            }
        }
        return sources;
    }

    private GriddedSource Open(GriddedSettings entry, string pollutant, string variable)
    {
        var (name, origin) = entry.File;
        var (path, file) = files.Open(name, origin);
        var choice = new RasterChoice(variable, year, entry.Raster.NoData, entry.Raster.Select);
        using var raster = RasterFile.Open(path, name, choice);

        string unitText = UnitText(entry, variable, raster);
        List<Problem> cautions = [.. CautionsOf(entry, variable, raster)];
        problems.AddRange(cautions);

        var unit = Parse(unitText, pollutant, variable, origin);
        if (unit.PerMonth && !raster.HasTwelveRecords)
            throw LacksMonths(entry, variable);

        string selection = string.Join(' ', entry.Raster.Select);
        return new GriddedSource
        {
            Settings = entry,
            Sector = keys.Name(entry.Sector),
            Pollutant = pollutants[pollutant],
            Variable = variable,
            Cautions = cautions,
            Unit = unitText,
            KgPerValue = unit.Kg * entry.Scale * Pollutants.ScaleOf(pollutant),
            PerArea = unit.PerArea,
            Open = () => RasterFile.Open(path, name, choice with { IsFlux = unit.IsRate }),
            Content = $"{file.Sha256} {variable} {unit.PerArea} {unit.IsRate} {year} {entry.Raster.NoData} {selection}",
        };
    }

    private static InputException LacksMonths(GriddedSettings entry, string variable) =>
        new(
            entry.File.Origin,
            $"{variable} is an amount for each month, and {entry.File.Value} does not have twelve. "
                + "Put the year's months in one file; or list each file under its own [[gridded]] "
                + "with a unit that is a plain mass, and they add up."
        );

    private IEnumerable<Problem> CautionsOf(GriddedSettings entry, string variable, Raster raster)
    {
        var (name, origin) = entry.File;
        if (entry.Unit is { } unit && raster.Unit.Length > 0 && unit != raster.Unit)
        {
            string message = $"{name} gives {variable} in {raster.Unit}, and the recipe's {unit} is used instead.";
            yield return WarningCode.GriddedUnit.At(origin, message);
        }

        if (raster.Year is { } other && other != year)
        {
            string message = $"{name} is of {other}, and is used for {year} as it stands.";
            yield return WarningCode.GriddedYear.At(origin, message);
        }
    }

    /// <summary>The recipe's, or else the file's.</summary>
    private static string UnitText(GriddedSettings entry, string variable, Raster raster)
    {
        var (name, origin) = entry.File;
        string text = entry.Unit ?? raster.Unit;
        if (text.Length == 0)
        {
            throw new InputException(
                origin,
                $"The variable {variable} of {name} has no unit. "
                    + "Give it here, as in unit = \"kg m-2 s-1\" or unit = \"t/yr\"."
            );
        }

        return text;
    }

    private FieldUnit Parse(string text, string pollutant, string variable, Origin origin)
    {
        // A unit may say what it is a mass of, as in "kg NO2 m-2 s-1".
        bool NamesThePollutant(string word) =>
            pollutants.Find(word) == pollutants[pollutant] || (word == "NO2" && pollutants[pollutant].Name == "NOx");

        try
        {
            return FieldUnit.Parse(text, year, NamesThePollutant);
        }
        catch (FormatException failure)
        {
            throw new InputException(origin, $"The unit of {variable}: {failure.Message}");
        }
    }
}
