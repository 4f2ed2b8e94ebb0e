using System.Text;

namespace Base64Tools.Formats.Ground.IO;

/// <summary>
/// Reads what is typed at a Unix terminal, a line at a time, until Ctrl+D. The console's own stream does the same,
/// but nothing except Enter ends its wait.
/// </summary>
internal sealed class TerminalReader
{
    private const char EndOfInput = '\u0004';

    private byte[] _line = [];
    private int _taken;

    public int Read(byte[] buffer, int offset, int count, CancellationToken stopping)
    {
        if (_taken == _line.Length)
        {
            _line = Console.InputEncoding.GetBytes(ReadLine(stopping));
            _taken = 0;
        }

        int size = Math.Min(count, _line.Length - _taken);
        Array.Copy(_line, _taken, buffer, offset, size);
        _taken += size;
        return size;
    }

    private static string ReadLine(CancellationToken stopping)
    {
        var line = new StringBuilder();
        while (true)
        {
            ConsoleKeyInfo key = ReadKey(stopping);
            if (key.Key == ConsoleKey.Enter)
            {
                Echo("\n");
                return line.Append('\n').ToString();
            }

            if (key.KeyChar == EndOfInput)
            {
                return line.ToString();
            }

            if (key.Key == ConsoleKey.Backspace && line.Length > 0)
            {
                line.Length -= line.Length > 1 && char.IsLowSurrogate(line[^1]) ? 2 : 1;
                Echo("\b \b");
            }
            else if (key.KeyChar == '\t' || !char.IsControl(key.KeyChar))
            {
                line.Append(key.KeyChar);
                Echo(key.KeyChar.ToString());
            }
        }
    }

    private static ConsoleKeyInfo ReadKey(CancellationToken stopping)
    {
        while (!Console.KeyAvailable)
        {
            _ = Descriptors.IsReady(descriptor: 0, FileAccess.Read);
            stopping.ThrowIfCancellationRequested();
        }

        return Console.ReadKey(intercept: true);
    }

    // Standard output may be where the result goes.
    private static void Echo(string text) => Console.Error.Write(Console.IsErrorRedirected ? "" : text);
}
