namespace Inventory.Analysis.Differences;

/// <summary>An input row, as two runs are compared by it.</summary>
/// <param name="What">Its keys, which match it with a row of the other run.</param>
/// <param name="Shown">Its value as the user wrote it.</param>
/// <param name="Fingerprint">The same for rows that mean the same: 1 kt is 1000 t.</param>
/// <param name="Origin">Where it stands, if that is recorded.</param>
internal sealed record ComparedInput(string What, string Shown, string Fingerprint, Origin Origin = default);
