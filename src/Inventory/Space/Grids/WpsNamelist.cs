using Inventory.Diagnostics;
using Inventory.Formats.Fortran;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Space.Grids;

/// <summary>Lays out a domain of namelist.wps as geogrid does: the outermost around its reference point, and each nest on its parent's cells.</summary>
internal sealed class WpsNamelist(Namelist geogrid)
{
    public static Grid Read(string[] lines, string file, Located<int?> domain)
    {
        var geogrid = Namelist.Read(lines, file, "geogrid")
            ?? throw new InputException(
                new Origin(file),
                "The file has no &geogrid group and is not netCDF. Name a namelist.wps (not namelist.input), a geo_em file or a wrfinput file."
            );
        int domains =
                Namelist.Read(lines, file, "share")?.One("max_dom")?.Integer("max_dom")
                ?? Math.Max(1, geogrid.Count("e_we")),
            number = domain.Value ?? 1;
        return number <= domains
            ? new WpsNamelist(geogrid).GridOf(number)
            : throw new InputException(
                domain.Origin,
                $"{file} has no domain {number}, since its max_dom is {domains}."
            );
    }

    private Grid GridOf(int number)
    {
        var (map, origin) = (Map(), geogrid.Origin);
        bool global = map.Code == WrfMap.LatLon && geogrid.One("dx") is null && geogrid.One("dy") is null;
        var reference = global ? default : new LonLat(Real("ref_lon"), Real("ref_lat"));
        if (!reference.IsOnEarth)
            throw new InputException(
                Needed("ref_lat").Origin,
                $"The reference point ({reference}) is no place on earth. Check that ref_lat and ref_lon are not swapped."
            );
        var projection = map.ProjectionNear(reference, Needed("map_proj").Origin);

        var (columns, rows) = Size(1);
        var outer = new Frame(map.StandLon, -90, 360.0 / columns, 180.0 / rows, columns, rows);
        if (!global)
        {
            // ref_x and ref_y count cell centres from 1.
            var ((x, y), dx, dy) = (
                projection?.Forward(reference) ?? (reference.Lon, reference.Lat),
                Real("dx"),
                Real("dy")
            );
            outer = new Frame(
                x - ((Real("ref_x", (columns + 1) / 2.0) - 0.5) * dx),
                y - ((Real("ref_y", (rows + 1) / 2.0) - 0.5) * dy),
                dx,
                dy,
                columns,
                rows
            );
        }

        var frame = Nest(number, outer);
        LonLat Middle(Frame f) =>
            (X: f.X + (f.Dx * f.Columns / 2), Y: f.Y + (f.Dy * f.Rows / 2)) is var (x, y) && projection is null
                ? new(Math.IEEERemainder(x, 360), y)
                : projection!.Inverse(x, y);
        double metres = projection is null ? WrfMap.MetresPerDegree : 1;
        int OfNest(string key) => number == 1 ? 1 : Whole(key, number);
        var domain = new ModelDomain
        {
            Number = number,
            WrfAttributes =
            [
                ("DX", (float)(frame.Dx * metres)),
                ("DY", (float)(frame.Dy * metres)),
                ("GRID_ID", number),
                ("PARENT_ID", number == 1 ? 0 : Whole("parent_id", number)),
                ("I_PARENT_START", OfNest("i_parent_start")),
                ("J_PARENT_START", OfNest("j_parent_start")),
                ("PARENT_GRID_RATIO", OfNest("parent_grid_ratio")),
                ("CEN_LAT", (float)Middle(frame).Lat),
                ("CEN_LON", (float)Middle(frame).Lon),
                ("TRUELAT1", (float)map.TrueLat1),
                ("TRUELAT2", (float)map.TrueLat2),
                ("MOAD_CEN_LAT", (float)Middle(outer).Lat),
                ("STAND_LON", (float)map.StandLon),
                ("POLE_LAT", (float)map.PoleLat),
                ("POLE_LON", (float)Real("pole_lon", 0)),
                ("MAP_PROJ", map.Code),
            ],
        };
        return Grid.OfModel(
            projection,
            frame.X,
            frame.Y,
            frame.Dx,
            frame.Dy,
            frame.Columns,
            frame.Rows,
            domain,
            origin
        );
    }

    private WrfMap Map()
    {
        var name = Needed("map_proj");
        int code = name.Unquoted().ToLowerInvariant() switch
        {
            "lambert" => WrfMap.Lambert,
            "polar" => WrfMap.Polar,
            "mercator" => WrfMap.Mercator,
            "lat-lon" => WrfMap.LatLon,
            _ => throw new InputException(
                name.Origin,
                $"map_proj {Wording.Quote(name.Unquoted())} is not supported. {WrfMap.Supported}"
            ),
        };
        double trueLat1 = Real("truelat1", code == WrfMap.LatLon ? 0 : null);
        double standLon = Real(
            "stand_lon",
            code switch
            {
                WrfMap.Mercator => Real("ref_lon"),
                WrfMap.LatLon => 0,
                _ => null,
            }
        );
        return new WrfMap(code, trueLat1, Real("truelat2", trueLat1), standLon, Real("pole_lat", 90));
    }

    private Frame Nest(int number, Frame outer)
    {
        if (number == 1)
            return outer;
        if (Whole("parent_id", number) >= number)
            throw new InputException(
                Needed("parent_id", number).Origin,
                $"The parent_id of domain {number} must be a domain before it."
            );
        var parent = Nest(Whole("parent_id", number), outer);
        var (columns, rows) = Size(number);
        int ratio = Whole("parent_grid_ratio", number),
            i = Whole("i_parent_start", number) - 1,
            j = Whole("j_parent_start", number) - 1;
        foreach (
            var (size, cells, start, first, room) in new[]
            {
                ("e_we", columns, "i_parent_start", i, parent.Columns),
                ("e_sn", rows, "j_parent_start", j, parent.Rows),
            }
        )
        {
            if (cells % ratio != 0)
                throw new InputException(
                    Needed(size, number).Origin,
                    $"{size} of domain {number} must be 1 more than a multiple of its parent_grid_ratio, {ratio}, such as {((long)cells / ratio * ratio) + ratio + 1}."
                );
            if (cells / ratio > room - first)
                throw new InputException(
                    Needed(start, number).Origin,
                    $"Domain {number} reaches beyond its parent. Lower its {start} or its {size}."
                );
        }
        return new Frame(
            parent.X + (i * parent.Dx),
            parent.Y + (j * parent.Dy),
            parent.Dx / ratio,
            parent.Dy / ratio,
            columns,
            rows
        );
    }

    /// <summary>e_we and e_sn number the cells' edges.</summary>
    private (int Columns, int Rows) Size(int number)
    {
        int Cells(string first, string last) =>
            Whole(last, number, least: 2) - (geogrid.Of(first, number) is null ? 1 : Whole(first, number));
        return (Cells("s_we", "e_we"), Cells("s_sn", "e_sn"));
    }

    private int Whole(string key, int number, int least = 1) =>
        Needed(key, number) is var value && value.Integer(key) is var whole && whole >= least
            ? whole
            : throw new InputException(value.Origin, $"{key} of domain {number} must be at least {least}.");

    private double Real(string key, double? fallback = null) =>
        geogrid.One(key)?.Real(key) ?? fallback ?? Needed(key).Real(key);

    private FortranValue Needed(string key) =>
        geogrid.One(key) ?? throw new InputException(geogrid.Origin, $"&geogrid has no {key}. Add it.");

    private FortranValue Needed(string key, int number) =>
        geogrid.Of(key, number)
        ?? throw new InputException(
            geogrid.Origin,
            $"&geogrid has no {key} for domain {number}. Give one value for each domain."
        );

    /// <summary>A domain's south-west corner, cell size and extent, in metres or degrees.</summary>
    private readonly record struct Frame(double X, double Y, double Dx, double Dy, int Columns, int Rows);
}
