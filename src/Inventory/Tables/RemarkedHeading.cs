namespace Inventory.Tables;

/// <summary>"Raw coal (10^4 t)" is the name "Raw coal" and the remark "10^4 t".</summary>
internal sealed record RemarkedHeading(string Name, string Remark);
