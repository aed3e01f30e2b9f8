namespace Inventory.Quantities;

/// <summary>The pollutants of a run, under every spelling: the vocabulary's, and those that its tables add.</summary>
internal sealed class Pollutants
{
    /// <summary>The molar masses of NO2 and NO: NOx is counted as NO2.</summary>
    private const double NO2PerNO = 46.0055 / 30.0061;

    private readonly Dictionary<string, Pollutant> _bySpelling = [];

    /// <summary>The pollutant of this name, which is added if it is new.</summary>
    public Pollutant this[string text] => Find(text) ?? Add(new Pollutant(text.Trim()), aliases: []);

    /// <summary>What a mass published under this name is multiplied by to be counted our way.</summary>
    public static double ScaleOf(string text) => Fold(text) == "noxasno" ? NO2PerNO : 1;

    public Pollutant? Find(string text) => _bySpelling.GetValueOrDefault(Fold(text));

    public Pollutant Add(Pollutant pollutant, IEnumerable<string> aliases)
    {
        _bySpelling.Add(Fold(pollutant.Name), pollutant);
        foreach (string alias in aliases)
            _bySpelling.TryAdd(Fold(alias), pollutant);
        return pollutant;
    }

    private static string Fold(string text) =>
        Folding.Compact(text.Trim().TrimEnd('.').Replace('(', ' ').Replace(')', ' '));
}
