namespace Inventory;

/// <summary>
/// The inner exception of an <see cref="IOException"/> that came while finished files were being renamed into place.
/// The folder has no record of its outputs until the next call that writes to it completes the renames.
/// </summary>
public sealed class PartlyPublishedException : Exception
{
    internal PartlyPublishedException(Exception cause)
        : base(cause.Message, cause) { }
}
