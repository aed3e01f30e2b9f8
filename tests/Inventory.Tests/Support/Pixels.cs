using Inventory.Space.Rasters;

namespace Inventory.Tests;

internal static class Pixels
{
    /// <summary>Selections are written as "sector:sum time:3".</summary>
    public static Raster Open(
        string path,
        string? variable = null,
        int year = 2014,
        string select = "",
        bool flux = false,
        double? noData = null
    ) =>
        RasterFile.Open(
            path,
            Path.GetFileName(path),
            new RasterChoice(
                variable,
                year,
                noData,
                select
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(pair => pair.Split(':'))
                    .ToDictionary(pair => pair[0], pair => pair[1]),
                flux
            )
        );

    public static double[] All(this Raster raster) => raster.Window(0, raster.Lat.Count, 0, raster.Lon.Count);

    public static double[] Window(this Raster raster, int firstRow, int rows, int firstColumn, int columns)
    {
        double[] values = new double[rows * columns];
        Array.Fill(values, double.NaN);
        raster.Read(firstRow, rows, firstColumn, columns, values);
        return values;
    }

    /// <summary>Changes a few bytes or cuts the file short, many times over, and counts the refusals. Any other exception fails the test.</summary>
    public static int Refusals(byte[] whole, string path, int tries)
    {
        var random = new Random(1);
        int refused = 0;
        for (int i = 0; i < tries; i++)
        {
            byte[] bytes = whole[..(i % 5 == 0 ? random.Next(whole.Length) : whole.Length)];
            for (int changes = i % 5; changes > 0; changes--)
                bytes[random.Next(i % 2 == 0 ? bytes.Length : Math.Min(bytes.Length, 400))] = (byte)(
                    random.Next(3) switch
                    {
                        0 => 0,
                        1 => 255,
                        _ => random.Next(256),
                    }
                );
            File.WriteAllBytes(path, bytes);
            try
            {
                using var raster = Open(path);
                raster.Window(0, Math.Min(raster.Lat.Count, 50), 0, Math.Min(raster.Lon.Count, 50));
            }
            catch (InputException)
            {
                refused++;
            }
        }
        return refused;
    }
}
