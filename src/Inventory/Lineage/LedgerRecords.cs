using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Lineage;

/// <summary>A ledger as flat records, which stand on their own after the input files have changed. They are made as they are read.</summary>
internal sealed class LedgerRecords
{
    private readonly EmissionLedger _ledger;
    private readonly FuelProperties _fuels;
    private readonly ProblemList _ignored = new();
    private readonly Dictionary<Activity, int> _activity = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<AppliedStep, int> _trails = [];
    private readonly Dictionary<Rate[], int> _rates = [];

    public LedgerRecords(EmissionLedger ledger, FuelProperties fuels)
    {
        (_ledger, _fuels) = (ledger, fuels);
        foreach (var (source, rates) in ledger.Entries)
        {
            _activity.TryAdd(source.Activity, _activity.Count);
            _rates.TryAdd(rates, _rates.Count);
            for (var trail = source.LastStep; trail is not null && _trails.TryAdd(trail, _trails.Count); )
                trail = trail.Previous;
        }
    }

    public IEnumerable<ActivityRecord> Activity(int run) =>
        from pair in _activity
        let a = pair.Key
        select new ActivityRecord(
            run,
            pair.Value,
            a.Key.Region.Text,
            a.Key.Sector.Text,
            a.Key.Fuel.Text,
            a.Key.Technology.Text,
            a.Position?.Lon,
            a.Position?.Lat,
            a.Given?.ToString() ?? "",
            a.Value.Number,
            a.Value.KeyText,
            a.Unit.Text,
            a.Amount.Number,
            a.Unit.Of.ToString(),
            InKg(a.Key, a.Unit.Of),
            a.Filled,
            a.Origin.File,
            a.Origin.Line,
            a.Citation
        );

    public IEnumerable<StepRecord> Steps(int run) =>
        from pair in _trails
        let t = pair.Key
        select new StepRecord(
            run,
            pair.Value,
            IdOf(t.Previous),
            t.Step.Kind.ToString().ToLowerInvariant(),
            t.Row.Pattern.ToString(),
            t.Row.ToFuel.Text,
            t.Row.ToTechnology.Text,
            t.Row.Value.Number,
            t.Row.Unit.Text,
            t.Multiplier.Number,
            Adjustments(t),
            t.Row.Origin.File,
            t.Row.Origin.Line,
            t.Row.Citation
        );

    public IEnumerable<RateRecord> Rates(int run) =>
        from pair in _rates
        from r in pair.Key
        select new RateRecord(
            run,
            pair.Value,
            r.Pollutant.Name,
            r.Value.Number,
            r.Value.KeyText,
            r.Uncontrolled.Number,
            r.Retained,
            string.Join("; ", r.Controls),
            r.Factor?.Value.Number,
            r.Factor?.Unit.Text ?? "",
            r.Factor?.Origin.File ?? "",
            r.Factor?.Origin.Line ?? 0,
            r.Factor?.Citation ?? "",
            r.Conversion.ToString(),
            Derivation(r),
            Essence(r)
        );

    public IEnumerable<SourceRecord> Sources(int run) =>
        _ledger.Entries.Select(
            (e, id) =>
                new SourceRecord(
                    run,
                    id,
                    _activity[e.Source.Activity],
                    IdOf(e.Source.LastStep),
                    _rates[e.Rates],
                    e.Source.Key.Fuel.Text,
                    e.Source.Key.Technology.Text,
                    e.Source.Amount.Number,
                    e.Source.Amount.KeyText,
                    e.Source.Measure.ToString(),
                    InKg(e.Source.Key, e.Source.Measure)
                )
        );

    public StoredRun With(RunMap map) => new(Activity(0), Steps(0), Rates(0), Sources(0), map);

    private static string Adjustments(AppliedStep trail) =>
        Wording.Joined(
            ", ",
            trail.Row.FuelUse != 1 ? $"fuel use × {Wording.Number(trail.Row.FuelUse)}" : "",
            trail.Row.KeepsEnergy ? "equal energy" : "",
            trail.Conversion.ToString()
        );

    private static string Essence(Rate rate) =>
        string.Join(
            ' ',
            [
                rate.Factor is { } f
                    ? $"{Wording.Number(f.Value.Value * f.Scale, 12)}{f.Value.KeyText}/{f.Per}{f.Unit.Parent}"
                    : "-",
                Wording.Number(rate.Conversion.Multiplier, 12),
                .. rate.Parents.Select(p => $"{Wording.Number(p.Coefficient, 12)}×{p.Rate.Pollutant}"),
            ]
        );

    private static string Derivation(Rate rate)
    {
        var notes = new List<string>();
        if (rate.Factor is { Replicates.Count: > 1 } mean)
            notes.Add(
                $"mean of {mean.N} samples on lines {Wording.List(mean.Replicates.Select(r => r.Origin.Line).Order())}"
            );
        if (rate.Factor is { } factor && factor.PublishedAs != factor.Pollutant.Name)
            notes.Add($"published as {factor.PublishedAs}, counted as NO2");
        if (rate.Factor is null && rate.Parents.Count > 0)
            notes.Add(
                "derived as "
                    + string.Join(
                        " + ",
                        rate.Parents.Select(p => $"{Wording.Number(p.Coefficient)} × {p.Rate.Pollutant}")
                    )
            );
        notes.AddRange(
            rate.Parents.Select(p => p.Rate)
                .Select(parent =>
                    $"{parent.Pollutant}: "
                    + Wording.Joined(", ", Published(parent.Factor), parent.Conversion.ToString(), Derivation(parent))
                )
        );
        return string.Join("; ", notes);
    }

    private static string Published(Factor? factor) =>
        factor is null
            ? ""
            : $"{Wording.Figure(factor.Value.Number, factor.Unit.Text, factor.Value.KeyText)} ({factor.Origin}{(factor.Citation.Length > 0 ? $": {factor.Citation}" : "")})";

    private double? InKg(Key key, Measure measure) => _fuels.Convert(key, measure, Measure.Mass, _ignored)?.Multiplier;

    private int? IdOf(AppliedStep? trail) => trail is null ? null : _trails[trail];
}
