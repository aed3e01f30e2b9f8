using System.Globalization;
using System.Text;
using Inventory.Formats.Csv;
using Inventory.Quantities;
using nietras.SeparatedValues;

namespace Inventory.Export.Smoke;

/// <summary>SMOKE's flat inventory file. Its columns go by position, and its masses are short tons.</summary>
internal sealed class Ff10File
{
    private const double MetresPerFoot = 0.3048;
    private const int LongestFacilityName = 40;

    private const string NonpointColumns =
        "country_cd region_cd tribal_code census_tract_cd shape_id scc emis_type poll ann_value ann_pct_red "
        + "control_ids control_measures current_cost cumulative_cost projection_factor reg_codes "
        + "calc_method calc_year date_updated data_set_id";

    private const string PointColumns =
        "country_cd region_cd tribal_code facility_id unit_id rel_point_id process_id "
        + "agy_facility_id agy_unit_id agy_rel_point_id agy_process_id scc poll ann_value ann_pct_red "
        + "facility_name erptype stkhgt stkdiam stktemp stkflow stkvel naics longitude latitude ll_datum "
        + "horiz_coll_mthd design_capacity design_capacity_units reg_codes fac_source_type unit_type_code "
        + "control_ids control_measures current_cost cumulative_cost projection_factor submitter_id calc_method "
        + "data_set_id facil_category_code oris_facility_code oris_boiler_id ipm_yn calc_year date_updated "
        + "fug_height fug_width_xdim fug_length_ydim fug_angle zipcode annual_avg_hours_per_year";

    private static readonly string[] Months = "jan feb mar apr may jun jul aug sep oct nov dec".Split(' ');
    private static readonly Ff10File Nonpoint = new("FF10_NONPOINT", NonpointColumns);
    private static readonly Ff10File Point = new("FF10_POINT", PointColumns);

    private readonly string _format;

    /// <summary>Those before the monthly values.</summary>
    private readonly string[] _leadingColumns;

    /// <summary>Those after the monthly values, which are left blank.</summary>
    private readonly string[] _trailingColumns = [.. Months.Select(month => month + "_pctred"), "comment"];

    private Ff10File(string format, string leadingColumns)
    {
        _format = format;
        _leadingColumns = leadingColumns.Split(' ');
    }

    public string Name => _format.ToLowerInvariant() + ".csv";

    public static Ff10File For(Ff10Source source) => source.Position is null ? Nonpoint : Point;

    /// <summary>Each position is a facility, each of its heights a release point, and each SCC a process.</summary>
    public void Write(Stream stream, string country, int year, IEnumerable<Ff10Row> rows)
    {
        string header =
            FormattableString.Invariant($"#FORMAT={_format}\n#COUNTRY={country}\n#YEAR={year}\n")
            + "#DESC Short tons in the year and in each month\n";
        stream.Write(Encoding.ASCII.GetBytes(header));

        string[] columns = [.. _leadingColumns, .. Months.Select(month => month + "_value"), .. _trailingColumns];
        using var csv = new CsvWriter(stream, columns);
        foreach (var (index, facility) in rows.GroupBy(row => row.Source.Position).Index())
        {
            var heights = facility.Select(row => row.Source.Height).Distinct().ToList();
            foreach (var row in facility)
            {
                int releasePoint = heights.IndexOf(row.Source.Height) + 1;
                WriteRow(csv, row, country, year, facility: index + 1, releasePoint);
            }
        }
    }

    /// <summary>The mass on each line of a written file.</summary>
    public IEnumerable<Ff10Mass> Read(Stream stream)
    {
        int pollutant = Array.IndexOf(_leadingColumns, "poll");
        int annual = Array.IndexOf(_leadingColumns, "ann_value");

        using var text = new StreamReader(stream, leaveOpen: true);
        while (text.Peek() == '#')
            text.ReadLine();

        using var reader = Sep.New(',').Reader().From(text);
        while (reader.MoveNext())
        {
            string[] fields = reader.Current[..].ToStringsArray();
            var months = fields.Skip(_leadingColumns.Length).Take(Months.Length);
            yield return new Ff10Mass(fields[pollutant], KgOf(fields[annual]), months.Sum(KgOf));
        }
    }

    private void WriteRow(CsvWriter csv, Ff10Row row, string country, int year, int facility, int releasePoint)
    {
        var source = row.Source;
        foreach (string column in _leadingColumns)
        {
            // SMOKE keeps 16 characters of a height or a coordinate, so those are rounded.
            _ = column switch
            {
                "country_cd" => csv.Text(country),
                "region_cd" => csv.Text(source.Region),
                "scc" or "process_id" => csv.Text(source.Scc),
                "poll" => csv.Text(row.Pollutant),
                "ann_value" => csv.Number(row.Kg / UnitWords.ShortTonKg),
                "calc_year" => csv.Number(year),
                "facility_id" => csv.Number(facility),
                "unit_id" => csv.Number(1),
                "rel_point_id" => csv.Number(releasePoint),
                "facility_name" => csv.Text(FacilityName(row.Sector)),
                "stkhgt" when source.Height is { } metres => csv.Number(Math.Round(metres / MetresPerFoot, 4)),
                "longitude" when source.Position is { } at => csv.Number(Math.Round(Within180(at.Lon), 8)),
                "latitude" when source.Position is { } at => csv.Number(Math.Round(at.Lat, 8)),
                _ => csv.Number(null),
            };
        }

        foreach (double kg in row.MonthlyKg)
            csv.Number(kg / UnitWords.ShortTonKg);
        foreach (string _ in _trailingColumns)
            csv.Number(null);
        csv.EndRow();
    }

    private static double Within180(double longitude) => Math.IEEERemainder(longitude, 360);

    private static double KgOf(string tons) => double.Parse(tons, CultureInfo.InvariantCulture) * UnitWords.ShortTonKg;

    /// <summary>SMOKE parts fields at blanks and semicolons too, takes ! for a comment, and keeps 40 bytes.</summary>
    private static string FacilityName(string sector)
    {
        var plain = Folding.Id(sector).Take(LongestFacilityName).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_');
        return string.Concat(plain).Trim('_');
    }
}
