using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>One burn, firing or sampling run. It remembers which of its rows a method has used.</summary>
internal sealed class SourceTest(
    Key key,
    Name name,
    Origin origin,
    IReadOnlyList<Observation> rows,
    ProblemList problems
)
{
    /// <summary>kg/mol.</summary>
    private const double CarbonMolarMass = 12.011e-3;

    private readonly ILookup<(Quantity, Pollutant?), Observation> _rows = rows.ToLookup(r => (r.Quantity, r.Species));
    private readonly HashSet<Observation> _used = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Quantity, Pollutant?, Measure), Observation> _means = [];

    public Key Key => key;

    public Name Name => name;

    public IReadOnlyList<Observation> Rows => rows;

    public IReadOnlySet<Observation> Used => _used;

    /// <summary>The species that have a row of any of these quantities.</summary>
    public List<Pollutant> Species(params Quantity[] quantities) =>
        [
            .. rows.Where(r => quantities.Contains(r.Quantity))
                .Select(r => r.Species)
                .OfType<Pollutant>()
                .Distinct()
                .Order(),
        ];

    public List<Observation> Readings(Quantity quantity, Pollutant? species = null)
    {
        _used.UnionWith(_rows[(quantity, species)]);
        return [.. _rows[(quantity, species)]];
    }

    /// <summary>The mean of the readings, once for each product.</summary>
    public List<Observation> Each(Quantity quantity, Pollutant? species = null) =>
        [
            .. Readings(quantity, species)
                .GroupBy(r => r.Identity)
                .Select(g => _means.TryGetValue(g.Key, out var mean) ? mean : _means[g.Key] = Mean([.. g])),
        ];

    /// <summary>The mean of the readings; null if there are none.</summary>
    public Observation? Find(Quantity quantity, Pollutant? species = null) => Each(quantity, species).FirstOrDefault();

    public Observation Need(Quantity quantity, Pollutant? species = null) =>
        Find(quantity, species)
        ?? throw Error(
            $"It has no {quantity}{(species is null ? "" : $" of {species}")}. Add that row, in {quantity.Examples}."
        );

    /// <summary>A row's value with its species counted in kilograms.</summary>
    public Estimate ByMass(Observation row) =>
        !row.ByMoles
            ? row.Value
            : row.Value * MolarMass(row.Species!) / (row.Parent is null ? 1 : MolarMass(row.Parent));

    /// <summary>kg/mol, from the table or else the vocabulary.</summary>
    public Estimate MolarMass(Pollutant species) =>
        Find(Quantity.MolarMass, species)?.Value
        ?? (
            species.MolarMass / 1000
            ?? throw Error(
                $"The molar mass of {species} is not known. Add a molar-mass row for it, or give it by mass."
            )
        );

    /// <summary>Kilograms of carbon in a kilogram of the species. Organic compounds in particles count through OC.</summary>
    public Estimate CarbonShare(Pollutant species)
    {
        if (species.Name is "OC" or "EC")
            return 1;
        var given = Find(Quantity.CarbonAtoms, species);
        if (given is null && species.Phase != "particle" && species.MolarMass is null)
            Warn(
                $"The carbon in {species} is not known, so the balance leaves it out. Add its carbon-atoms and molar-mass."
            );
        var atoms = given?.Value ?? (species.Phase == "particle" ? 0 : species.CarbonAtoms);
        return atoms.Value == 0 ? 0 : atoms * CarbonMolarMass / MolarMass(species);
    }

    public InputException Error(string message, Observation? row = null) =>
        new(row?.Origin ?? origin, $"Test {Wording.Quote(name.Text)}: {message}");

    public void Warn(string message, Observation? row = null) =>
        problems.Warn(row?.Origin ?? origin, $"Test {Wording.Quote(name.Text)}: {message}");

    /// <summary>Refuses to combine figures for fuel as received, dry and ash-free.</summary>
    public Estimate OnBasis(Observation row, Measure basis) =>
        row.Measure == basis
            ? row.Value
            : throw Error(
                $"The {row.Quantity} is for {Bases.Word(row.Measure)} fuel, and other rows are for {Bases.Word(basis)} fuel. Give them on one basis, and name it in the basis column.",
                row
            );

    private Observation Mean(List<Observation> readings)
    {
        var first = readings[0];
        if (
            readings.Find(r => (r.Measure, r.ByMoles, r.Parent) != (first.Measure, first.ByMoles, first.Parent)) is
            { } odd
        )
            throw Error(
                $"This {odd.Quantity} cannot be averaged with that of line {first.Origin.Line}. Give both in one kind of unit and on one basis.",
                odd
            );
        var detected = readings.FindAll(r => !r.BelowDetection);
        return detected.Count == 0
            ? first
            : detected[0] with
            {
                Value = Estimate.Mean(detected.ConvertAll(r => r.Value)),
            };
    }
}
