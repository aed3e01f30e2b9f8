using Inventory.Quantities;

namespace Inventory.Analysis.Categories;

/// <summary>A sector or a reporting code, and a fuel that is blank unless fuels are kept apart.</summary>
internal sealed record Category(Name Code, Name Fuel)
{
    public override string ToString() => $"{Code} {Fuel}".TrimEnd();
}
