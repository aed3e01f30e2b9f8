namespace Inventory.Quantities;

/// <summary>The pollutants of a run, under every spelling: the vocabulary's, and those that its tables add.</summary>
internal sealed class Pollutants
{
    /// <summary>The molar masses of NO2 and NO: NOx is counted as NO2.</summary>
    private const double NO2PerNO = 46.0055 / 30.0061;

    private readonly Dictionary<string, Pollutant> _bySpelling = [];

    /// <summary>The pollutant of this name, which is added if it is new.</summary>
    public Pollutant this[string text] => Find(text) ?? AddOwn(text.Trim());

    /// <summary>What a mass published under this name is multiplied by to be counted our way.</summary>
    public static double ScaleOf(string text) => PollutantSpelling.Id(text) == "noxasno" ? NO2PerNO : 1;

    public Pollutant? Find(string text) => _bySpelling.GetValueOrDefault(PollutantSpelling.Id(text));

    public Pollutant Add(Pollutant pollutant, IEnumerable<string> aliases)
    {
        _bySpelling.Add(PollutantSpelling.Id(pollutant.Name), pollutant);
        foreach (string alias in aliases)
            _bySpelling.TryAdd(PollutantSpelling.Id(alias), pollutant);
        return pollutant;
    }

    private Pollutant AddOwn(string name)
    {
        var pollutant = Add(new Pollutant(name), aliases: []);

        // Some readers of the outputs ignore capitals, so beside HF the element Hf goes by its name.
        foreach (var (symbol, elementName) in PollutantSpelling.ElementsLikeGases)
        {
            if (Find(symbol) is { } element && Find(symbol.ToUpperInvariant()) is not null)
                element.Name = elementName;
        }

        return pollutant;
    }
}
