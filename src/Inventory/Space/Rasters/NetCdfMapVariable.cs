using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>A variable that lies over longitude and latitude, with those two coordinates.</summary>
internal sealed record NetCdfMapVariable(NetCdfInputVariable Variable, NetCdfInputVariable Lon, NetCdfInputVariable Lat)
{
    private string Name => Variable.Name;

    /// <summary>The one with the wanted name, or the only one if none is asked for.</summary>
    public static NetCdfMapVariable Choose(NetCdfReader file, string? wanted, string fileName)
    {
        var maps = AllIn(file);
        if (maps.Count == 0)
            throw NoneIn(file, fileName);

        var chosen = wanted is null ? Only(maps, fileName) : Named(wanted, maps, fileName);
        var gridMapping = file[chosen.Variable.Text("grid_mapping")];
        if (gridMapping is not null && ProjectionOf(gridMapping) is { } projection)
            throw Projected(projection, fileName);

        return chosen;
    }

    private static List<NetCdfMapVariable> AllIn(NetCdfReader file)
    {
        var longitudes = file.Variables.Where(CoordinateSigns.Longitude.Match).ToList();
        var latitudes = file.Variables.Where(CoordinateSigns.Latitude.Match).ToList();
        var maps = new List<NetCdfMapVariable>();
        foreach (var variable in file.Variables)
        {
            var lon = CoordinateOf(variable, longitudes);
            var lat = CoordinateOf(variable, latitudes);
            if (lon is not null && lat is not null && lon.Dimensions[0].Name != lat.Dimensions[0].Name)
                maps.Add(new NetCdfMapVariable(variable, lon, lat));
        }
        return maps;
    }

    /// <summary>Of those along one of the variable's dimensions, one that is named for it comes first.</summary>
    private static NetCdfInputVariable? CoordinateOf(
        NetCdfInputVariable variable,
        List<NetCdfInputVariable> coordinates
    )
    {
        var along = coordinates.FindAll(c => variable.Dimensions.Contains(c.Dimensions[0]));
        return along.Find(c => c.Name == c.Dimensions[0].Name) ?? along.FirstOrDefault();
    }

    private static NetCdfMapVariable Named(string wanted, List<NetCdfMapVariable> maps, string fileName)
    {
        if (maps.Find(map => map.Name == wanted) is { } named)
            return named;

        throw RasterError.In(
            fileName,
            $"There is no variable {Wording.Quote(wanted)} over longitude and latitude. "
                + Wording.Suggest(wanted, maps.Select(map => map.Name))
        );
    }

    /// <summary>A variable that gives the pixel areas of another does not count.</summary>
    private static NetCdfMapVariable Only(List<NetCdfMapVariable> maps, string fileName)
    {
        var measures = maps.SelectMany(map => map.Variable.Text("cell_measures").Split(' ')).ToHashSet();
        if (maps.FindAll(map => !measures.Contains(map.Name)) is [var only])
            return only;

        string names = Wording.List(maps.Select(map => map.Name), 30);
        throw RasterError.In(fileName, $"There are {maps.Count} gridded variables. Name one of: {names}.");
    }

    /// <summary>Null unless the variable is the grid mapping of a projection.</summary>
    private static string? ProjectionOf(NetCdfInputVariable variable)
    {
        string mapping = variable.Text("grid_mapping_name");
        return mapping is "" or "latitude_longitude" ? null : mapping;
    }

    private static InputException NoneIn(NetCdfReader file, string fileName)
    {
        foreach (var variable in file.Variables)
        {
            if (ProjectionOf(variable) is { } projection)
                return Projected(projection, fileName);
        }

        return RasterError.In(
            fileName,
            "No variable lies over one-dimensional longitude and latitude coordinates "
                + "(units degrees_east and degrees_north). "
                + "Regrid a projected or curvilinear field first, "
                + "with cdo remapcon or gdalwarp -t_srs EPSG:4326 -r sum."
        );
    }

    private static InputException Projected(string projection, string fileName) =>
        RasterError.NeedsWarping(fileName, $"is projected, in {Wording.Quote(projection)}");
}
