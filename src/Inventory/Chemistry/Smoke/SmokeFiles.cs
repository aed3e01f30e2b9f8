using Inventory.Accounting;
using Inventory.Formats.Text;

namespace Inventory.Chemistry.Smoke;

/// <summary>Reads SMOKE's GSPRO, GSREF and GSCNV.</summary>
internal static class SmokeFiles
{
    private const double SmallestDivisor = 1e-9;

    // Places in a line of GSREF. Those between the two are for a MACT code, a SIC and a facility.
    private const int RegionField = 3;
    private const int WeightField = 12;

    public static List<SmokeSplit> ReadGspro(byte[] bytes, InputAccount file) => Read(bytes, file, SplitOf);

    public static List<SmokeReference> ReadGsref(byte[] bytes, InputAccount file) => Read(bytes, file, ReferenceOf);

    public static List<SmokeConversion> ReadGscnv(byte[] bytes, InputAccount file) => Read(bytes, file, ConversionOf);

    private static List<T> Read<T>(byte[] bytes, InputAccount file, Func<SmokeLine, T?> read)
        where T : class
    {
        var results = new List<T>();
        int number = 0;
        bool hasLines = false;
        foreach (var raw in TextDecoding.OfCodes(bytes).AsSpan().EnumerateLines())
        {
            number++;
            if (SmokeLine.Parse(raw.ToString(), new Origin(file.File, number)) is not { } line)
                continue;

            hasLines = true;
            if (read(line with { Row = file.Add(number) }) is { } result)
                results.Add(result);
        }

        if (hasLines)
            return results;

        throw new InputException(
            new Origin(file.File),
            "The file has no lines but comments. Check that it is the right one."
        );
    }

    private static SmokeSplit SplitOf(SmokeLine line)
    {
        line.Require(6, "GSPRO has a profile, a pollutant, a species, a split factor, a divisor and a mass fraction");
        double split = line.Number(3);
        double divisor = line.Number(4);
        double massFraction = line.Number(5);
        if (divisor <= SmallestDivisor)
            throw new InputException(line.Origin, "The divisor, in field 5, must be above zero.");

        var share = new ProfileShare(Name: line[2], massFraction, MolesPerGram: split / divisor);
        return new SmokeSplit(Profile: line[0], Pollutant: line[1], share, line.Origin, line.Row);
    }

    /// <summary>Null for a line that is for one facility, MACT code or SIC: no source here has those.</summary>
    private static SmokeReference? ReferenceOf(SmokeLine line)
    {
        string scc = Code(line[0]);
        string profile = line[1];
        string region = Code(line[RegionField]);
        bool hasValidCodes = scc.All(char.IsAsciiLetterOrDigit) && region.All(char.IsAsciiDigit);
        if (line.Fields.Length < 3 || profile.Length == 0 || !hasValidCodes)
            throw line.NotLike("GSREF has an SCC, a profile, a pollutant and perhaps a region's digits");

        var narrowerCodes = line.Fields.Take(WeightField).Skip(RegionField + 1);
        if (narrowerCodes.Any(text => Code(text).Length > 0))
            return null;

        double? weight = line[WeightField].Length > 0 ? line.Number(WeightField) : null;
        return new SmokeReference(scc, profile, Pollutant: Code(line[2]), region, weight, line.Origin, line.Row);
    }

    /// <summary>Null for other pollutants, and for the 0 that EPA writes for a profile that has no VOC.</summary>
    private static SmokeConversion? ConversionOf(SmokeLine line)
    {
        line.Require(4, "GSCNV has two pollutants, a profile and a factor");
        double factor = line.Number(3);
        bool isOfVoc = line.Fields is ["VOC", "TOG", ..];
        return factor > 0 && isOfVoc ? new SmokeConversion(Profile: line[2], factor, line.Row) : null;
    }

    /// <summary>Without leading zeros, and blank for -9, which stands for any.</summary>
    private static string Code(string text) => text == "-9" ? "" : text.TrimStart('0');
}
