using System.Security.AccessControl;
using System.Security.Principal;

namespace Base64Tools.Formats.Ground.IO;

#pragma warning disable CA1416 // Its callers are on Windows, by a test that also compiles for .NET Framework.

/// <summary>
/// The access lists of Windows. A file system may have none, and a share may not let them be changed.
/// </summary>
internal static class AccessLists
{
    /// <summary>Returns the list that the file had, or null if it keeps it.</summary>
    public static byte[]? TryRestrictToOwner(string path) => Try(() =>
    {
        var file = new FileInfo(path);
        FileSecurity usual = file.GetAccessControl(AccessControlSections.Access | AccessControlSections.Owner);

        // On a share, the owner is who the server takes the user for, which this machine may not know.
        if (usual.GetOwner(typeof(SecurityIdentifier)) is not { } owner)
        {
            return null;
        }

        var restricted = new FileSecurity();
        restricted.SetSecurityDescriptorSddlForm($"D:P(A;;FA;;;{owner.Value})", AccessControlSections.Access);
        file.SetAccessControl(restricted);
        return usual.GetSecurityDescriptorBinaryForm();
    });

    public static byte[]? TryRead(string path) =>
        Try(() => new FileInfo(path).GetAccessControl(AccessControlSections.Access).GetSecurityDescriptorBinaryForm());

    public static bool TryWrite(string path, byte[] list) => null != Try(() =>
    {
        var security = new FileSecurity();
        security.SetSecurityDescriptorBinaryForm(list, AccessControlSections.Access);
        new FileInfo(path).SetAccessControl(security);
        return list;
    });

    private static byte[]? Try(Func<byte[]?> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is InvalidOperationException || StreamSink.IsWriteFailure(failure))
        {
            return null;
        }
    }
}
