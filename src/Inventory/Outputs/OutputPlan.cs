using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Outputs.Grids;
using Inventory.Outputs.Regions;
using Inventory.Publishing;

namespace Inventory.Outputs;

/// <summary>The files that a recipe asks for.</summary>
internal sealed class OutputPlan
{
    private readonly Compilation _inventory;
    private readonly EmissionField _field;

    private OutputPlan(Compilation inventory)
    {
        _inventory = inventory;
        _field = inventory.Field;
    }

    private Origin Origin => _inventory.Settings.Output.Origin;

    /// <summary>The slowest come first.</summary>
    public static List<Output> Of(Compilation inventory)
    {
        var plan = new OutputPlan(inventory);
        return [.. plan.OfAllSectors(), .. inventory.Field.Sectors.SelectMany(plan.OfSector)];
    }

    /// <summary>Refuses an output that would be too large to be of use, or that its format cannot hold.</summary>
    public static void CheckSize(Compilation inventory, ProblemList problems)
    {
        var plan = new OutputPlan(inventory);
        if (plan.Wants("geojson"))
            plan.CheckGeoJson(problems);
        if (plan.Wants("geotiff"))
            plan.CheckGeoTiff(problems);
        if (plan.Wants("netcdf"))
            plan.CheckNetCdf(problems);
    }

    private bool Wants(string format) => _inventory.Settings.Output.Formats.Contains(format);

    private List<Output> OfAllSectors()
    {
        var total = _field.Total;
        var ledger = _inventory.Ledger;
        var regions = _inventory.Regions;
        var totals = TotalsFiles.TotalsOf(ledger);
        bool fillsGaps = _inventory.Settings.Activity.Fill.Count > 0;

        var outputs = new List<Output>();
        if (Wants("geojson"))
        {
            AddGrid("grid.geojson", (stream, tiles) => GridGeoJson.Write(stream, _field, tiles));
            Add("regions.geojson", stream => RegionsGeoJson.Write(stream, regions, ledger));
        }
        if (Wants("geoparquet"))
        {
            AddGrid("grid.geoparquet", (stream, tiles) => GridParquet.WriteWithShapes(stream, _field, tiles));
            Add("regions.geoparquet", stream => RegionsGeoParquet.Write(stream, regions, ledger));
        }
        if (Wants("geotiff"))
            AddGrid("grid.tif", (stream, tiles) => GridGeoTiff.Write(stream, _field, tiles, TitleOf(total)));
        if (Wants("netcdf"))
            outputs.Add(NetCdf("grid.nc", total));
        if (Wants("parquet"))
        {
            outputs.Add(Parquet("grid.parquet", total));
            Add("totals.parquet", stream => TotalsFiles.WriteParquet(stream, totals, fillsGaps));
        }
        Add("totals.csv", stream => TotalsFiles.WriteCsv(stream, totals, fillsGaps));
        Add("account.csv", stream => AccountFiles.WriteAccount(stream, _inventory.Account));
        Add("completeness.csv", stream => AccountFiles.WriteCompleteness(stream, Completeness.Of(ledger)));
        return outputs;

        void AddGrid(string name, Action<Stream, IEnumerable<Tile>> write) => outputs.Add(new(name, total, write));

        void Add(string name, Action<Stream> write) => outputs.Add(Output.WithoutTiles(name, write));
    }

    /// <summary>At least one, since the balance of every sector is closed whether or not it has a file.</summary>
    private List<Output> OfSector(Layer layer)
    {
        bool bySector = _inventory.Settings.Output.BySector;
        string sector = FileNames.Escape(layer.Sector.Text);

        var outputs = new List<Output>();
        if (bySector && Wants("parquet"))
            outputs.Add(Parquet($"grid_by_sector/sector={sector}/part-0.parquet", layer));
        if (bySector && Wants("netcdf"))
            outputs.Add(NetCdf($"netcdf_by_sector/grid_{sector}.nc", layer));
        return outputs.Count > 0 ? outputs : [Output.ForBalanceOnly(layer)];
    }

    private Output Parquet(string name, Layer layer) =>
        new(name, layer, (stream, tiles) => GridParquet.Write(stream, _field, tiles));

    private Output NetCdf(string name, Layer layer)
    {
        string title = TitleOf(layer);
        int year = _inventory.Settings.Year;
        string source = $"Inventory {Product.Version}";
        return new Output(name, layer, (stream, tiles) => GridNetCdf.Write(stream, _field, tiles, title, year, source));
    }

    private string TitleOf(Layer layer)
    {
        string sectors = layer.Sector.IsNone ? "all sectors" : layer.Sector.Text;
        return $"{_inventory.Settings.Name}: emissions of {sectors} in {_inventory.Settings.Year}";
    }

    private void CheckGeoJson(ProblemList problems)
    {
        long cells = _field.Total.CellsByRow().Sum(inRow => (long)inRow);
        if (cells <= Limits.GeoJsonCells)
            return;

        problems.Error(
            Origin,
            $"grid.geojson would have about {cells:N0} cells, and the limit is {Limits.GeoJsonCells:N0}. "
                + "Leave \"geojson\" out of `formats` under [output], "
                + $"or add {OptionNames.With("output.formats", "parquet")}."
        );
    }

    private void CheckGeoTiff(ProblemList problems)
    {
        if (_field.Pollutants.Count > 0)
            return;

        problems.Error(
            Origin,
            "grid.tif needs a pollutant, and no factor applies to any source. "
                + "Add a factor, or leave \"geotiff\" out of `formats` under [output]."
        );
    }

    private void CheckNetCdf(ProblemList problems)
    {
        long cells = (long)_field.Grid.Columns * _field.Grid.Rows;
        long most = NetCdfWriter.MostBytes / CfCoordinates.BytesPerCell(_field.Grid);
        if (cells <= most)
            return;

        problems.Error(
            Origin,
            $"grid.nc would have {cells:N0} cells, and the format's 4 GiB for a variable allow {most:N0}. "
                + "Use a coarser resolution, or \"geotiff\" in place of \"netcdf\" in `formats` under [output]."
        );
    }
}
