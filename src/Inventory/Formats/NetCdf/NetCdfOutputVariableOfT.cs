using System.Runtime.CompilerServices;

namespace Inventory.Formats.NetCdf;

/// <summary>A variable of a file being written, which takes values of one type only.</summary>
internal sealed class NetCdfOutputVariable<T>(string name, NetCdfOutputDimension[] dimensions)
    : NetCdfOutputVariable(name, dimensions, typeof(T), Unsafe.SizeOf<T>())
    where T : unmanaged
{
    /// <summary>Adds an attribute: a string, an int, a float, a double, or an array of such numbers.</summary>
    public NetCdfOutputVariable<T> With(string attribute, object value)
    {
        if (Begin != 0)
            throw new InvalidOperationException("Definitions must come before the first values.");

        Attributes.Add(new NetCdfOutputAttribute(attribute, value));
        return this;
    }
}
