using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Lineage;

/// <summary>
/// A ledger as flat records, which stand on their own after the input files have changed.
/// They are made as they are read.
/// </summary>
internal sealed class LedgerRecords
{
    private readonly EmissionLedger _ledger;
    private readonly FuelProperties _fuels;

    /// <summary>A fuel's mass is recorded where it can be known. Where it cannot, that is no fault.</summary>
    private readonly ProblemList _ignored = new();
    private readonly Dictionary<Activity, int> _activityIds = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<AppliedStep, int> _stepIds = [];
    private readonly Dictionary<Rate[], int> _rateIds = [];

    public LedgerRecords(EmissionLedger ledger, FuelProperties fuels)
    {
        _ledger = ledger;
        _fuels = fuels;
        foreach (var (source, rates) in ledger.Entries)
        {
            _activityIds.TryAdd(source.Activity, _activityIds.Count);
            _rateIds.TryAdd(rates, _rateIds.Count);
            for (var step = source.LastStep; step is not null && !_stepIds.ContainsKey(step); step = step.Previous)
                _stepIds.Add(step, _stepIds.Count);
        }
    }

    public IEnumerable<ActivityRecord> Activity(int run) => _activityIds.Keys.Select(row => RecordOf(run, row));

    public IEnumerable<StepRecord> Steps(int run) => _stepIds.Keys.Select(step => RecordOf(run, step));

    public IEnumerable<RateRecord> Rates(int run)
    {
        foreach (var (rates, id) in _rateIds)
        {
            foreach (var rate in rates)
                yield return RecordOf(run, id, rate);
        }
    }

    public IEnumerable<SourceRecord> Sources(int run) =>
        _ledger.Entries.Select((entry, id) => RecordOf(run, id, entry));

    /// <summary>The run as a store would give it back.</summary>
    public StoredRun With(RunMap map, CancellationToken cancellation)
    {
        const int Unnumbered = 0;
        return new StoredRun(
            Activity(Unnumbered).Cancellable(cancellation),
            Steps(Unnumbered).Cancellable(cancellation),
            Rates(Unnumbered).Cancellable(cancellation),
            Sources(Unnumbered).Cancellable(cancellation),
            map
        );
    }

    private ActivityRecord RecordOf(int run, Activity row) =>
        new(
            Run: run,
            Id: _activityIds[row],
            Region: row.Key.Region.Text,
            Sector: row.Key.Sector.Text,
            Fuel: row.Key.Fuel.Text,
            Technology: row.Key.Technology.Text,
            Lon: row.Position?.Lon,
            Lat: row.Position?.Lat,
            Given: row.Given?.ToString() ?? "",
            Value: row.Value.Number,
            Notation: row.Value.KeyText,
            Unit: row.Unit.Text,
            Amount: row.Amount.Number,
            Measure: row.Unit.Of.ToString(),
            FuelKgPerUnit: FuelKgPerUnit(row.Key, row.Unit.Of),
            Filled: row.Filled,
            File: row.Origin.File,
            Line: row.Origin.Line,
            Citation: row.Citation
        )
        {
            Identity = row.Given?.Identity ?? row.Id,
        };

    private StepRecord RecordOf(int run, AppliedStep step) =>
        new(
            Run: run,
            Id: _stepIds[step],
            Previous: IdOf(step.Previous),
            Kind: step.Step.Kind.ToString().ToLowerInvariant(),
            Pattern: step.Row.Pattern.ToString(),
            ToFuel: step.Row.ToFuel.Text,
            ToTechnology: step.Row.ToTechnology.Text,
            Value: step.Row.Value.Number,
            Unit: step.Row.Unit.Text,
            Multiplier: step.Multiplier.Number,
            Conversion: LineageText.Adjustments(step),
            File: step.Row.Origin.File,
            Line: step.Row.Origin.Line,
            Citation: step.Row.Citation
        );

    private static RateRecord RecordOf(int run, int id, Rate rate) =>
        new(
            Run: run,
            Id: id,
            Pollutant: rate.Pollutant.Name,
            KgPerUnit: rate.Value.Number,
            Notation: rate.Value.KeyText,
            Uncontrolled: rate.Uncontrolled.Number,
            Retained: rate.Retained,
            Controls: string.Join("; ", rate.Controls),
            Value: rate.Factor?.Value.Number,
            Unit: rate.Factor?.Unit.Text ?? "",
            File: rate.Factor?.Origin.File ?? "",
            Line: rate.Factor?.Origin.Line ?? 0,
            Citation: rate.Factor?.Citation ?? "",
            Conversion: rate.Conversion.ToString(),
            Derivation: LineageText.Derivation(rate),
            Fingerprint: LineageText.Fingerprint(rate)
        );

    private SourceRecord RecordOf(int run, int id, LedgerEntry entry)
    {
        var source = entry.Source;
        return new SourceRecord(
            Run: run,
            Id: id,
            Activity: _activityIds[source.Activity],
            Step: IdOf(source.LastStep),
            Rates: _rateIds[entry.Rates],
            Fuel: source.Key.Fuel.Text,
            Technology: source.Key.Technology.Text,
            Amount: source.Amount.Number,
            Notation: source.Amount.KeyText,
            Measure: source.Measure.ToString(),
            FuelKgPerUnit: FuelKgPerUnit(source.Key, source.Measure)
        );
    }

    private double? FuelKgPerUnit(Key key, Measure measure) =>
        _fuels.Convert(key, measure, Measure.Mass, _ignored)?.Multiplier;

    private int? IdOf(AppliedStep? step) => step is null ? null : _stepIds[step];
}
