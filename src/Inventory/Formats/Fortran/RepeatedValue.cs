namespace Inventory.Formats.Fortran;

/// <summary>A value and how many times it stands. Its text is empty if it is left out, as in 3*.</summary>
internal sealed record RepeatedValue(int Count, FortranValue Value);
