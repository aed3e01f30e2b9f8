using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Formats.Fortran;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// The I/O API's list of grids: a line that is ignored, projections, a blank name, grids, a blank name.
/// It is read as Fortran does: an item's values may run over several lines, and what follows the last of them on its line is dropped.
/// </summary>
internal sealed partial class GridDesc(string[] lines, string file)
{
    private static readonly string[] ProjectionFields = ["GDTYP", "P_ALP", "P_BET", "P_GAM", "XCENT", "YCENT"];
    private static readonly string[] GridFields =
    [
        "projection",
        "XORIG",
        "YORIG",
        "XCELL",
        "YCELL",
        "NCOLS",
        "NROWS",
        "NTHIK",
    ];

    private int _line = 1;

    public static Grid Read(string[] lines, string file, Located<string?> name)
    {
        var reader = new GridDesc(lines, file);
        var (projections, grids) = (
            reader.Section(ProjectionFields, firstNumber: 0),
            reader.Section(GridFields, firstNumber: 1)
        );
        if (grids.Count == 0)
            throw new InputException(
                new Origin(file),
                "The file lists no grids. A GRIDDESC has a first line that is ignored, its projections, a line with ' ', and then its grids."
            );
        string wanted = name.Value
            ?? (
                grids.Count == 1
                    ? grids.GetAt(0).Key
                    : throw new InputException(
                        name.Origin,
                        $"{file} has {grids.Count} grids. Choose one with grid.name: {Wording.List(grids.Keys, 30)}."
                    )
            );
        if (!grids.TryGetValue(wanted, out var grid))
            throw new InputException(
                name.Origin,
                $"{file} has no grid {Wording.Quote(wanted)}. {Wording.Suggest(wanted, grids.Keys)}"
            );

        string projectionName = grid[0].Unquoted();
        if (!projections.TryGetValue(projectionName, out var projection))
            throw new InputException(
                grid[0].Origin,
                $"The grid {wanted} uses the projection {Wording.Quote(projectionName)}, which the file does not define. {Wording.Suggest(projectionName, projections.Keys)}"
            );
        double Real(int i) => grid[i].Real(GridFields[i]);
        return Grid.OfModel(
            ProjectionOf(projection),
            Real(1),
            Real(2),
            Real(3),
            Real(4),
            grid[5].Integer("NCOLS"),
            grid[6].Integer("NROWS"),
            new ModelDomain { GridName = wanted, ProjectionName = projectionName },
            grid[0].Origin
        );
    }

    private static Projection? ProjectionOf(List<FortranValue> values)
    {
        double Real(int i) => values[i].Real(ProjectionFields[i]);
        var (alpha, beta, gamma, centre, origin) = (
            Real(1),
            Real(2),
            Real(3),
            new LonLat(Real(4), Real(5)),
            values[0].Origin
        );
        return values[0].Integer("GDTYP") switch
        {
            1 => null,
            2 => GridFile.Checked(ProjectionKind.Lambert, alpha, beta, gamma, centre, origin),
            6 when Math.Abs(alpha) == 1 => GridFile.Checked(
                ProjectionKind.Polar,
                alpha * Math.Abs(beta),
                alpha * Math.Abs(beta),
                gamma,
                centre,
                origin
            ),
            6 => throw new InputException(
                origin,
                "For a polar stereographic projection, P_ALP must be 1 (north) or -1 (south)."
            ),
            7 => GridFile.Checked(ProjectionKind.Mercator, alpha, alpha, gamma, centre, origin),
            var type => throw new InputException(
                origin,
                $"GDTYP {type} ({NameOf(type)}) is not supported. Use a grid of type 1 (longitude-latitude), 2 (Lambert), 6 (polar stereographic) or 7 (equatorial Mercator)."
            ),
        };
    }

    private static string NameOf(int type) =>
        type switch
        {
            3 => "general Mercator",
            4 => "general stereographic",
            5 => "UTM",
            8 => "transverse Mercator",
            9 => "Albers",
            10 => "Lambert azimuthal",
            11 => "sinusoidal",
            _ => "unknown",
        };

    [GeneratedRegex("""'[^']*'|"[^"]*"|[^\s,]+""")]
    private static partial Regex Token();

    /// <summary>Of two items with one name the first counts. Every item's numbers are checked, since one that is missing shifts all that follow.</summary>
    private OrderedDictionary<string, List<FortranValue>> Section(string[] fields, int firstNumber)
    {
        var items = new OrderedDictionary<string, List<FortranValue>>();
        while (Values(1) is [var heading] && heading.Unquoted() is { Length: > 0 } name)
        {
            if (heading.Text[0] is '!' or '#')
                throw new InputException(
                    heading.Origin,
                    "A comment may stand only on the first line or after an item's values, as in the I/O API. Remove this line."
                );
            var values = Values(fields.Length);
            for (int i = firstNumber; i < values.Count; i++)
                values[i].Real($"{fields[i]} of {Wording.Quote(name)}");
            if (values.Count < fields.Length)
                throw new InputException(
                    heading.Origin,
                    $"The file ends before {fields[values.Count]} of {Wording.Quote(name)}. Its values must follow on the next line: {string.Join(", ", fields)}."
                );
            items.TryAdd(name, values);
        }
        return items;
    }

    /// <summary>Fewer than asked for at the end of the file.</summary>
    private List<FortranValue> Values(int count)
    {
        var values = new List<FortranValue>();
        for (; values.Count < count && _line < lines.Length; _line++)
        {
            for (
                var token = Token().Match(lines[_line]);
                token.Success && values.Count < count;
                token = token.NextMatch()
            )
            {
                var (times, value) = new FortranValue(token.Value, new Origin(file, _line + 1)).Repeated();
                values.AddRange(Enumerable.Repeat(value, Math.Min(times, count - values.Count)));
            }
        }
        return values;
    }
}
