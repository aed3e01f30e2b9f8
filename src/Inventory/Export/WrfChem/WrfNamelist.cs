namespace Inventory.Export.WrfChem;

/// <summary>The lines of namelist.input that make WRF-Chem read an export.</summary>
internal static class WrfNamelist
{
    private const string DatedNames = "wrfchemi_d<domain>_<date>";
    private const string MeanDayNames = "wrfchemi_<hour>z_d<domain>";

    public static Companion Of(ModelContent content, WrfStyle style, bool noColons)
    {
        int domain = content.Grid.Domain.Number;
        bool isDated = style == WrfStyle.Dated;
        string emissionNames = isDated ? $"\n emi_inname = '{DatedNames}'," : "";
        string package = content.Speciation.EmissOpt is { } emissOpt
            ? $"emiss_opt({domain}) = {emissOpt},"
            : "! Set emiss_opt to the package that has these species.";

        return Companion.OfText(
            $"namelist_d{domain:00}.txt",
            $"""
            ! Lines for namelist.input. The number in brackets is the domain.
            &time_control
             io_form_auxinput5 = 2,
             auxinput5_inname = '{(isDated ? DatedNames : MeanDayNames)}',
             auxinput5_interval_m({domain}) = 60,
             frames_per_auxinput5({domain}) = {(isDated ? 24 : 12)},
             nocolons = {(noColons ? ".true." : ".false.")},
            /
            &chem
             io_style_emissions = {(int)style},{emissionNames}
             {package}
             kemit = {content.Field.Levels},
            /
            """
        );
    }
}
