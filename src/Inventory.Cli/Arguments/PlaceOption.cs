using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Inventory.Cli.Arguments;

/// <summary>--at: a longitude and a latitude, as <see cref="Question.Place"/> takes them.</summary>
internal sealed class PlaceOption : Option<(double Lon, double Lat)?>
{
    public PlaceOption()
        : base("--at")
    {
        Description = "The cell that holds this place.";
        HelpName = "LON,LAT";
        CustomParser = Parse;
    }

    private static (double Lon, double Lat)? Parse(ArgumentResult result)
    {
        string[] numbers = result.Tokens[0].Value.Split(',');
        if (numbers.Length == 2 && Degrees(numbers[0]) is { } lon && Degrees(numbers[1]) is { } lat)
            return (lon, lat);

        result.AddError("--at needs a longitude and a latitude, as in 116.4,39.9.");
        return null;
    }

    private static double? Degrees(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double degrees) ? degrees : null;
}
