using System.Text;

namespace Base64Tools.Formats.Ground.Text;

/// <summary>Supplies the characters that a code page's table lacks, and still refuses bytes that are none.</summary>
internal sealed class GapFallback(Func<byte[], char?> fill) : DecoderFallback
{
    public override int MaxCharCount => 1;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new OneCharacter(fill);

    private sealed class OneCharacter(Func<byte[], char?> fill) : DecoderFallbackBuffer
    {
        private char _character;
        private bool _isWaiting;

        public override int Remaining => _isWaiting ? 1 : 0;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            _character = fill(bytesUnknown) ?? throw new DecoderFallbackException(null, bytesUnknown, index);
            _isWaiting = true;
            return true;
        }

        public override char GetNextChar()
        {
            char next = _isWaiting ? _character : '\0';
            _isWaiting = false;
            return next;
        }

        public override bool MovePrevious()
        {
            bool canMove = !_isWaiting && _character != '\0';
            _isWaiting |= canMove;
            return canMove;
        }
    }
}
