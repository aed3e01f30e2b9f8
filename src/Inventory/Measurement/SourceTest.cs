using System.Diagnostics;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>One burn, firing or sampling run. It remembers which of its rows a method has asked for.</summary>
internal sealed class SourceTest(
    Key key,
    Name name,
    Origin origin,
    IReadOnlyList<Observation> rows,
    ProblemList problems
)
{
    private readonly ILookup<(Quantity, Pollutant?), Observation> _readings = rows.ToLookup(row =>
        (row.Quantity, row.Species)
    );

    private readonly HashSet<Observation> _used = new(ReferenceEqualityComparer.Instance);

    /// <summary>A mean is taken once, so that its scatter is the same input wherever it is used.</summary>
    private readonly Dictionary<Measurand, Observation> _means = [];

    public Key Key => key;

    public Name Name => name;

    public IReadOnlyList<Observation> Rows => rows;

    public IReadOnlySet<Observation> Used => _used;

    /// <summary>The rows of this species and those of none. They do not count as used.</summary>
    public List<Observation> RowsAbout(Pollutant species) =>
        [.. rows.Where(row => row.Species is null || row.Species == species)];

    /// <summary>The species that have a row of any of these quantities.</summary>
    public List<Pollutant> Species(params Quantity[] quantities)
    {
        var species = rows.Where(row => quantities.Contains(row.Quantity)).Select(row => row.Species);
        return [.. species.OfType<Pollutant>().Distinct().Order()];
    }

    public List<Observation> Readings(Quantity quantity, Pollutant? species = null)
    {
        var readings = _readings[(quantity, species)].ToList();
        _used.UnionWith(readings);
        return readings;
    }

    /// <summary>The mean of the readings, once for each product.</summary>
    public List<Observation> Each(Quantity quantity, Pollutant? species = null)
    {
        var means = new List<Observation>();
        foreach (var readings in Readings(quantity, species).GroupBy(row => row.Measurand))
        {
            if (!_means.ContainsKey(readings.Key))
                _means[readings.Key] = Mean([.. readings]);
            means.Add(_means[readings.Key]);
        }

        return means;
    }

    /// <summary>The mean of the readings; null if there are none.</summary>
    public Observation? Find(Quantity quantity, Pollutant? species = null) => Each(quantity, species).FirstOrDefault();

    public Observation Need(Quantity quantity, Pollutant? species = null)
    {
        if (Find(quantity, species) is { } mean)
            return mean;

        string what = species is null ? quantity.Name : $"{quantity} of {species}";
        throw Error($"It has no {what}. Add that row, in {quantity.Examples}.");
    }

    /// <summary>For each species, the mean of its ratios or of its shares.</summary>
    public List<StatedRatio> Ratios(Quantity quantity)
    {
        var ratios = new List<StatedRatio>();
        foreach (var species in Species(quantity))
        {
            var row = Need(quantity, species);
            var parent = row.Parent ?? throw new UnreachableException($"A {quantity} is read with its parent.");
            ratios.Add(new StatedRatio(species, parent, row));
        }

        return ratios;
    }

    /// <summary>A row's value with its species counted in kilograms.</summary>
    public Estimate ByMass(Observation row)
    {
        if (row is not { ByMoles: true, Species: { } species })
            return row.Value;

        var byMass = row.Value * MolarMass(species);
        return row.Parent is null ? byMass : byMass / MolarMass(row.Parent);
    }

    /// <summary>kg/mol, from the table or else the vocabulary.</summary>
    public Estimate MolarMass(Pollutant species)
    {
        if (Find(Quantity.MolarMass, species) is { } stated)
            return stated.Value;
        if (species.MolarMass is { } gramsPerMole)
            return gramsPerMole / 1000;

        throw Error($"The molar mass of {species} is not known. Add a molar-mass row for it, or give it by mass.");
    }

    /// <summary>Refuses to combine figures for fuel as received, dry and ash-free.</summary>
    public Estimate OnBasis(Observation row, Measure basis)
    {
        if (row.Measure == basis)
            return row.Value;

        throw Error(
            $"The {row.Quantity} is for {Bases.Word(row.Measure)} fuel, "
                + $"and other rows are for {Bases.Word(basis)} fuel. "
                + "Give them on one basis, and name it in the basis column.",
            row
        );
    }

    public InputException Error(string message, Observation? row = null) => new(row?.Origin ?? origin, Named(message));

    public void Warn(string message, Observation? row = null) =>
        problems.Warn(WarningCode.DoubtfulMeasurement, row?.Origin ?? origin, Named(message));

    private string Named(string message) => $"Test {Wording.Quote(name.Text)}: {message}";

    /// <summary>Of the readings that are above detection, if any are.</summary>
    private Observation Mean(List<Observation> readings)
    {
        var first = readings[0];
        if (readings.Find(reading => !reading.CanBeAveragedWith(first)) is { } odd)
        {
            throw Error(
                $"This {odd.Quantity} cannot be averaged with that of line {first.Origin.Line}. "
                    + "Give both in one kind of unit and on one basis.",
                odd
            );
        }

        var detected = readings.FindAll(reading => !reading.BelowDetection);
        if (detected.Count == 0)
            return first;

        var mean = Estimate.Mean(detected.ConvertAll(reading => reading.Value));
        return detected[0] with { Value = mean };
    }
}
