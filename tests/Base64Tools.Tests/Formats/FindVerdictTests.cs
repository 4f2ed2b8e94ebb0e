using Base64Tools.Formats.Jobs.Find;
using Base64Tools.Formats.Readers.Runs;

namespace Base64Tools.Tests.Formats;

/// <summary>What counts as a value, and how surely.</summary>
public class FindVerdictTests
{
    private static readonly FindRequest All = new() { MinimumConfidence = Confidence.Low };

    [Theory]
    [InlineData("kind: Secret\ndata:\n  user: YWRh\n  # note: YWJj\n  empty: \"\"\n  pin: 'MTI='\nother: YWJj", "user=ada|pin=12")]
    [InlineData("data:\r\n  user: YWRh # ada\r\nkind: Secret\r\n", "user=ada")]
    [InlineData("kind: secret\rdata:\r  a: YWRh\r\tb: Ym9i\r", "a=ada|b=bob")]
    [InlineData("items:\n- apiVersion: v1\n  data:\n    a: YWRh\n  kind: Secret\n- data:\n    b: YWRh\n  kind: ConfigMap\n", "a=ada")]
    [InlineData("- kind: Secret\n  data:\n    a: YWRh\n- data:\n    b: YWRh\n", "a=ada")]
    [InlineData("kind: Secret\nmetadata:\n  ownerReferences:\n  - kind: Job\ndata:\n  a: |\n    YW\n    Rh\n", "a=ada")]
    [InlineData("kind: Secret\n---\ndata:\n  a: YWRh\n---\nkind: Secret\n", "")]
    [InlineData("kind: Secret\ndata: {a: YWRh, b: \"Ym9i\"}\nstringData:\n  c: YWRh\n", "a=ada|b=bob")]
    [InlineData("kind: Secret\ndata:\n  a: {{ .Values.a | b64enc }}\n  b: <your key>\n  c: put it here\n  d: YWRh", "d=ada")]
    [InlineData("kind: ConfigMap\ndata:\n  mode: fast\nbinaryData:\n  a: AAEC\n", "a=00-01-02")]
    [InlineData("{\"kind\":\"Secret\",\"metadata\":{\"x\":{\"kind\":\"Job}\\\"\"}},\"data\":{\"a\":\"YWRh\"}}", "a=ada")]
    [InlineData("{\"items\":[{\"data\":{\"a\":\"YWRh\"},\"type\":\"Opaque\"},{\"data\":{\"b\":\"YWRh\"}}]}", "a=ada")]
    [InlineData("{\"data\":{\"name\":\"YWRh\"},\"kind\":\"SecretStore\"}", "")]
    [InlineData("client-key-data: YWRh\nuser-data: true\nform-data: Name\ncertificate-authority-data: REDACTED", "client-key-data=ada")]
    [InlineData("pwsh -e bABzAA==; grep -e main; x -encoding utf8; PowerShell.exe /EC \"bABzAA==\"", "e=ls|EC=ls")]
    [InlineData("[\"pwsh\",\"-EncodedCommand\",\"bABzAA==\"] and the -EncodedCommand parameter", "EncodedCommand=ls")]
    [InlineData("$a = [Convert]::FromBase64String(''YWRh''); $b = [Convert]::ToBase64String('YWRh')", "a=ada")]
    [InlineData("a = base64.b64decode(b'YWRh')\nb = Base64.getDecoder().decode(\"Ym9i\")\nc = b64decode(name)", "a=ada|b=bob")]
    [InlineData("nameBase64: YWRh\nisBase64: true\nbase64 = \"0.22\"\nuseBase64 = someFlag", "nameBase64=ada")]
    [InlineData("<key>a</key><data>YWRh</data> <item><data>Name</data></item>", "a=ada")]
    [InlineData("<ds:Exponent>AQAB</ds:Exponent><Exponent>1024</Exponent><Modulus>a b</Modulus>", "Exponent=01-00-01")]
    [InlineData("<Body encoding=\"base64\">YWRh</Body><a href=\"#base64\">Home</a>", "Body=ada")]
    [InlineData("{\"kty\":\"RSA\",\"e\":\"AQAB\"}", "e=01-00-01")]
    [InlineData("echo 'czNjcmV0' | base64 -d; echo YWRh|base64 --decode; cat file | base64 -d", "=s3cret|=ada")]
    [InlineData("a = Buffer.from('YWRh', 'base64'); encode('Name', 'base64')", "a=ada")]
    [InlineData("a: !!binary YWRh\nreturn !binaryTypes.has(x) || !binary Name", "a=ada")]
    [InlineData("IMAGE;ENCODING=BASE64;ALTREP=\"http://example.org\":YWRh", "IMAGE=ada")]
    [InlineData("A Basic idea, Basic Authentication, Basic YWRhOnB3", "=ada:pw")]
    [InlineData("kind: Secret\n{{- if .A }}\ndata:\n  {{- if .B }}\n  a: ZGI=\n{{- end }}\n  b: YWRh\n", "a=db|b=ada")]
    [InlineData("ConvertFrom-Base64 'YWRh'; 'Ym9i' | convertfrom-base64; ConvertFrom-Base64 'file'", "=ada|=bob")]
    [InlineData("base64 -d <<< YWRh; echo Ym9i | openssl base64 -d; echo ZGI= | base64 -D", "=ada|=bob|=db")]
    [InlineData("{{ \"YWRh\" | b64dec }} {{ name | b64decode }}\nb = base64::decode(\"Ym9i\");", "=ada|b=bob")]
    [InlineData("a: ENC[AES256_GCM,data:AAEC,iv:x] {x,data:Name,y:1}", "data=00-01-02")]
    [InlineData("{\"iv\": \"gYKDhIWGh4iJiouM\", \"ciphertext\": \"\", \"tag\": \"v1\"}", "iv=81-82-83-84-85-86-87-88-89-8A-8B-8C")]
    [InlineData("{\"tag\": \"gYKDhIWGh4iJiouM\"}", "")]
    [InlineData("pwsh -e JADpACAAPQAgADEA", "e=$é = 1")]
    public void A_declared_value_is_sure_however_short(string text, string expected)
    {
        Assert.Equal(expected, Finding.Named(text));
        Assert.All(Finding.In(text), hit => Assert.Equal(Confidence.High, hit.Value.Verdict.Confidence));
        Assert.Equal(expected, string.Join("|", Finding.In(text, All).Where(IsSure).Select(hit => hit.Named)));
    }

    [Fact]
    public void A_secret_may_name_its_kind_after_a_megabyte_of_data()
    {
        string large = Convert.ToBase64String(Data.Bytes(700_000));
        foreach (string text in new[]
        {
            $"data:\n  a: YWRh\n  big: {large}\n  b: Ym9i\nkind: Secret",
            $"{{\"data\":{{\"a\":\"YWRh\",\"big\":\"{large}\",\"b\":\"Ym9i\"}},\"kind\":\"Secret\"}}",
        })
        {
            Assert.Equal(["a", "big", "b"], Finding.In(text).Where(IsSure).Select(hit => hit.Value.Name));
        }
    }

    [Theory]
    [InlineData("iVBORw0KGgoAAAANSUhEUg", Confidence.High, "image/png")]
    [InlineData("ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIKecyjh9aNmD4rb8WblA8v91JjRb0Cd2JtkzqxcggGeG work", Confidence.High, "SSH")]
    [InlineData("sha1-qfdNHsNuvesto/blhoCQzSotILM=", Confidence.High, "digest")]
    [InlineData("czNjcmV0", Confidence.Medium, "text")]
    [InlineData("MTIzNDU2", Confidence.Medium, "text")]
    [InlineData("YWRtaW4=", Confidence.Medium, "text")]
    [InlineData("0J/RgNC40LLQtdGC", Confidence.Medium, "text")]
    [InlineData("5L2g5aW95LiW55WM", Confidence.Medium, "text")]
    [InlineData("AGFkYQBzM2NyZXQ=", Confidence.Medium, "text")]
    [InlineData("UABhAHMAcwB3AG8AcgBkAA==", Confidence.Medium, "text")]
    [InlineData("qfdNHsNuvesto/blhoCQzQ==", Confidence.Medium, "unlike")]
    [InlineData("AQAAAAEAAAACAAAAAwAAAAEAAAAAAAAABQAAAAEAAAA=", Confidence.Medium, "unlike")]
    [InlineData("q83vEjRWeJA=", Confidence.Low, "chance")]
    [InlineData("75490f32c06a50051804339453d3fe2f0cd5564b", Confidence.Low, "chance")]
    [InlineData("AbstractSingletonProxyFactoryBean222", Confidence.Low, "chance")]
    [InlineData("{SSHA}lb18yiy1lOWNRUo6ore9JHDI7JMXh8Cj", Confidence.High, "password hash")]
    [InlineData("sdns://wFKYSIayYGVr_9OeeBaDkto5ejr7m47pB_1vN5PHpAf51HaQXzaQdQyVnH8xQ2mZ", Confidence.Medium, "unlike")]
    public void The_verdict_says_why(string text, Confidence confidence, string reason)
    {
        Verdict verdict = Finding.In(text, All).OrderBy(hit => hit.Bytes.Length).Last().Value.Verdict;
        Assert.Equal(confidence, verdict.Confidence);
        Assert.Contains(reason, verdict.Reason, StringComparison.Ordinal);
        Assert.Equal(confidence == Confidence.Low ? 0 : 1, Finding.In(text).Length);
    }

    [Theory]
    [InlineData("TestX509ParseRSAPKCS1v15SHA256WithOAEP IDirect3DDevice9ExGetGPUThreadPriority")]
    [InlineData("_ZNSt3__112basic_stringIcNS_11char_traitsIcEENS_9allocatorIcEEE6appendEPKcm")]
    [InlineData("TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256 ECDHE-RSA-AES256-GCM-SHA384")]
    [InlineData("/Users/ada/Library/Caches/6F1C0B0E-52D4-4B7E-9A55-3D0C8E7B64A1/Data/tmp")]
    [InlineData("/var/folders/zz/zyxvpxvq6csfxvn_n0000000000000/T/TemporaryItems")]
    [InlineData("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=")]
    [InlineData("request_01ARZ3NDEKTSV4RRFFQ69G5FAV JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP")]
    [InlineData("0x52908400098527886E0F7030069857D2E4169Ee7 0xfB6916095ca1df60bB79Ce92cE3Ea74c37c5d359")]
    [InlineData("watch?v=dQw4w9WgXcQ id=Vh3kP9xQ2mZt7LwB4nRsYc8dJf5GqK1a /d/1BxiMVs0XRA5nFMdKvBdBZjgmUUqptlbs74OgvE2upms/edit")]
    [InlineData("MKTAYIAKQRQISFVKSHFSRQLEERLGLIEVQAPILSRVGDGTQDNLSGAEKAVQVKVKALPDAQ AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA")]
    [InlineData("\"mappings\": \"AAAA,SAASA,EAAEC;AACA,IAAIC,CAAC,GAAGD\" //////////Section//////////")]
    [InlineData("begin = \"-----BEGIN CERTIFICATE-----\"; prefix = 'data:image/png;base64,' + data; a =? b; x:: y")]
    [InlineData("sha256-e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855 xmlns=\"a\" onClick={x}")]
    [InlineData("docker run -e PACKAGE=1 -e CABALOPTS=\"-f\" -e DATABASE_URL -e TARGET=x image")]
    [InlineData("AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz")]
    [InlineData("_ZN4demo1aINS_1YEMS1_PjEEvT_T0_DTdsfL0p_fL0p0_EE __Z1hILi2EEvR1CIXT_EER1DIXscbT_EE9Xq2Lj7E")]
    [InlineData("<path d=\"M3 2h-2v2H9V2H7v2H3v18h18V4h-4V2zM7 6h12v2H5V6h2z\"/>")]
    [InlineData("'Vh3kP9xQ2mZt7LwB4nRsYc8dJf5GqK1aXo3Tb7uWe9Hq2LmZ8cVy4NpR6sKd1GwJ5xBt7FzQ3'")]
    public void Look_alikes_are_left_alone(string text) => Assert.Equal("", Finding.Named(text));

    [Theory]
    [InlineData(16, false, 960)]
    [InlineData(20, false, 985)]
    [InlineData(30, false, 980)]
    [InlineData(32, false, 995)]
    [InlineData(32, true, 975)]
    [InlineData(48, false, 990)]
    [InlineData(64, true, 990)]
    [InlineData(255, false, 995)]
    public void Nearly_all_random_keys_are_found_whole(int size, bool isUrl, int leastOfThousand)
    {
        var random = new Random(size);
        int found = Enumerable.Range(0, 1000).Count(_ =>
        {
            byte[] key = new byte[size];
            random.NextBytes(key);
            string text = Convert.ToBase64String(key);
            Hit[] hits = Finding.In($"key: {(isUrl ? Finding.ToUrl(text) : text)}\n");
            return hits.Length == 1 && hits[0].Bytes.SequenceEqual(key);
        });
        Assert.InRange(found, leastOfThousand, 1000);
    }

    [Fact]
    public void Masks_by_vector_are_those_by_byte()
    {
        byte[] text = [.. Enumerable.Range(0, 600).Select(number => (byte)number)];
        for (int index = 0; index < text.Length; index++)
        {
            Assert.Equal(LetterMasks.OneByOne(text, index), LetterMasks.Of(text, index));
        }
    }

    [Fact]
    public void Markers_are_found_where_a_plain_search_finds_them()
    {
        string[] markers = [.. Declarations.Markers, "=?", ":: ", "Content-Transfer-Encoding"];
        var scan = new MarkerScan(markers);
        var random = new Random(1);
        for (int round = 0; round < 300; round++)
        {
            string text = string.Concat(Enumerable.Range(0, random.Next(12)).Select(_ =>
                new string('x', random.Next(70)) + markers[random.Next(markers.Length)].ToUpperInvariant().Substring(random.Next(4) / 3)));
            List<int> found = [];
            for (int index = 0; (index = scan.Next(Data.Utf8(text), index, text.Length)) >= 0; index++)
            {
                found.Add(index);
            }

            Assert.Equal(
                Enumerable.Range(0, text.Length).Where(index =>
                    markers.Any(marker => text.Substring(index).StartsWith(marker, StringComparison.OrdinalIgnoreCase))),
                found);
        }
    }

    private static bool IsSure(Hit hit) => hit.Value.Verdict.Confidence == Confidence.High;
}
