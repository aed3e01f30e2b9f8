using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>One of the two runs of a comparison, under the keys that match it with the other.</summary>
internal sealed class ComparedRun
{
    private const string Kilograms = "kg";

    private readonly StoredRun _run;
    private readonly SplitShares _shares;

    /// <summary>The first source of each key, both in its own measure and in kg of fuel.</summary>
    private readonly Dictionary<SourceKey, ScaledRates> _rates = [];

    /// <summary>Folding is slow, and the same few texts come in every row.</summary>
    private readonly Dictionary<string, Name> _names = [];

    public ComparedRun(StoredRun run, CancellationToken cancellation)
    {
        _run = run;
        _shares = new SplitShares(run);
        Activity = run.Activity.Cancellable(cancellation).ToLookup(KeyOf);
        foreach (var row in run.Activity.Where(row => row.Amount is not null))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var source in SourcesWithAmount(row))
            {
                _rates.TryAdd(KeyOf(row, source, inKg: false), new ScaledRates(source.Rates, 1));
                _rates.TryAdd(KeyOf(row, source, inKg: true), new ScaledRates(source.Rates, source.FuelKgPerUnit ?? 1));
            }
        }
    }

    public ILookup<ActivityKey, ActivityRecord> Activity { get; }

    /// <summary>The emission of the rows that the run has. With none it is NO, if it has the pollutant.</summary>
    public Figure KgOf(IEnumerable<ActivityRecord?> rows, string pollutant)
    {
        var kg = _run.Map.Pollutants.Contains(pollutant) ? Figure.Key(Notation.NO) : Figure.NotEstimated;
        foreach (var source in rows.OfType<ActivityRecord>().SelectMany(row => _run.Sources[row.Id]))
            kg += _run.KgOf(source, pollutant);
        return kg;
    }

    public HashSet<string> MeasuresOfSources(ActivityRecord row) =>
        [.. _run.Sources[row.Id].Select(source => source.Measure)];

    /// <summary>The factor that this run has for such a source, whichever activity row it comes of.</summary>
    public double? FactorOf(SourceKey key, string pollutant)
    {
        if (!_rates.TryGetValue(key, out var rates))
            return null;

        return _run.Rates[rates.Id].GetValueOrDefault(pollutant)?.Uncontrolled / rates.Scale;
    }

    /// <param name="row">One of <see cref="Activity"/>.</param>
    /// <param name="rowInKg">Whether its amount is taken in kg of fuel.</param>
    /// <param name="sourcesInKg">Whether those of its sources are, where that is known.</param>
    public ComparedActivity Measured(ActivityRecord row, bool rowInKg = false, bool sourcesInKg = false)
    {
        double rowScale = ScaleOf(row.FuelKgPerUnit, rowInKg);
        ComparedSource Compared(SourceRecord source, double share)
        {
            double steps = 1 / rowScale;
            foreach (var step in _run.StepsOf(source))
                steps *= step.Multiplier ?? 0;
            return new ComparedSource(_run, source, share, steps, ScaleOf(source.FuelKgPerUnit, sourcesInKg));
        }

        var stored = _run.Sources[row.Id].ToList();
        var compared = stored.Zip(_shares.Of(stored), Compared);
        var sources = compared.ToLookup(source => KeyOf(row, source.Source, sourcesInKg));
        return new ComparedActivity((row.Amount ?? 0) * rowScale, rowInKg ? Kilograms : row.Measure, sources);
    }

    private static double ScaleOf(double? fuelKgPerUnit, bool inKg) => inKg && fuelKgPerUnit is { } kg ? kg : 1;

    private IEnumerable<SourceRecord> SourcesWithAmount(ActivityRecord row) =>
        _run.Sources[row.Id].Where(source => source.Amount is not null);

    private ActivityKey KeyOf(ActivityRecord row) =>
        new(Name.Exact(row.Region), NameOf(row.Sector), NameOf(row.Fuel), NameOf(row.Technology), row.Given);

    private SourceKey KeyOf(ActivityRecord row, SourceRecord source, bool inKg)
    {
        string measure = inKg && source.FuelKgPerUnit is not null ? Kilograms : source.Measure;
        return new(Name.Exact(row.Region), NameOf(row.Sector), NameOf(source.Fuel), NameOf(source.Technology), measure);
    }

    private Name NameOf(string text)
    {
        if (_names.TryGetValue(text, out var known))
            return known;

        var name = Name.Of(text);
        _names[text] = name;
        return name;
    }

    /// <summary>The id of a source's rates, and the units of its key in one of its own base units.</summary>
    private readonly record struct ScaledRates(int Id, double Scale);
}
