using System.Text.Json.Nodes;
using Inventory.Chemistry;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Json;
using Inventory.Gridding;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Time;

namespace Inventory.Export.Smoke;

/// <summary>The ledger as SMOKE's inventory files: by region code and SCC, neither gridded nor speciated.</summary>
internal sealed class Ff10Inventory
{
    private const string Record = "ff10.json";

    private static readonly Dictionary<string, string> Codes = new()
    {
        ["CO"] = "CO",
        ["NOx"] = "NOX",
        ["VOC"] = "VOC",
        ["NMVOC"] = "VOC",
        ["NH3"] = "NH3",
        ["SO2"] = "SO2",
        ["PM10"] = "PM10",
        ["PM2.5"] = "PM2_5",
    };

    private readonly Compilation _inventory;
    private readonly Call _call;
    private readonly List<Ff10Row> _rows;
    private readonly Dictionary<Leftover, double> _left = [];
    private readonly Dictionary<Timeline, double[]> _months = [];

    /// <exception cref="InputException">Codes are missing.</exception>
    public Ff10Inventory(Compilation inventory, Call call)
    {
        _inventory = inventory;
        _call = call;
        var (problems, settings, tables) = (call.Problems, inventory.Settings.Species, inventory.Inputs.Species);
        var rows = new Dictionary<(Ff10Source, string), Ff10Row>();
        var (noScc, noCode) = (new SortedSet<Key>(), new SortedSet<Name>());
        foreach (var entry in inventory.Ledger.Entries.Where(e => e.Source.Amount.Value > 0))
        {
            var (key, activity) = (entry.Source.Key, entry.Source.Activity);
            foreach (var rate in entry.Rates.Where(r => r.Value.IsNumber))
            {
                double kg = entry.Source.Amount.Value * rate.Value.Value;
                if (LeftOut(entry, rate.Pollutant) is { } left)
                {
                    _left[left] = _left.GetValueOrDefault(left) + kg;
                    continue;
                }
                var (scc, region, code) = (
                    tables.SccOf(key, problems),
                    tables.RegionCodeOf(key, problems),
                    Codes[rate.Pollutant.Name]
                );
                if (scc is null)
                    noScc.Add(Key.Any with { Sector = key.Sector, Fuel = key.Fuel });
                if (region is null)
                    noCode.Add(key.Region);
                if (rate.Pollutant.Name == "NMVOC")
                    problems.Warn(
                        default,
                        "NMVOC is written as VOC. SMOKE's VOC leaves out ethane and acetone, so its factors from VOC to TOG will add those once more."
                    );
                var source = new Ff10Source(
                    region ?? "",
                    scc ?? "",
                    activity.Position,
                    activity.Position is null ? null : activity.Height
                );
                var row = rows.GetValueOrDefault((source, code))
                    ?? new Ff10Row(source, code, key.Sector.Text, 0, new double[12]);
                Kernel.MultiplyAdd(MonthsOf(key), kg, row.MonthlyKg);
                rows[(source, code)] = row with { Kg = row.Kg + kg };
            }
        }

        if (settings.Country is null)
            problems.Error(
                settings.Origin,
                "FF10 needs the country as SMOKE's COSTCY file names it. Add it under [species], as in country = \"CHINA\"."
            );
        if (noScc.Count > 0)
            problems.Error(
                settings.Origin,
                $"FF10 needs an SCC for {Wording.List(noScc)}. Add [[species.sources]] with `sectors`, `fuels` and `scc`."
            );
        if (noCode.Count > 0)
            problems.Error(
                settings.RegionCodes.Origin,
                $"FF10 needs a five-digit code for {Wording.List(noCode)}. Add them under [species], as in region_codes = {{ {Wording.Quote(noCode.Min!.Text)} = \"01001\" }}."
            );
        if (rows.Count == 0)
            problems.Error(
                inventory.Settings.Origin,
                $"There is nothing for FF10, which takes {Wording.List(Codes.Keys)} from activity and factors. The inventory has {Wording.List(inventory.Ledger.Pollutants)}."
            );
        problems.ThrowIfErrors();
        _rows =
        [
            .. rows
                .Values.OrderBy(r => r.Source.Position)
                .ThenBy(r => $"{r.Source.Region} {r.Source.Scc}", StringComparer.Ordinal)
                .ThenBy(r => r.Source.Height)
                .ThenBy(r => r.Pollutant, StringComparer.Ordinal),
        ];
    }

    public Ff10Result Write(string directory)
    {
        var cancellation = _call.Cancellation;
        var (ledger, problems) = (_inventory.Ledger, _call.Problems);
        List<UnmappedMass> unmapped =
        [
            .. _left
                .Where(l => l.Value > 0)
                .OrderBy(l => l.Key.Pollutant)
                .Select(l => new UnmappedMass(l.Key.Pollutant.Name, l.Value, l.Key.Reason)
                {
                    IsCounted = l.Key.IsCounted,
                }),
        ];
        foreach (var (pollutant, kg, reason) in unmapped.Where(u => !u.IsCounted))
            problems.Warn(default, $"{Wording.Number(kg)} kg of {pollutant} are not in the FF10 files: {reason}");

        using var folder = new OutputFolder(directory, Record, cancellation);
        var read = new SortedDictionary<string, (double Year, double Months)>(StringComparer.Ordinal);
        foreach (var rows in _rows.GroupBy(r => r.Source.Position is null ? Ff10File.Nonpoint : Ff10File.Point))
        {
            cancellation.ThrowIfCancellationRequested();
            folder.Write(rows.Key.Name, stream =>
            {
                rows.Key.Write(stream, _inventory.Settings.Species.Country!, _inventory.Settings.Year, rows);
                stream.Position = 0;
                foreach (var (code, kg, months) in rows.Key.Read(stream))
                    read[code] = (read.GetValueOrDefault(code).Year + kg, read.GetValueOrDefault(code).Months + months);
            });
        }

        foreach (
            var same in ledger
                .Pollutants.Index()
                .Where(p => Codes.ContainsKey(p.Item.Name))
                .GroupBy(p => Codes[p.Item.Name])
        )
        {
            double total = same.Sum(p => ledger.Entries.Sum(e => e.Kg(p.Index).Value)),
                left = same.Sum(p => unmapped.Where(u => u.Pollutant == p.Item.Name).Sum(u => u.Kg));
            var (year, months) = read.GetValueOrDefault(same.Key);
            if (
                !(
                    Math.Max(Math.Abs(year + left - total), Math.Abs(months + left - total))
                    <= MassBalance.Tolerance * total
                )
            )
                throw new BalanceException(
                    $"The mass balance does not close: the FF10 files have {year} kg of {same.Key}, {months} kg by months, and should have {total - left}. They were not kept. Please report this fault with your inputs."
                );
        }

        var json = RunJson.Of(_inventory, _call);
        json["pollutants"] = JsonArrays.ToJsonArray(read, p => new JsonObject
        {
            ["code"] = p.Key,
            ["kg"] = p.Value.Year,
        });
        json["unmapped"] = UnmappedJson.Of(unmapped);
        folder.Seal(json);
        folder.Publish();
        return new Ff10Result(
            [.. folder.Files],
            [.. read.Select(p => new ExportedSpecies(p.Key, "short tons", p.Value.Year))],
            unmapped,
            problems.ToList()
        );
    }

    private static Leftover? LeftOut(LedgerEntry entry, Pollutant pollutant)
    {
        bool Has(string name) => Array.Exists(entry.Rates, r => r.Pollutant.Name == name && r.Value.IsNumber);
        string? within = pollutant switch
        {
            { Name: "NMVOC" } => "VOC",
            { Name: "NO" or "NO2" } => "NOx",
            { Group: "organic" } => Has("VOC") ? "VOC" : "NMVOC",
            { Phase: "particle", Group: not "bulk" } => "PM2.5",
            _ => null,
        };
        return entry.Source.Activity.Given is not null
                ? new(pollutant, "a gridded inventory has no region to be listed under.", false)
            : within is not null && Has(within)
                ? new(pollutant, $"it is counted within {within}, which SMOKE speciates by its own profiles.", true)
            : Codes.ContainsKey(pollutant.Name) ? null
            : new(pollutant, "it is not among the pollutants that every SMOKE inventory table has.", false);
    }

    /// <summary>The share of the year in each month, in UTC.</summary>
    private double[] MonthsOf(Key key)
    {
        var timeline = _inventory.Inputs.Timing.Of(key.Sector, key.Region, _call.Problems);
        int year = _inventory.Settings.Year;
        return _months.GetValueOrDefault(timeline)
            ?? (
                _months[timeline] = [
                    .. Enumerable
                        .Range(1, 12)
                        .Select(month => new Period(
                            new DateTime(year, month, 1),
                            24 * DateTime.DaysInMonth(year, month)
                        ))
                        .Select(p => timeline.RateOver(p) * p.Hours * 3600),
                ]
            );
    }
}
