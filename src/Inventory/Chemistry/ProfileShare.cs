namespace Inventory.Chemistry;

/// <summary>One species of a profile.</summary>
/// <param name="Name">A compound, a part of PM2.5, or a species of a mechanism.</param>
/// <param name="Share">Of the pollutant's mass; for NOx and other single gases, of its moles.</param>
/// <param name="MolesPerGram">Of the pollutant, where the file gives it, as GSPRO does.</param>
internal sealed record ProfileShare(string Name, double Share, double? MolesPerGram = null)
{
    /// <summary>As the file gives it, or else by a molar mass in g/mol.</summary>
    public double MolesPerGramAt(double molarMass) => MolesPerGram ?? (Share / molarMass);
}
