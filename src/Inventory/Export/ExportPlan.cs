using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Inventory.Chemistry;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Export.Cmaq;
using Inventory.Export.Hemco;
using Inventory.Export.WrfChem;
using Inventory.Files;
using Inventory.Formats.Json;
using Inventory.Space.Grids;
using Inventory.Space.Overlay;

namespace Inventory.Export;

/// <summary>All that an export will write, worked out and checked before any of it is.</summary>
internal sealed class ExportPlan
{
    public const string Record = "export.json";

    private const int MostDays = 36_600;

    private readonly ExportOptions _options;
    private readonly DateTime _start;
    private readonly int _days;
    private readonly InputFiles _files;

    public ExportPlan(Compilation inventory, ExportOptions options, Call call)
    {
        (Inventory, _options, Call, _files) = (inventory, options, call, inventory.Inputs.Files.Copy());
        var (problems, grid, year) = (Call.Problems, inventory.Field.Grid, inventory.Settings.Year);
        _start = options.Start?.ToDateTime(default) ?? new DateTime(year, 1, 1);
        _days = options.Days ?? (new DateTime(_start.Year, 12, 31) - _start).Days + 1;
        Check(options, grid, problems);
        Speciation = SpeciationChoice.Of(inventory, options.Model, options.Mechanism, _files, problems);
        var field = Releases.Of(inventory, Speciation, problems);
        if (Speciation.Species.Count == 0)
            problems.Error(
                default,
                $"The inventory gives no species of {Speciation.Mechanism}. Its pollutants are {Wording.List(inventory.Ledger.Pollutants)}; choose another {OptionNames.Mechanism}, or give one of your own."
            );
        problems.ThrowIfErrors();

        // A mean day or month depends on which days it is the mean of; a dated file does not.
        string sameFor = options is { Model: ExportModel.WrfChem, WrfStyle: 1 } ? $"{_start:s} {_days}" : "";
        string inputs =
            $"{Product.Version} {inventory.Settings.Resolved.ToJsonString()} {string.Join(' ', _files.All.Skip(1).Select(f => f.Sha256))} {inventory.Settings.Scenario} {options.Model} {Speciation.Mechanism} {sameFor}";
        var content = new ModelContent(
            inventory.Settings.Name,
            field,
            Speciation.Species,
            InputFile.Of("", Encoding.UTF8.GetBytes(inputs)).Sha256
        );
        var height = inventory.Settings.Height;
        Format = options.Model switch
        {
            ExportModel.Cmaq => new CmaqFormat(
                content,
                height.Cmaq
                    ?? (
                        height.Tops.Count > 0
                            ? (6, 0, [0, .. height.Tops])
                            : (-9999, 0, [.. new double[height.Layers + 1]])
                    )
            ),
            ExportModel.WrfChem => new WrfChemFormat(
                content,
                options.WrfStyle,
                options.NoColons || OperatingSystem.IsWindows(),
                Speciation.EmissOpt
            ),
            _ => new HemcoFormat(content, options.Frequency, (_start, _start.AddDays(_days - 1)), new(Covered)),
        };
        Files = [.. Format.Files(_start, _days)];
        Caution(problems, year);
    }

    public Compilation Inventory { get; }

    public Call Call { get; }

    public Speciation Speciation { get; }

    public ModelFormat Format { get; }

    public List<ModelFile> Files { get; }

    /// <summary>CMAQ's 25th record is the next day's first, and counts once.</summary>
    public IReadOnlyList<ExportedSpecies> Species => field ??= Masses();

    /// <summary>It has no clock time, so the whole folder is the same wherever and whenever it is made.</summary>
    public JsonObject Json(Call call)
    {
        var json = RunJson.Of(Inventory, call, _files);
        json["model"] = _options.Model.ToString().ToLowerInvariant();
        json["mechanism"] = Speciation.Mechanism;
        json["start"] = _start.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        json["days"] = _days;
        json["fingerprint"] = Format.Content.Fingerprint;
        json["files"] = JsonArrays.ToJsonArray(Files, f => f.Name);
        json["species"] = JsonArrays.ToJsonArray(Species, s => new JsonObject
        {
            ["variable"] = s.Variable,
            ["unit"] = s.Unit,
            ["kg"] = s.Kg,
        });
        json["absent_species"] = JsonArrays.ToJsonArray(Speciation.Absent, name => name);
        json["unmapped"] = UnmappedJson.Of(Speciation.Unmapped);
        return json;
    }

    private void Check(ExportOptions options, Grid grid, ProblemList problems)
    {
        if (_days is < 1 or > MostDays || _start.Year is < 1901 or > 2899)
            problems.Error(
                new Origin($"{OptionNames.Start} and {OptionNames.Days}"),
                $"An export starts between 1901 and 2899 and has from 1 to {MostDays:N0} days."
            );
        if (
            options.WrfStyle is not (1 or 2)
            || (options.Model != ExportModel.WrfChem && (options.WrfStyle != 2 || options.NoColons))
        )
            problems.Error(
                new Origin(OptionNames.WrfStyle),
                $"The style is 1 or 2, and like {OptionNames.NoColons} it is for {OptionNames.WrfChem} alone."
            );
        if (options.Model != ExportModel.Hemco && options.Frequency != ExportFrequency.Hourly)
            problems.Error(
                new Origin(OptionNames.Frequency),
                "Only HEMCO takes monthly or annual files. Leave it out."
            );
        if (options.Model == ExportModel.Hemco && (grid.Projection is not null || grid.Columns < 2 || grid.Rows < 2))
            problems.Error(
                Inventory.Settings.Grid.Origin,
                "HEMCO needs a longitude-latitude grid with at least two cells each way. Give `bounds` and `resolution` under [grid]."
            );
        if ((long)grid.Columns * grid.Rows > Limits.ExportCells)
            problems.Error(
                Inventory.Settings.Grid.Origin,
                $"The grid has {(long)grid.Columns * grid.Rows:N0} cells, and the limit for a model's files is {Limits.ExportCells:N0}. Use the model's own grid."
            );
        problems.ThrowIfErrors();
    }

    private void Caution(ProblemList problems, int year)
    {
        foreach (string caution in Format.Cautions)
            problems.Warn(Inventory.Settings.Grid.Origin, caution);
        if (_options.Model == ExportModel.Cmaq && Inventory.Settings.Height is { Layers: > 1, Cmaq: null } height)
            problems.Warn(
                height.Origin,
                "CMAQ takes the layers by their number, and expects the levels of its meteorology in the header. Copy those into `vgtyp`, `vgtop` and `vglvls` under [height]."
            );
        if (
            Files
                .SelectMany(f => f.Records)
                .SelectMany(p => new[] { p.Start.Year, p.Last.Year })
                .Where(y => y != year)
                .Distinct()
                .ToList()
            is [_, ..] others
        )
            problems.Warn(
                default,
                $"The export has hours of {Wording.List(others)}, and the inventory is of {year}. Each such year is assumed to have the totals of {year}, spread by the same profiles over its own calendar."
            );
        foreach (var (pollutant, kg, reason) in Speciation.Unmapped.Where(u => !u.IsCounted))
            problems.Warn(
                default,
                $"{Wording.Number(kg)} kg of {pollutant} a year are in no species of {Speciation.Mechanism}: {reason}"
            );
    }

    private List<ExportedSpecies> Masses()
    {
        var releases = Format.Content.Field;
        double[] shares = new double[releases.Releases.Count];
        foreach (var period in Files.SelectMany(f => f.Records.Take(24)))
            Gridding.Kernel.MultiplyAdd(releases.RatesOver(period), period.Hours * 3600.0, shares);
        return
        [
            .. Speciation.Species.Select(
                (s, i) =>
                    new ExportedSpecies(
                        Format.VariableOf(s),
                        Format.UnitOf(s),
                        releases.Inside(i, shares) * s.MolarMass / 1000
                    )
            ),
        ];
    }

    /// <summary>Of the regions that have an estimate: a neighbour in the boundary file, or a region that is NE, is not masked.</summary>
    private float[] Covered()
    {
        var grid = Inventory.Field.Grid;
        float[] shares = new float[grid.Columns * grid.Rows];
        foreach (
            var id in Inventory
                .Ledger.Entries.Where(e => e.Source.Activity is { Given: null, IsEstimated: true })
                .Select(e => e.Source.Key.Region)
                .Distinct()
        )
        {
            foreach (var run in Coverage.OnSphere(Inventory.Regions[id].Outline, grid.X, grid.Y))
            {
                foreach (ref float share in shares.AsSpan((run.Row * grid.Columns) + run.Column, run.Length))
                    share = Math.Min(1, share + (float)run.Fraction);
            }
        }
        return shares;
    }
}
