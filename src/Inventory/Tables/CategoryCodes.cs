namespace Inventory.Tables;

/// <summary>A kind of source, and its codes in IPCC 2006, NFR 2019 and GNFR.</summary>
internal sealed record CategoryCodes(string Kind, string Ipcc, string Nfr, string Gnfr);
