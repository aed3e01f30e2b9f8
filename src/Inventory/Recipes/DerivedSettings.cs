namespace Inventory.Recipes;

/// <summary>A pollutant that is a weighted sum of others.</summary>
internal sealed record DerivedSettings(string Pollutant, List<DerivedTerm> Terms, Origin Origin)
{
    public static List<DerivedSettings> Read(Section section) =>
        [.. section.Keys.Select(pollutant => section.Inner(pollutant, terms => ReadOne(terms, pollutant)))];

    private static DerivedSettings ReadOne(Section section, string pollutant)
    {
        var terms = section.Keys.Select(name => new DerivedTerm(name, section.Number(name) ?? 0)).ToList();
        if (terms.Count == 0 || terms.Exists(term => term.Coefficient < 0))
        {
            section.Problems.Error(
                section.Origin,
                "A derived pollutant needs terms that are not negative, "
                    + $"as in \"{pollutant}\" = {{ EC = 1.0, OC = 1.4 }}."
            );
        }

        return new DerivedSettings(pollutant, terms, section.Origin);
    }
}
