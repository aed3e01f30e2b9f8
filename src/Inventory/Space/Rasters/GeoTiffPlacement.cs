using Inventory.Diagnostics;
using Inventory.Formats.Tiff;

namespace Inventory.Space.Rasters;

/// <summary>Where a GeoTIFF's pixels lie, by its keys and its tie point or matrix.</summary>
internal sealed record GeoTiffPlacement(RasterAxes Axes, bool StartsInNorth)
{
    private const int ModelTypeKey = 1024;
    private const int RasterTypeKey = 1025;
    private const int AngularUnitKey = 2054;
    private const int ProjectedSystemKey = 3072;

    // Values of those keys.
    private const int Geographic = 2;
    private const int PixelIsPoint = 2;
    private const int Degree = 9102;
    private const int SupplierDegree = 9122;
    private const int UserDefined = 32767;

    /// <summary>A tie point is a column, a row and a level, then their x, y and z.</summary>
    private const int TiePointLength = 6;

    /// <summary>The matrix is 4 × 4, by rows, and turns a column and a row into x and y.</summary>
    private const int MatrixLength = 16;

    /// <summary>In pixels, from one side of the image to the other.</summary>
    private const double MostSkew = 1e-6;

    public static GeoTiffPlacement Of(TiffDirectoryReader tags, TiffImageSize image)
    {
        var keys = ReadKeys(tags);
        CheckIsInDegrees(tags, keys);

        var anchor = ReadAnchor(tags, image);
        if (anchor.XStep < 0)
            throw RasterError.NeedsWarping(tags.FileName, "is mirrored, from east to west");

        bool anchorsCentre = keys.GetValueOrDefault(RasterTypeKey) == PixelIsPoint;
        double withinPixel = anchorsCentre ? PixelEdges.AtCentre : PixelEdges.AtEdge;
        double[] lon = PixelEdges.FromStep(anchor.X, anchor.Column + withinPixel, anchor.XStep, image.Width);
        double[] lat = PixelEdges.FromStep(anchor.Y, anchor.Row + withinPixel, anchor.YStep, image.Height);
        return new GeoTiffPlacement(RasterAxes.OnGlobe(lon, lat, tags.FileName), StartsInNorth: anchor.YStep < 0);
    }

    /// <summary>
    /// The keys that hold their own value. After a header of four numbers, each key is its id,
    /// the tag that holds its value (0 for none), a count and the value.
    /// </summary>
    private static Dictionary<double, double> ReadKeys(TiffDirectoryReader tags)
    {
        var keys = new Dictionary<double, double>();
        foreach (double[] key in tags.Numbers(TiffTag.GeoKeys).Chunk(4).Skip(1))
        {
            if (key is [var id, 0, _, var value])
                keys[id] = value;
        }
        return keys;
    }

    private static void CheckIsInDegrees(TiffDirectoryReader tags, Dictionary<double, double> keys)
    {
        bool isGeographic = keys.TryGetValue(ModelTypeKey, out double modelType)
            ? modelType == Geographic
            : !keys.ContainsKey(ProjectedSystemKey);
        if (!isGeographic)
            throw Projected(tags, keys.GetValueOrDefault(ProjectedSystemKey));

        double angularUnit = keys.GetValueOrDefault(AngularUnitKey, Degree);
        if (angularUnit is not (Degree or SupplierDegree or UserDefined))
            throw RasterError.NeedsWarping(tags.FileName, "has angles that are not in degrees");
    }

    private static InputException Projected(TiffDirectoryReader tags, double epsgCode)
    {
        string citation = tags.Text(TiffTag.GeoText).Split('|')[0];
        string title = citation.Replace("PCS Name = ", "", StringComparison.Ordinal);

        string fault = "is projected";
        if (title.Length > 0)
            fault += $", in {Wording.Quote(title)}";
        if (epsgCode is > 0 and < UserDefined)
            fault += $" (EPSG:{epsgCode})";
        return RasterError.NeedsWarping(tags.FileName, fault);
    }

    private static Anchor ReadAnchor(TiffDirectoryReader tags, TiffImageSize image)
    {
        double[] ties = tags.Numbers(TiffTag.TiePoints);
        double[] scale = tags.Numbers(TiffTag.PixelScale);
        double[] matrix = tags.Numbers(TiffTag.Transformation);
        if (ties.Length >= TiePointLength && scale.Length >= 2)
            return new Anchor(Column: ties[0], Row: ties[1], X: ties[3], Y: ties[4], XStep: scale[0], YStep: -scale[1]);

        if (matrix.Length == MatrixLength)
            return AnchorOfMatrix(matrix, image) ?? throw RasterError.NeedsWarping(tags.FileName, "is rotated");

        if (ties.Length > TiePointLength)
            throw RasterError.NeedsWarping(tags.FileName, "is placed by control points");

        throw RasterError.In(
            tags.FileName,
            "This TIFF does not say where it lies. "
                + "If a .tfw or .aux.xml file does, join them with: gdal_translate IN OUT.tif"
        );
    }

    /// <summary>Null if the image is rotated.</summary>
    private static Anchor? AnchorOfMatrix(double[] matrix, TiffImageSize image)
    {
        var anchor = new Anchor(Column: 0, Row: 0, X: matrix[3], Y: matrix[7], XStep: matrix[0], YStep: matrix[5]);
        double xSkew = Math.Abs(matrix[1] * image.Height);
        double ySkew = Math.Abs(matrix[4] * image.Width);
        bool isUpright = xSkew <= MostSkew * Math.Abs(anchor.XStep) && ySkew <= MostSkew * Math.Abs(anchor.YStep);
        return isUpright ? anchor : null;
    }

    /// <summary>A place in the image, its coordinates, and what they gain with each column and row.</summary>
    private sealed record Anchor(double Column, double Row, double X, double Y, double XStep, double YStep);
}
