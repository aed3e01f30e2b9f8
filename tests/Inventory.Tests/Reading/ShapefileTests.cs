using System.IO.Compression;
using System.Text;
using Inventory.Diagnostics;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Features;
using NetTopologySuite.IO;
using NetTopologySuite.IO.Esri;

namespace Inventory.Tests.Reading;

/// <summary>Shapefiles and GeoPackages, as NetTopologySuite's writers make them.</summary>
public sealed class ShapefileTests : IDisposable
{
    /// <summary>A square with a lake that has an island: 16 − 4 + 1 square degrees.</summary>
    private const string Lake =
        "MULTIPOLYGON(((0 0, 0 4, 4 4, 4 0, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1)), ((1.5 1.5, 1.5 2.5, 2.5 2.5, 2.5 1.5, 1.5 1.5)))";

    private static readonly string[] Parts = ["a.shp", "a.shx", "a.dbf", "a.cpg"];

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    private void Write(string encoding = "utf-8", string second = "MULTIPOLYGON(((5 0, 5 1, 6 1, 6 0, 5 0)))")
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Feature Row(string wkt, string code, string name) =>
            new(
                new WKTReader().Read(wkt),
                new AttributesTable
                {
                    { "code", code },
                    { "name", name },
                    { "number", 110000.0 },
                }
            );
        Shapefile.WriteAllFeatures(
            [Row(Lake, "A", "北京市"), Row(second, "B", "天津市")],
            _project.Path("a.shp"),
            null,
            Encoding.GetEncoding(encoding)
        );
    }

    private void Zip(params string[] folders)
    {
        using var zip = ZipFile.Open(_project.Path("a.zip"), ZipArchiveMode.Create);
        foreach (var (folder, part) in folders.SelectMany(_ => Parts, (folder, part) => (folder, part)))
            zip.CreateEntryFromFile(_project.Path(part), folder + part.ToUpperInvariant());
    }

    private void Package(params string[] layers)
    {
        using var database = new SqliteConnection($"Data Source={_project.Path("a #1.gpkg")};Pooling=false");
        database.Open();
        using var command = database.CreateCommand();
        command.CommandText =
            """
                PRAGMA journal_mode = WAL;
                CREATE TABLE gpkg_spatial_ref_sys AS SELECT 4326 srs_id, 'EPSG' organization, 4326 organization_coordsys_id, 'undefined' definition;
                CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
                """
            + string.Concat(
                layers.Select(layer =>
                    $"INSERT INTO gpkg_geometry_columns VALUES ('{layer}', 'geom', 4326); CREATE TABLE [{layer}] AS SELECT $shape geom, '{layer}' name, 110000.0 number;"
                )
            );
        command.Parameters.AddWithValue("$shape", new GeoPackageGeoWriter().Write(new WKTReader().Read(Lake)));
        command.ExecuteNonQuery();
    }

    private void Patch(string file, int at, params byte[] bytes)
    {
        using var stream = File.OpenWrite(_project.Path(file));
        stream.Position = at;
        stream.Write(bytes);
    }

    [Fact]
    public void A_Shapefile_gives_its_shapes_and_attributes_and_every_part_is_recorded()
    {
        Write();
        var feature = _project.ReadShapes("a.shp")[0];
        Assert.Equal(
            (13.0, true, "北京市", "110000"),
            (feature.Geometry!.Area, feature.Geometry.IsValid, feature["name"], feature["NUMBER"])
        );
        _project.Replacing("regions.geojson", "a.shp").Build().Succeeded();
        Assert.All(Parts, part => Assert.Contains($"\"{part}\"", _project["out/run.json"]));
    }

    [Fact]
    public void The_encoding_comes_from_the_recipe_the_cpg_or_the_bytes_and_is_never_replaced_silently()
    {
        Write("gb18030");
        var problems = new ProblemList();
        Assert.Equal("北京市", _project.With("a.cpg", "936\r\n").ReadShapes("a.shp", problems)[0]["name"]);
        Places.Refused(
            () => _project.With("a.cpg", "UTF-8").ReadShapes("a.shp"),
            "a.dbf, feature 1",
            "not valid utf-8"
        );
        Assert.Equal("北京市", _project.ReadShapes("a.shp", problems, encoding: "gbk")[0]["name"]);
        Assert.Empty(problems.ToList());
        File.Delete(_project.Path("a.cpg"));
        Patch("a.dbf", 29, 0x57);
        Assert.Equal("天津市", _project.ReadShapes("a.shp", problems)[1]["name"]);
        Assert.Contains("was read as gb18030", Assert.Single(problems.ToList()).Message);
    }

    [Fact]
    public void A_self_crossing_ring_is_kept_for_repair_and_a_deleted_row_is_left_out()
    {
        Write(second: "MULTIPOLYGON(((5 0, 6 1, 6 0, 5 1, 5 0)))");
        Assert.Contains(
            "a.shp, feature 2: The polygon of B is invalid (self-intersection at lon 5.5, lat 0.5)",
            _project.Replacing("regions.geojson", "a.shp").Validate().Succeeded().Error
        );
        Patch("a.dbf", BitConverter.ToUInt16(File.ReadAllBytes(_project.Path("a.dbf")), 8), (byte)'*');
        Assert.Equal("B", Assert.Single(_project.ReadShapes("a.shp"))["code"]);
        File.Delete(_project.Path("a.dbf"));
        Places.Refused(() => _project.ReadShapes("a.shp"), "(.dbf) is missing");
    }

    [Fact]
    public void A_zip_with_several_Shapefiles_needs_a_layer()
    {
        Write();
        Zip("level/one-", "level/two-", "__MACOSX/._");
        Places.Refused(() => _project.ReadShapes("a.zip"), "has 2 layers", "one-A, two-A");
        Assert.Equal(13, _project.ReadShapes("a.zip", layer: "two-a")[0].Geometry!.Area);
    }

    [Fact]
    public void A_GeoPackage_gives_the_chosen_layer_and_is_left_as_it_was()
    {
        Package("roads", "our \"regions\"");
        string[] before = Directory.GetFiles(_project.Folder);
        Places.Refused(() => _project.ReadShapes("a #1.gpkg"), "has 2 layers");
        Places.Refused(() => _project.ReadShapes("a #1.gpkg", layer: "road"), "Did you mean \"roads\"?");
        var feature = Assert.Single(_project.ReadShapes("a #1.gpkg", layer: "our \"regions\""));
        Assert.Equal((13.0, "our \"regions\"", "110000"), (feature.Geometry!.Area, feature["name"], feature["number"]));
        Assert.Equal(before, Directory.GetFiles(_project.Folder));
    }

    [Theory]
    [InlineData("a.shp", "a.shp")]
    [InlineData("a.shx", "a.shp")]
    [InlineData("a.dbf", "a.shp")]
    [InlineData("a.zip", "a.zip")]
    [InlineData("a #1.gpkg", "a #1.gpkg")]
    public void A_damaged_file_is_read_or_refused(string damaged, string named)
    {
        Write();
        Zip("");
        Package("regions");
        var random = new Random(1);
        byte[] original = File.ReadAllBytes(_project.Path(damaged));
        int[] used =
        [
            .. Enumerable
                .Range(0, original.Length)
                .Where(i => original.Length < 2000 || original[i] != 0 || original[Math.Max(0, i - 3)] != 0),
        ];
        for (int i = 0; i < 400; i++)
        {
            byte[] bytes = [.. original];
            bytes[used[random.Next(used.Length)]] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(_project.Path(damaged), i % 8 == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            Places.ReadOrRefusedWithAPlace(() => _project.ReadShapes(named));
        }
    }
}
