namespace Inventory.Recipes;

internal sealed record DerivedSettings(
    string Pollutant,
    List<(string Pollutant, double Coefficient)> Terms,
    Origin Origin
)
{
    public static DerivedSettings Read(string pollutant, Section s)
    {
        List<(string, double Coefficient)> terms = [.. s.Keys.Select(term => (term, s.Number(term) ?? 0))];
        if (terms.Count == 0 || terms.Exists(t => t.Coefficient < 0))
            s.Problems.Error(
                s.Origin,
                $"A derived pollutant needs terms that are not negative, as in \"{pollutant}\" = {{ EC = 1.0, OC = 1.4 }}."
            );
        return new(pollutant, terms, s.Origin);
    }
}
