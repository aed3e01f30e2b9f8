using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>A test's concentrations above background, reading by reading, in kg per mole of air.</summary>
internal sealed class Plume
{
    public static readonly Quantity[] Quantities = [Quantity.Excess, Quantity.Concentration, Quantity.Background];

    private readonly SourceTest _test;

    /// <summary>Null for a reading below detection.</summary>
    private readonly OrderedDictionary<Pollutant, OrderedDictionary<Name, Estimate?>> _excess = [];

    public Plume(SourceTest test)
        : this(test, Quantity.Concentration, Quantity.Background) { }

    /// <summary>A background with no reading holds for all readings that have none of their own.</summary>
    public Plume(SourceTest test, Quantity inPlume, Quantity background)
    {
        _test = test;
        foreach (var species in test.Species(Quantity.Excess, inPlume))
        {
            var readings = _excess[species] = [];
            var backgrounds = test.Readings(background, species).ToDictionary(r => r.Reading);
            foreach (var row in test.Readings(Quantity.Excess, species).Concat(test.Readings(inPlume, species)))
            {
                var excess = row.BelowDetection ? null : test.ByMass(row);
                if (excess is not null && row.Quantity == inPlume)
                {
                    excess -= test.ByMass(
                        backgrounds.GetValueOrDefault(row.Reading)
                            ?? backgrounds.GetValueOrDefault(Name.None)
                            ?? throw test.Error(
                                $"This {inPlume} of {species} has no {background} to subtract. Add one for the same reading, or with a blank reading for all.",
                                row
                            )
                    );
                }
                if (!readings.TryAdd(row.Reading, excess))
                    throw test.Error($"This reading of {species} has both an excess and a {inPlume}. Keep one.", row);
            }
        }
    }

    public IReadOnlyList<Pollutant> Species => _excess.Keys;

    public Pollutant Need(string name) =>
        Species.FirstOrDefault(s => s.Name == name)
        ?? throw _test.Error($"It has no concentration of {name}, which the method needs. Add it.");

    public bool IsDetected(Pollutant species) => _excess[species].Values.Any(v => v is not null);

    /// <summary>Over the readings in which both were detected. A species that never was has a slope of zero.</summary>
    public Fit Fit(Pollutant species, Pollutant on)
    {
        if (!IsDetected(species))
            return new Fit(0, 0, double.NaN);
        var points = new List<(Estimate X, Estimate Y)>();
        foreach (var (reading, y) in _excess[species])
        {
            if (y is not null && _excess[on].GetValueOrDefault(reading) is { } x)
                points.Add((x, y));
        }
        if (points.Count == 0)
            throw _test.Error(
                $"{species} and {on} have no reading in common. Give rows that were measured together the same name in the reading column."
            );
        if (points.Sum(p => p.X.Value) <= 0)
            throw _test.Error(
                $"{on} is not above its background, so no ratio to it can be taken. Check its values and units."
            );
        if (_excess[species].Values.Count(v => v is not null) - points.Count is > 0 and var alone)
            _test.Warn(
                $"{alone} of the readings of {species} have no {on} beside them, and are left out. Check the reading column."
            );
        return Measurement.Fit.ThroughOrigin(points);
    }
}
