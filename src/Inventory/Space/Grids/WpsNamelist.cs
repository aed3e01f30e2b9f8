using Inventory.Diagnostics;
using Inventory.Formats.Fortran;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// Lays out a domain of namelist.wps as geogrid does: the outermost around its reference point, and each nest on its
/// parent's cells.
/// </summary>
internal sealed class WpsNamelist
{
    private const int Outermost = 1;

    private readonly GeogridGroup _geogrid;
    private readonly WrfMap _map;
    private readonly GridProjection? _projection;
    private readonly WrfLayout _outermost;

    private WpsNamelist(GeogridGroup geogrid)
    {
        _geogrid = geogrid;
        _map = ReadMap();

        bool isGlobal = _map.Code == WrfMap.LatLon && !geogrid.Has("dx") && !geogrid.Has("dy");
        var reference = isGlobal ? default : ReadReference();
        _projection = _map.ProjectionNear(reference, geogrid.Needed("map_proj").Origin);
        _outermost = isGlobal ? WholeGlobe() : Around(reference);
    }

    public static Grid Read(string[] lines, string file, Located<int?> domain)
    {
        var geogrid = Namelist.Read(lines, file, "geogrid") ?? throw NoGeogrid(file);
        var share = Namelist.Read(lines, file, "share");
        int domains = share?.One("max_dom")?.Integer("max_dom") ?? Math.Max(1, geogrid.Count("e_we"));

        int number = domain.Value ?? Outermost;
        if (number > domains)
            throw new InputException(domain.Origin, $"{file} has no domain {number}, since its max_dom is {domains}.");

        return new WpsNamelist(new GeogridGroup(geogrid)).GridOf(number);
    }

    private static InputException NoGeogrid(string file) =>
        new(
            new Origin(file),
            "The file has no &geogrid group and is not netCDF. "
                + "Name a namelist.wps (not namelist.input), a geo_em file or a wrfinput file."
        );

    private static int MapCode(FortranValue name) =>
        name.Unquoted().ToLowerInvariant() switch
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

    private WrfMap ReadMap()
    {
        int code = MapCode(_geogrid.Needed("map_proj"));
        double trueLat1 = _geogrid.Real("truelat1", code == WrfMap.LatLon ? 0 : null);
        double? usualStandLon = code switch
        {
            WrfMap.Mercator => _geogrid.Real("ref_lon"),
            WrfMap.LatLon => 0,
            _ => null,
        };
        double standLon = _geogrid.Real("stand_lon", usualStandLon);
        double trueLat2 = _geogrid.Real("truelat2", trueLat1);
        return new WrfMap(code, trueLat1, trueLat2, standLon, _geogrid.Real("pole_lat", 90));
    }

    private LonLat ReadReference()
    {
        var reference = new LonLat(_geogrid.Real("ref_lon"), _geogrid.Real("ref_lat"));
        if (reference.IsOnEarth)
            return reference;

        throw new InputException(
            _geogrid.Needed("ref_lat").Origin,
            $"The reference point ({reference}) is no place on earth. Check that ref_lat and ref_lon are not swapped."
        );
    }

    private WrfLayout WholeGlobe()
    {
        int columns = _geogrid.Columns(Outermost);
        int rows = _geogrid.Rows(Outermost);
        return new WrfLayout(_map.StandLon, -90, 360.0 / columns, 180.0 / rows, columns, rows);
    }

    private WrfLayout Around(LonLat reference)
    {
        int columns = _geogrid.Columns(Outermost);
        int rows = _geogrid.Rows(Outermost);
        var (x, y) = _projection?.Forward(reference) ?? (reference.Lon, reference.Lat);
        double dx = _geogrid.Real("dx");
        double dy = _geogrid.Real("dy");

        // ref_x and ref_y count cell centres from 1.
        double cellsToWest = _geogrid.Real("ref_x", (columns + 1) / 2.0) - 0.5;
        double cellsToSouth = _geogrid.Real("ref_y", (rows + 1) / 2.0) - 0.5;
        return new WrfLayout(x - (cellsToWest * dx), y - (cellsToSouth * dy), dx, dy, columns, rows);
    }

    private Grid GridOf(int domain)
    {
        var layout = LayoutOf(domain);
        return layout.ToGrid(_projection, Describe(domain, layout), _geogrid.Origin);
    }

    private WrfLayout LayoutOf(int domain)
    {
        if (domain == Outermost)
            return _outermost;

        var parent = LayoutOf(ParentOf(domain));
        int columns = _geogrid.Columns(domain);
        int rows = _geogrid.Rows(domain);
        int ratio = _geogrid.Whole("parent_grid_ratio", domain);
        int firstColumn = _geogrid.Whole("i_parent_start", domain) - 1;
        int firstRow = _geogrid.Whole("j_parent_start", domain) - 1;
        CheckNesting(domain, ratio, columns, parent.Columns - firstColumn, "e_we", "i_parent_start");
        CheckNesting(domain, ratio, rows, parent.Rows - firstRow, "e_sn", "j_parent_start");

        double x = parent.X + (firstColumn * parent.Dx);
        double y = parent.Y + (firstRow * parent.Dy);
        return new WrfLayout(x, y, parent.Dx / ratio, parent.Dy / ratio, columns, rows);
    }

    private int ParentOf(int domain)
    {
        int parent = _geogrid.Whole("parent_id", domain);
        if (parent < domain)
            return parent;

        throw new InputException(
            _geogrid.Needed("parent_id", domain).Origin,
            $"The parent_id of domain {domain} must be a domain before it."
        );
    }

    /// <summary>In each direction a nest must fill whole cells of its parent, and no more than are left.</summary>
    private void CheckNesting(int domain, int ratio, int cells, int parentCellsLeft, string sizeKey, string startKey)
    {
        if (cells % ratio != 0)
        {
            long nextSize = ((long)cells / ratio * ratio) + ratio + 1;
            throw new InputException(
                _geogrid.Needed(sizeKey, domain).Origin,
                $"{sizeKey} of domain {domain} must be 1 more than a multiple of its parent_grid_ratio, {ratio}, "
                    + $"such as {nextSize}."
            );
        }

        if (cells / ratio > parentCellsLeft)
        {
            throw new InputException(
                _geogrid.Needed(startKey, domain).Origin,
                $"Domain {domain} reaches beyond its parent. Lower its {startKey} or its {sizeKey}."
            );
        }
    }

    /// <summary>The attributes that WRF's own files have for this domain.</summary>
    private ModelDomain Describe(int domain, WrfLayout layout)
    {
        int OfNest(string key) => domain == Outermost ? 1 : _geogrid.Whole(key, domain);

        double metresPerUnit = _projection is null ? WrfMap.MetresPerDegree : 1;
        var centre = layout.CentreOn(_projection);
        return new ModelDomain
        {
            Number = domain,
            WrfAttributes =
            [
                ("DX", (float)(layout.Dx * metresPerUnit)),
                ("DY", (float)(layout.Dy * metresPerUnit)),
                ("GRID_ID", domain),
                ("PARENT_ID", domain == Outermost ? 0 : ParentOf(domain)),
                ("I_PARENT_START", OfNest("i_parent_start")),
                ("J_PARENT_START", OfNest("j_parent_start")),
                ("PARENT_GRID_RATIO", OfNest("parent_grid_ratio")),
                ("CEN_LAT", (float)centre.Lat),
                ("CEN_LON", (float)centre.Lon),
                ("TRUELAT1", (float)_map.TrueLat1),
                ("TRUELAT2", (float)_map.TrueLat2),
                ("MOAD_CEN_LAT", (float)_outermost.CentreOn(_projection).Lat),
                ("STAND_LON", (float)_map.StandLon),
                ("POLE_LAT", (float)_map.PoleLat),
                ("POLE_LON", (float)_geogrid.Real("pole_lon", 0)),
                ("MAP_PROJ", _map.Code),
            ],
        };
    }
}
