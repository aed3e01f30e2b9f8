using System.Text;

namespace Inventory.Tests.Reading;

/// <summary>Each form holds 1234.5 t of coal in A, which at 2 g/kg is 2469 kg of EC.</summary>
public class TableFormTests
{
    private const string Head = "region,year,sector,fuel,value,unit\n",
        Semi = "region;year;sector;fuel;value;unit\n";

    private static Project Table(string text, string options = "") =>
        new Project()
            .With("activity.csv", text)
            .Replacing(
                "[\"activity.csv\"]",
                $"[{{ file = \"activity.csv\"{(options.Length > 0 ? ", " : "")}{options} }}]"
            );

    [Theory]
    [InlineData("region,year,sector,fuel,value,unit\r\nA,2014,homes,coal,1234.5,t\r\n")]
    [InlineData("region,year,sector,fuel,value,unit\rA,2014,homes,coal,1234.5,t")]
    [InlineData("region\tyear\tsector\tfuel\tvalue\tunit\nA\t2014\thomes\tcoal\t1,234.5\tt\n")]
    [InlineData("sep=;\n" + Semi + "A;2014;homes;coal;1234,5;t\n")]
    [InlineData(Semi + "A;2014;homes;coal;1.234,5;t\n")]
    [InlineData(Semi + "A;2014;homes;coal;1\u202f234,5;t\n")]
    [InlineData(Semi + "A;2014;homes;coal;1'234.5;t\n")]
    [InlineData(Semi + "A;2014;homes;coal;1.234;t\nA;2014;shops;coal;0,5;t\n")]
    [InlineData(Head + "A,2014,homes,coal,\"12,34,500\",kg\n")]
    [InlineData(Head + "Ａ,２０１４,homes,coal,１２３４．５,ｔ\n")]
    [InlineData(Head + "A,२०१४,homes,coal,१२३४.५,t\n")]
    [InlineData(Head + "A,2014.0,homes,Coal,1.2345E+03,t\n")]
    [InlineData(
        " Unit , VALUE,  Fuel,remark,Sector,Year,\u00a0Region\n t , 1234.5 , \"coal\" ,\"two\nlines\",homes,2014, A \n"
    )]
    [InlineData(
        "Table 7, household coal\n\n,,,,,,,\n,region,year,,sector,fuel,value,unit\n\n,A,2014,,homes,coal,1234.5,t\n,,,,,,,\nSource: the yearbook, page 4\n* estimated\n"
    )]
    [InlineData(Head + "A,2014,homes,coal,1234,t\n" + Head + "# a second page\nA,2014,shops,coal,0.5,t\n")]
    [InlineData("地区,年份,部门,燃料,数值（万吨）\nA,2014年,homes,coal,0.12345\n")]
    [InlineData("Entidad;Año;Sector;Combustible;Valor;Unidad\nA;2014;homes;coal;1,2345;miles de toneladas\n")]
    [InlineData("单位：万吨\nregion,year,sector,fuel,value\nA,2014,homes,coal,0.12345\n注：估计值\n")]
    [InlineData("region,sector,fuel,unit,2013,2014\nA,homes,coal,t,9,1234.5\n")]
    [InlineData("region,year,sector,Coal (kt),Total (kt)\nA,2014,homes,1.2345,1.2345\n")]
    [InlineData("region,year,sector,coal\n,,,10^4 t\nA,2014,homes,0.12345\n")]
    [InlineData(",2013,2014\nAlpha,9,1234.5\n", "constants = { sector = \"homes\", fuel = \"coal\", unit = \"t\" }")]
    [InlineData(
        "Name,Chinese,coal\nAlpha,甲,1234.5\n",
        "wide = \"fuel\", ignore = [\"Chinese\"], columns = { region = \"Name\" }, constants = { sector = \"homes\", year = 2014, unit = \"t\" }"
    )]
    [InlineData(Semi + "A;2014;homes;coal;1.234;t\nA;2014;shops;coal;500;kg\n", "decimal = \",\"")]
    [InlineData(Head + "A,2014,homes,coal,1234.5,t\nB,2014,homes,coal,-,t\n", "symbols = { \"-\" = \"NO\" }")]
    [InlineData(Head + "全国,2014,homes,coal,1.2345,kt\nA,2014,homes,coal,1234.5,t\nTotal,,,,1234.5,\n")]
    public void A_table_as_it_is_really_saved_gives_the_clean_result_and_no_warning(string text, string options = "")
    {
        using var project = Table(text, options);
        Near.Equal(2469, project.Kg());
        Assert.Empty(project.Compile().Warnings);
    }

    [Theory]
    [InlineData(Semi + "A;2014;homes;coal;1.234;t\n", "line 2, column value", "could be 1.234 or 1234")]
    [InlineData(Head + "A,2014,homes,coal,\"1,234\",t\n", "line 2, column value", "could be 1234 or 1.234")]
    [InlineData(
        "region,year,sector,fuel,unit,value\nA,2014,homes,coal,t,1,234\n",
        "line 2",
        "more cells than the header"
    )]
    [InlineData(Head + "A,2014,homes,coal,-5,t\n", "line 2, column value", "is negative")]
    [InlineData(Head + "A,2014,homes,coal,NaN,t\n", "line 2, column value", "not a finite number")]
    [InlineData(Head + "A,2014,homes,coal,1e999,t\n", "line 2, column value", "not a finite number")]
    [InlineData(Head + "A,2014,homes,coal,Infinity,t\n", "line 2, column value", "not a finite number")]
    [InlineData(Head + "A,2014,homes,coal,\"12,34.5\",t\n", "line 2, column value", "not a finite number")]
    [InlineData(Head + "A,2014,homes,coal,#REF!,t\n", "line 2, column value", "formula error #REF!")]
    [InlineData(Head + "A,2014,#N/A,coal,1,t\n", "line 2, column sector", "formula error #N/A")]
    [InlineData(Head + "A,2014,homes,coal,—,t\n", "line 2, column value", "symbols = ")]
    [InlineData(Head + "A,2014,homes,coal,5%,t\n", "line 2, column value", "is a percentage")]
    [InlineData(
        Head + "A,2014,homes,coal,1,t\n,2014,shops,coal,1,t\n",
        "line 3, column region",
        "does not repeat the cell above"
    )]
    [InlineData(
        Head + "A,2014,homes,coal,1,t\nAlpha,2014,Homes,coal,2,t\n",
        "line 3",
        "also stands in activity.csv, line 2"
    )]
    [InlineData(Head + "A,2014,homes,5\" coal,1,t\nB,2014,homes,6\" coal,1,t\n", "line 2", "quotation mark")]
    [InlineData(Head + "A,2014/15,homes,coal,1,t\n", "line 2, column year", "not a year")]
    [InlineData(Head + "A,2014,homes,coal,1,104 t\n", "line 2, column unit", "lost a superscript")]
    [InlineData("region,year,sector,fuel,value (kt),unit\nA,2014,homes,coal,1,t\n", "line 2", "but the header")]
    [InlineData("region,year,sector,fuel,value\nA,2014,homes,coal,1\n", "line 1", "No unit is given")]
    [InlineData("region,year,sector,fuel,value,Value,unit\nA,2014,homes,coal,1,2,t\n", "line 1", "both headed value")]
    [InlineData("region,year,sectr,fuel,value,unit\nA,2014,homes,coal,1,t\n", "line 1", "Did you mean \"sectr\"?")]
    [InlineData("<html><table></table></html>", "activity.csv", "web page")]
    [InlineData("", "activity.csv", "empty")]
    public void What_is_ambiguous_or_wrong_is_refused_where_it_stands(string text, string place, string cause)
    {
        using var project = Table(text);
        project.Validate().Refused(place, cause);
    }

    [Theory]
    [InlineData(
        Head + "A,2014,homes,coal,1234.5,t\nChina,2014,homes,coal,1300,t\n",
        "line 3: The total here is 1300, but its rows add up to 1234.5"
    )]
    [InlineData(
        Head + "A,2014,homes,coal,1234.5,t\nFigures are provisional\n",
        "line 3: \"Figures are provisional\" was passed over as a footnote"
    )]
    [InlineData(
        "region,sector,fuel,unit,2014\nA,homes,coal,t,1234.5\nB,homes,coal,t,\n",
        "line 3, column 2014: The value is blank"
    )]
    [InlineData(
        "region,year,sector,fuel,tecnology,value,unit\nA,2014,homes,coal,x,1234.5,t\n",
        "If it is technology, rename it"
    )]
    public void What_is_not_counted_is_said(string text, string warning)
    {
        using var project = Table(text).Replacing("[factors]", "total = \"China\"\n[factors]");
        Near.Equal(2469, project.Kg());
        Assert.Contains(warning, project.Validate().Error);
    }

    [Theory]
    [InlineData("utf-8", true, "北京", "原煤")]
    [InlineData("utf-8", false, "México", "leña")]
    [InlineData("utf-8", false, "A", "вода")]
    [InlineData("utf-16", true, "北京", "原煤")]
    [InlineData("utf-16", false, "北京", "原煤")]
    [InlineData("utf-16BE", true, "काठमाडौं", "दाउरा")]
    [InlineData("gb18030", false, "北京", "coal")]
    [InlineData("gb18030", false, "A", "原煤")]
    [InlineData("windows-1252", false, "México", "coal")]
    [InlineData("windows-1252", false, "Yucatán", "carbón")]
    public void The_encoding_of_even_a_two_line_file_is_found(string name, bool mark, string region, string fuel)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var encoding = Encoding.GetEncoding(name);
        using var project = new Project()
            .With(
                "regions.geojson",
                Project.Regions(("A", region, Project.Box(0, 0, 1, 1)), ("B", "Beta", Project.Box(1, 0, 2, 1)))
            )
            .With("factors.csv", $"{Project.FactorHeader}{fuel},EC,2,g/kg\n");
        File.WriteAllBytes(
            project.Path("activity.csv"),
            [
                .. mark ? encoding.GetPreamble() : [],
                .. encoding.GetBytes($"{Head}{region},2014,homes,{fuel},1234.5,t\r\n"),
            ]
        );
        var total = Assert.Single(project.Compile().Totals());
        Assert.Equal(("A", fuel, 2469), (total.Region, total.Fuel, total.EmissionKg));
    }

    [Fact]
    public void An_encoding_that_cannot_be_told_must_be_stated()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var project = new Project().With("factors.csv", Project.FactorHeader + "уголь,EC,2,g/kg\n");
        File.WriteAllBytes(
            project.Path("activity.csv"),
            Encoding.GetEncoding(1251).GetBytes(Head + "A,2014,homes,уголь,1234.5,t\n")
        );
        project.Validate().Refused("activity.csv, line 2", "state its encoding");
        Near.Equal(2469, project.Adding("[tables]\nencoding = \"windows-1251\"").Kg());
    }

    [Fact]
    public void Parquet_written_by_DuckDB_is_a_table()
    {
        using var project = new Project().Replacing("activity.csv", "activity.parquet");
        Duck.Rows(
            $"COPY (SELECT 'A' AS region, 2014::BIGINT AS year, 'homes' AS sector, 'coal' AS fuel, NULL::VARCHAR AS technology, 1.234::DECIMAL(9, 3) AS value, 0.1::FLOAT AS sd, 'kt' AS unit) TO '{project.Path("activity.parquet")}'"
        );
        Near.Equal(2468, project.Kg());
    }

    [Fact]
    public void An_sd_in_percent_is_relative_and_a_percentage_in_a_percent_unit_counts_once()
    {
        using var project = new Project().With(
            "factors.csv",
            "fuel,pollutant,value,unit,sd\ncoal,PM2.5,10,g/kg,25%\ncoal,EC,40%,% PM2.5,5%\n"
        );
        Near.Equal(40_000, project.Kg());
        Assert.Equal([5, 2.5], project.Compile().Compilation.Ledger.Entries[0].Rates.Select(r => r.Factor!.Spread!.Sd));
    }

    [Fact]
    public void A_symbol_for_a_notation_key_holds_in_tables_of_points_and_surrogates_too()
    {
        using var project = new Project()
            .With("towns.csv", "lon,lat,people\n0.25,0.25,7\n0.75,0.75,-\n")
            .With("people.csv", "year,value\n2014,50\n2015,-\n2016,55\n")
            .Replacing("year = 2014", "year = 2016")
            .Replacing("[factors]", "fill = \"surrogate\"\nsurrogate = \"people.csv\"\n[factors]")
            .Adding(
                "[tables]\nsymbols = { \"-\" = \"NE\" }\n[[proxies]]\nsectors = \"homes\"\nfile = \"towns.csv\"\nweight = \"people\""
            );
        var cell = Assert.Single(project.Cells());
        Assert.Equal((0, 0), cell.Key);
        Near.Equal(20_000 * 55 / 50, cell.Value);
    }
}
