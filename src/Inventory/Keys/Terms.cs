using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The library's words for fuels or for technologies: their spellings, and what each is a kind of.</summary>
internal sealed class Terms
{
    private readonly Dictionary<Name, Name> _usual = [];
    private readonly Dictionary<Name, Name> _broader = [];

    public Terms(IEnumerable<Term> terms)
    {
        foreach (var term in terms)
        {
            var name = Name.Of(term.Name);
            foreach (string spelling in term.Aliases.Append(term.Name))
                _usual.Add(Name.Of(spelling), name);
            if (term.Broader.Length > 0)
                _broader[name] = Name.Of(term.Broader);
        }
    }

    public Name Usual(Name name) => _usual.GetValueOrDefault(name, name);

    /// <summary>The usual name, then ever broader ones: pine, wood, biomass.</summary>
    public IEnumerable<Name> Widening(Name name)
    {
        for (Name? next = Usual(name); next is not null; next = _broader.GetValueOrDefault(next))
            yield return next;
    }
}
