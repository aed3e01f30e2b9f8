using Inventory.Formats.Fortran;

namespace Inventory.Space.Grids;

/// <summary>A projection or a grid in a GRIDDESC file: one value for each of the I/O API's fields.</summary>
internal sealed class GridDescItem(string[] fields, List<FortranValue> values)
{
    public Origin Origin => values[0].Origin;

    public string Text(string field) => ValueOf(field).Unquoted();

    public double Real(string field) => ValueOf(field).Real(field);

    public int Integer(string field) => ValueOf(field).Integer(field);

    private FortranValue ValueOf(string field) => values[Array.IndexOf(fields, field)];
}
