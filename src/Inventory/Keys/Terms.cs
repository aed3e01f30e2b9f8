using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The library's words for fuels, or for technologies: their other spellings, and what each is a kind of.</summary>
internal sealed class Terms
{
    private readonly Dictionary<Name, Name> _usual = [],
        _broader = [];

    public Terms(IEnumerable<(string Name, string[] Aliases, string Broader)> rows)
    {
        foreach (var (text, aliases, broader) in rows)
        {
            var name = Name.Of(text);
            foreach (string spelling in aliases.Append(text))
                _usual.Add(Name.Of(spelling), name);
            if (broader.Length > 0)
                _broader[name] = Name.Of(broader);
        }
    }

    public bool Contains(Name name) => _usual.ContainsKey(name);

    public Name Usual(Name name) => _usual.GetValueOrDefault(name, name);

    /// <summary>The usual name, then ever broader ones: pine, wood, biomass.</summary>
    public IEnumerable<Name> Widening(Name name)
    {
        for (Name? next = Usual(name); next is not null; next = _broader.GetValueOrDefault(next))
            yield return next;
    }
}
