using Inventory.Formats.Fortran;

namespace Inventory.Space.Grids;

/// <summary>The values in the geogrid group of a namelist.wps. Domains count from 1.</summary>
internal sealed class GeogridGroup(Namelist namelist)
{
    public Origin Origin => namelist.Origin;

    public bool Has(string key) => namelist.One(key) is not null;

    /// <summary>The one value that a key has for all domains.</summary>
    public FortranValue Needed(string key) =>
        namelist.One(key) ?? throw new InputException(Origin, $"&geogrid has no {key}. Add it.");

    public FortranValue Needed(string key, int domain) =>
        namelist.Of(key, domain)
        ?? throw new InputException(
            Origin,
            $"&geogrid has no {key} for domain {domain}. Give one value for each domain."
        );

    /// <summary>With no fallback, the key is needed.</summary>
    public double Real(string key, double? fallback = null) =>
        namelist.One(key)?.Real(key) ?? fallback ?? Needed(key).Real(key);

    public int Whole(string key, int domain, int least = 1)
    {
        var value = Needed(key, domain);
        int whole = value.Integer(key);
        if (whole < least)
            throw new InputException(value.Origin, $"{key} of domain {domain} must be at least {least}.");

        return whole;
    }

    public int Columns(int domain) => CellsBetween("s_we", "e_we", domain);

    public int Rows(int domain) => CellsBetween("s_sn", "e_sn", domain);

    /// <summary>The keys number the cells' edges.</summary>
    private int CellsBetween(string firstKey, string lastKey, int domain)
    {
        int last = Whole(lastKey, domain, least: 2);
        int first = namelist.Of(firstKey, domain) is null ? 1 : Whole(firstKey, domain);
        return last - first;
    }
}
