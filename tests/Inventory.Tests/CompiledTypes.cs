using Mono.Cecil;

namespace Inventory.Tests;

/// <summary>Which type of an assembly uses which, read from its signatures and its code.</summary>
internal sealed class CompiledTypes
{
    private readonly ModuleDefinition _module;
    private readonly ILookup<string?, TypeDefinition> _byRoom;

    public CompiledTypes(System.Reflection.Assembly assembly)
    {
        _module = ModuleDefinition.ReadModule(assembly.Location, new ReaderParameters { InMemory = true });
        _byRoom = _module.GetTypes().ToLookup(RoomOf);
    }

    public IEnumerable<string> Rooms => _byRoom.Select(room => room.Key).OfType<string>();

    /// <summary>The string literals in all code.</summary>
    public IEnumerable<string> Texts => _module.GetTypes().SelectMany(Operands).OfType<string>();

    public IEnumerable<Use> UsesFrom(string room)
    {
        var uses =
            from type in _byRoom[room]
            from used in Mentions(type).SelectMany(Parts)
            let user = Outermost(type)
            select new Use(user.Namespace, user.Name, Outermost(used).FullName, RoomOf(used));
        return uses.Distinct();
    }

    /// <summary>Null for a type from elsewhere, and for the public records, enums and exceptions, which all share.</summary>
    private string? RoomOf(TypeReference type)
    {
        if (Outermost(type) is not TypeDefinition definition || definition.Module != _module)
            return null;

        return definition.Namespace.Split('.') switch
        {
            ["Inventory", var room, ..] => room,
            ["Inventory"] when !IsData(definition) => "Api",
            _ => null,
        };
    }

    private static bool IsData(TypeDefinition type) =>
        type.IsValueType
        || type.BaseType?.Name == nameof(Exception)
        || type.Name == nameof(BuildResult)
        || type.Methods.Any(method => method.Name == "<Clone>$");

    private static TypeReference Outermost(TypeReference type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    private static IEnumerable<object> Operands(TypeDefinition type) =>
        type
            .Methods.Where(method => method.HasBody)
            .SelectMany(method => method.Body.Instructions)
            .Select(code => code.Operand);

    private static IEnumerable<TypeReference> Mentions(TypeDefinition type)
    {
        object[] members =
        [
            type.BaseType,
            .. type.Interfaces.Select(i => i.InterfaceType),
            .. type.Fields,
            .. type.Methods,
        ];
        return members.Concat(Operands(type)).SelectMany(TypesIn);
    }

    private static IEnumerable<TypeReference> TypesIn(object? member) =>
        member switch
        {
            TypeReference type => [type],
            FieldReference field => [field.DeclaringType, field.FieldType],
            GenericInstanceMethod generic => [.. TypesIn(generic.ElementMethod), .. generic.GenericArguments],
            MethodReference method =>
            [
                method.DeclaringType,
                method.ReturnType,
                .. method.Parameters.Select(p => p.ParameterType),
            ],
            _ => [],
        };

    /// <summary>A list of arrays of T mentions the list and T.</summary>
    private static IEnumerable<TypeReference> Parts(TypeReference type) =>
        type switch
        {
            GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(Parts)],
            TypeSpecification composed => composed.ElementType is { } element ? Parts(element) : [],
            GenericParameter => [],
            _ => [type],
        };

    internal sealed record Use(string Namespace, string User, string Used, string? Room);
}
