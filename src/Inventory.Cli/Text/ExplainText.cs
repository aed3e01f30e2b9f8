namespace Inventory.Cli.Text;

/// <summary>An emission, and for each of its largest sources the chain back to rows and citations.</summary>
internal static class ExplainText
{
    public static void Show(Terminal terminal, Explanation explanation, Question question, int top)
    {
        string place = explanation.Cell is { } cell ? Place(cell) : question.Region ?? "all regions";
        string sources = Phrase.Count(explanation.Chains.Count, "source");
        terminal.Line($"{explanation.Pollutant} in {place}: {Total(explanation)} from {sources}");
        Partial.Explain(terminal, explanation.IsPartial);

        foreach (var chain in explanation.Chains.Take(top))
        {
            terminal.Line();
            ShowChain(terminal, chain, explanation);
        }

        var rest = explanation.Chains.Skip(top).ToList();
        if (rest.Count == 0)
            return;

        string restKg = $"{Rounded.Number(rest.Sum(chain => chain.Kg ?? 0))} kg";
        bool hasGap = rest.Exists(chain => chain.Notation is "NE" or "C");
        terminal.Line();
        terminal.Line($"and {Partial.Marked(restKg, hasGap)} from {rest.Count:N0} more; --top shows them");
    }

    private static string Place(ExplainedCell cell)
    {
        string extent = cell.Block > 1 ? $"the block of {cell.Block} × {cell.Block} cells from" : "the cell at";
        string lonLat = $"lon {Rounded.Number(cell.Lon)}, lat {Rounded.Number(cell.Lat)}";
        return $"{extent} column {cell.Column}, row {cell.Row} ({lonLat})";
    }

    private static string Total(Explanation explanation)
    {
        var chains = explanation.Chains;
        bool hasOnlyNotations = chains.Count > 0 && chains.All(chain => chain.Kg is null);
        return hasOnlyNotations
            ? string.Join(", ", chains.Select(chain => chain.Notation).Distinct())
            : Partial.Marked($"{Rounded.Number(explanation.Kg, digits: 9)} kg", explanation.IsPartial);
    }

    private static void ShowChain(Terminal terminal, Chain chain, Explanation explanation)
    {
        string keys = Phrase.Keys(chain.Region, chain.Sector, chain.Fuel, chain.Technology, chain.Id);
        terminal.Line($"{keys}: {Contribution(chain, explanation.Kg)}");

        foreach (var proxy in chain.Proxies)
            ShowDetail(terminal, "proxy", Spreading(proxy, chain, isOfCell: explanation.Cell is not null));

        foreach (var link in chain.Links)
        {
            ShowDetail(terminal, link.Kind, link.Text);
            if (link.Origin.File.Length > 0)
                ShowDetail(terminal, "", Reference(link));
        }
    }

    private static string Contribution(Chain chain, double totalKg)
    {
        if (chain.Kg is not { } kg)
            return chain.Notation;

        string mass = $"{Rounded.Number(kg)} kg";
        return totalKg > 0 ? $"{mass} ({Rounded.Percent(100 * kg / totalKg)})" : mass;
    }

    private static string Spreading(ProxyPart proxy, Chain chain, bool isOfCell)
    {
        string text = proxy.Proxy;
        if (isOfCell)
            text = $"cell share {Rounded.Number(proxy.CellShare)} of {Rounded.Number(chain.SourceKg)} kg by {text}";
        if (proxy.BlendShare < 1)
            text += $", which spreads {Rounded.Number(proxy.BlendShare)} of the sector";
        return text;
    }

    private static string Reference(Link link) =>
        link.Citation.Length > 0 ? $"{link.Origin}: {link.Citation}" : link.Origin.ToString();

    private static void ShowDetail(Terminal terminal, string label, string text) =>
        terminal.Line($"  {label, -9}{text}");
}
