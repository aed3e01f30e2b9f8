using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>A test's concentrations above background, reading by reading, in kg per mole of air.</summary>
internal sealed class Plume
{
    public static readonly Quantity[] Quantities = [Quantity.Excess, Quantity.Concentration, Quantity.Background];

    private readonly SourceTest _test;
    private readonly Quantity _inPlume;
    private readonly Quantity _background;

    /// <summary>By species and reading; null for a reading below detection.</summary>
    private readonly OrderedDictionary<Pollutant, OrderedDictionary<Name, Estimate?>> _excess = [];

    public Plume(SourceTest test)
        : this(test, Quantity.Concentration, Quantity.Background) { }

    public Plume(SourceTest test, Quantity inPlume, Quantity background)
    {
        _test = test;
        _inPlume = inPlume;
        _background = background;
        foreach (var species in test.Species(Quantity.Excess, inPlume))
            _excess[species] = ExcessByReading(species);
    }

    public IReadOnlyList<Pollutant> Species => _excess.Keys;

    public Pollutant Need(string name) =>
        Species.FirstOrDefault(species => species.Name == name)
        ?? throw _test.Error($"It has no concentration of {name}, which the method needs. Add it.");

    public bool IsDetected(Pollutant species) => Detections(species) > 0;

    /// <summary>Over the readings in which both were detected. A species that never was has a slope of zero.</summary>
    public Regression Regress(Pollutant species, Pollutant on)
    {
        if (!IsDetected(species))
            return new Regression(Slope: 0, Readings: 0, Correlation: double.NaN);

        var points = new List<PairedReading>();
        foreach (var (reading, y) in _excess[species])
        {
            if (y is not null && _excess[on].GetValueOrDefault(reading) is { } x)
                points.Add(new PairedReading(x, y));
        }

        CheckPairs(points, species, on);
        return Regression.ThroughOrigin(points);
    }

    private OrderedDictionary<Name, Estimate?> ExcessByReading(Pollutant species)
    {
        var backgrounds = _test.Readings(_background, species).ToDictionary(row => row.Reading);
        var rows = _test.Readings(Quantity.Excess, species).Concat(_test.Readings(_inPlume, species));

        var byReading = new OrderedDictionary<Name, Estimate?>();
        foreach (var row in rows)
        {
            if (!byReading.TryAdd(row.Reading, ExcessOf(row, backgrounds)))
                throw _test.Error($"This reading of {species} has both an excess and a {_inPlume}. Keep one.", row);
        }

        return byReading;
    }

    /// <summary>A background with no reading holds for all readings that have none of their own.</summary>
    private Estimate? ExcessOf(Observation row, Dictionary<Name, Observation> backgrounds)
    {
        if (row.BelowDetection)
            return null;

        var measured = _test.ByMass(row);
        if (row.Quantity != _inPlume)
            return measured;

        var background = backgrounds.GetValueOrDefault(row.Reading) ?? backgrounds.GetValueOrDefault(Name.None);
        if (background is null)
        {
            throw _test.Error(
                $"This {_inPlume} of {row.Species} has no {_background} to subtract. "
                    + "Add one for the same reading, or with a blank reading for all.",
                row
            );
        }

        return measured - _test.ByMass(background);
    }

    private void CheckPairs(List<PairedReading> points, Pollutant species, Pollutant on)
    {
        if (points.Count == 0)
        {
            throw _test.Error(
                $"{species} and {on} have no reading in common. "
                    + "Give rows that were measured together the same name in the reading column."
            );
        }

        if (points.Sum(point => point.X.Value) <= 0)
        {
            throw _test.Error(
                $"{on} is not above its background, so no ratio to it can be taken. Check its values and units."
            );
        }

        int unpaired = Detections(species) - points.Count;
        if (unpaired > 0)
        {
            _test.Warn(
                $"{unpaired} of the readings of {species} have no {on} beside them, and are left out. "
                    + "Check the reading column."
            );
        }
    }

    private int Detections(Pollutant species) => _excess[species].Values.Count(excess => excess is not null);
}
