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

    private static readonly string[] Months = "jan feb mar apr may jun jul aug sep oct nov dec".Split(' ');

    private readonly string _format;
    private readonly string[] _columns;

    private Ff10File(string format, string columns) =>
        (_format, _columns) = (
            format,
            [
                .. columns.Split(' '),
                .. Months.Select(m => m + "_value"),
                .. Months.Select(m => m + "_pctred"),
                "comment",
            ]
        );

    public static Ff10File Nonpoint { get; } =
        new(
            "FF10_NONPOINT",
            "country_cd region_cd tribal_code census_tract_cd shape_id scc emis_type poll ann_value ann_pct_red control_ids control_measures current_cost cumulative_cost "
                + "projection_factor reg_codes calc_method calc_year date_updated data_set_id"
        );

    public static Ff10File Point { get; } =
        new(
            "FF10_POINT",
            "country_cd region_cd tribal_code facility_id unit_id rel_point_id process_id agy_facility_id agy_unit_id agy_rel_point_id agy_process_id scc poll ann_value ann_pct_red "
                + "facility_name erptype stkhgt stkdiam stktemp stkflow stkvel naics longitude latitude ll_datum horiz_coll_mthd design_capacity design_capacity_units reg_codes "
                + "fac_source_type unit_type_code control_ids control_measures current_cost cumulative_cost projection_factor submitter_id calc_method data_set_id facil_category_code "
                + "oris_facility_code oris_boiler_id ipm_yn calc_year date_updated fug_height fug_width_xdim fug_length_ydim fug_angle zipcode annual_avg_hours_per_year"
        );

    public string Name => _format.ToLowerInvariant() + ".csv";

    /// <summary>Each position is a facility, each of its heights a release point, and each SCC a process.</summary>
    public void Write(Stream stream, string country, int year, IEnumerable<Ff10Row> rows)
    {
        stream.Write(
            Encoding.ASCII.GetBytes(
                FormattableString.Invariant(
                    $"#FORMAT={_format}\n#COUNTRY={country}\n#YEAR={year}\n#DESC Short tons in the year and in each month\n"
                )
            )
        );
        using var csv = new CsvFile(stream, _columns);
        int january = Array.IndexOf(_columns, "jan_value");
        foreach (var (facility, place) in rows.GroupBy(r => r.Source.Position).Index())
        {
            List<double?> heights = [.. place.Select(r => r.Source.Height).Distinct()];
            foreach (var row in place)
            {
                var (region, scc, position, height) = row.Source;
                foreach (var (i, column) in _columns.Index())
                {
                    // SMOKE keeps 16 characters of a height or a coordinate, so those are rounded.
                    _ = column switch
                    {
                        "country_cd" => csv.Text(country),
                        "region_cd" => csv.Text(region),
                        "scc" or "process_id" => csv.Text(scc),
                        "poll" => csv.Text(row.Pollutant),
                        "ann_value" => csv.Number(row.Kg / UnitWords.ShortTonKg),
                        "calc_year" => csv.Number(year),
                        "facility_id" => csv.Number(facility + 1),
                        "unit_id" => csv.Number(1),
                        "rel_point_id" => csv.Number(heights.IndexOf(height) + 1),
                        "facility_name" => csv.Text(Plain(row.Sector)),
                        "stkhgt" => csv.Number(height is { } metres ? Math.Round(metres / MetresPerFoot, 4) : null),
                        "longitude" => csv.Number(Math.Round(Math.IEEERemainder(position!.Value.Lon, 360), 8)),
                        "latitude" => csv.Number(Math.Round(position!.Value.Lat, 8)),
                        _ => csv.Number(
                            i >= january && i < january + 12 ? row.MonthlyKg[i - january] / UnitWords.ShortTonKg : null
                        ),
                    };
                }
                csv.EndRow();
            }
        }
    }

    /// <summary>The kilograms on each line of a written file: of the year, and of its months together.</summary>
    public IEnumerable<(string Pollutant, double Kg, double MonthsKg)> Read(Stream stream)
    {
        var (pollutant, annual, january) = (
            Array.IndexOf(_columns, "poll"),
            Array.IndexOf(_columns, "ann_value"),
            Array.IndexOf(_columns, "jan_value")
        );
        static double Kg(string tons) => double.Parse(tons, CultureInfo.InvariantCulture) * UnitWords.ShortTonKg;
        using var text = new StreamReader(stream, leaveOpen: true);
        while (text.Peek() == '#')
            text.ReadLine();
        using var reader = Sep.New(',').Reader().From(text);
        while (reader.MoveNext())
        {
            string[] fields = reader.Current[..].ToStringsArray();
            yield return (fields[pollutant], Kg(fields[annual]), fields.Skip(january).Take(12).Sum(Kg));
        }
    }

    /// <summary>SMOKE parts fields at blanks and semicolons too, takes ! for a comment, and keeps 40 bytes.</summary>
    private static string Plain(string text) =>
        string.Concat(Folding.Id(text).Take(40).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '_')).Trim('_');
}
