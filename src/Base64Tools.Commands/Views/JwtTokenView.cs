using static Base64Tools.Commands.Views.Field;

namespace Base64Tools.Commands.Views;

internal static class JwtTokenView
{
    public static ExtendedTypeDefinition Create() => View.List(
        "JwtToken",
        Script("Signature", "'NOT VERIFIED: anyone could have written these claims'"),
        Text("Algorithm", 200),
        Time("IssuedAt"),
        Time("NotBefore"),
        Time("ExpiresAt"),
        Plain("IsExpired"),
        Claims("Header"),
        Claims("Payload"));

    private static Field Time(string property) => Script(property, "'{0:u}' -f $_." + property).When();

    // A claim may be named Keys, so the dictionary's own are asked for through psbase.
    private static Field Claims(string property) => Lines(
        property,
        "$claims = $_." + property + "; foreach ($name in $claims.psbase.Keys | Select-Object -First 40) { "
            + Shown("'{0} = {1}' -f $name, (ConvertTo-Json $claims[$name] -Compress -Depth 32)", 200)
            + " }");
}
