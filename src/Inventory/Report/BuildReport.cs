using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Lineage;
using Inventory.Quantities;
using static Inventory.Report.ReportPage;

namespace Inventory.Report;

/// <summary>What the report of a build shows.</summary>
/// <param name="Record">The run's record: its name, year, scenario, inputs, warnings and what was excluded or filled.</param>
/// <param name="Ledger">The sources.</param>
/// <param name="Map">Where they lie.</param>
/// <param name="Balance">As written.</param>
/// <param name="Approach1">For all sectors (a blank name) and for each, the percent of each pollutant; empty if no input states an uncertainty.</param>
/// <param name="Unstated">The number of inputs that state none.</param>
/// <param name="Trend">Empty for a single year.</param>
internal sealed record BuildReport(
    JsonObject Record,
    EmissionLedger Ledger,
    RunMap Map,
    IReadOnlyList<BalanceLine> Balance,
    Dictionary<Name, double[]> Approach1,
    int Unstated,
    IReadOnlyList<TrendYear> Trend
)
{
    public void Write(Stream stream)
    {
        var sectors = Ledger.Sectors;
        var byRegion = Ledger.SumBy(s => (s.Key.Region.Text, s.Key.Sector));
        static JsonNode? Kg(Figure[]? kg) => kg is null ? null : List(kg, figure => Number(figure.Number));
        JsonArray By(Func<Key, Name> name) =>
            List(Ledger.SumBy(s => (s.Key.Sector, Name: name(s.Key))), sum => new JsonObject
            {
                ["sector"] = sum.Key.Sector.Text,
                ["name"] = sum.Key.Name.Text,
                ["kg"] = Kg(sum.Value),
            });

        ReportPage.Write(
            stream,
            $"{Record["name"]}, {Record["year"]}",
            "build.js",
            new JsonObject
            {
                ["run"] = Record,
                ["pollutants"] = List(Map.Pollutants, p => p),
                ["sectors"] = List(sectors, s => s.Text),
                ["map"] = ReportMap.Of([(Map, 1)], Map.Pollutants, [.. sectors.Select(s => s.Text)]),
                ["regions"] = ReportMap.Regions(Map, id =>
                    List(sectors, sector => Kg(byRegion.GetValueOrDefault((id, sector))))
                ),
                ["fuels"] = By(key => key.Fuel),
                ["technologies"] = By(key => key.Technology),
                ["balance"] = List(Balance, b => new JsonArray(
                    b.Sector,
                    b.Pollutant,
                    b.TotalKg,
                    b.GriddedKg,
                    b.OutsideKg
                )),
                ["approach1"] = List(Approach1, a => new JsonObject
                {
                    ["sector"] = a.Key.Text,
                    ["percent"] = List(a.Value, percent => Number(percent)),
                }),
                ["unstated"] = Unstated,
                ["trend"] = List(Trend, t => new JsonObject
                {
                    ["year"] = t.Year,
                    ["rows"] = t.Rows,
                    ["filled"] = t.HasFilled,
                    ["kg"] = List(sectors, sector => Kg(t.Kg.GetValueOrDefault(sector))),
                }),
                ["gaps"] = Gaps(),
                ["fallbacks"] = List(
                    Map.Parts.Where(p => p.Proxy.EndsWith(RunMap.Fallback, StringComparison.Ordinal))
                        .GroupBy(p => (p.Sector, p.Proxy)),
                    g => new JsonArray(
                        g.Key.Sector,
                        g.Key.Proxy[..^RunMap.Fallback.Length],
                        Wording.List(g.Select(p => p.Region).Distinct(), 40)
                    )
                ),
                ["factors"] = Factors(),
            }
        );
    }

    /// <summary>Notation keys, gathered over regions and stoves: what, which key, for which pollutants, and where.</summary>
    private JsonArray Gaps() =>
        List(
            Ledger
                .Entries.Where(e => e.Source.Activity.Given is null)
                .SelectMany(e =>
                    !e.Source.Amount.IsNumber
                        ? [(e.Source, e.Source.Amount.Notation, Of: "all")]
                        : e
                            .Rates.Where(r => !r.Value.IsNumber)
                            .GroupBy(r => r.Value.Notation)
                            .Select(g => (e.Source, Notation: g.Key, Of: Wording.List(g.Select(r => r.Pollutant), 40)))
                )
                .GroupBy(gap =>
                    (
                        gap.Source.Key.Sector,
                        Fuel: gap.Of == "all" ? gap.Source.Activity.Key.Fuel : gap.Source.Key.Fuel,
                        gap.Notation,
                        gap.Of
                    )
                ),
            g => new JsonArray(
                $"{g.Key.Sector} / {g.Key.Fuel}",
                g.Key.Notation.ToString(),
                g.Key.Of,
                Wording.List(g.Select(gap => gap.Source.Key.Region).Distinct())
            )
        );

    private JsonArray Factors() =>
        List(
            Ledger
                .Entries.Where(e => e.Source.Amount.IsNumber)
                .DistinctBy(e => e.Rates)
                .SelectMany(e => e.Rates.Where(r => !r.IsMissing).Select(r => (e.Source.Key.Sector, Rate: r)))
                .GroupBy(use => (use.Rate.Factor?.Origin, use.Rate.Pollutant))
                .OrderBy(g => g.Key.Origin?.File, StringComparer.Ordinal)
                .ThenBy(g => g.Key.Origin?.Line),
            g => new JsonObject
            {
                ["pollutant"] = g.Key.Pollutant.Name,
                ["sectors"] = List(g.Select(use => use.Sector).Distinct(), s => s.Text),
                ["cells"] = g.First().Rate.Factor is { } f
                    ? new JsonArray(
                        f.Pattern.ToString(),
                        $"{Wording.Figure(f.Value.Number, f.Unit.Text, f.Value.KeyText, 4)}{(f.Per.IsFuelMass && f.Per != f.Unit.Per ? " " + f.Per.Of : "")}",
                        f.Spread switch
                        {
                            { Sd: { } sd } => $"± {Wording.Number(sd, 3)}",
                            { Low: { } low, High: { } high } => $"{Wording.Number(low)} to {Wording.Number(high)}",
                            _ => "",
                        },
                        $"{f.N}",
                        Wording.Joined(". ", f.Citation, f.Note),
                        f.Origin.ToString()
                    )
                    : new JsonArray(
                        "where no factor is found",
                        string.Join(
                            " + ",
                            g.First().Rate.Parents.Select(p => $"{Wording.Number(p.Coefficient)} × {p.Rate.Pollutant}")
                        ),
                        "",
                        "",
                        "Derived in the recipe",
                        ""
                    ),
            }
        );
}
