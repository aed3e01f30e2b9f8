namespace Inventory.Sources.Steps;

internal enum StepKind
{
    Split,
    Scale,
}
