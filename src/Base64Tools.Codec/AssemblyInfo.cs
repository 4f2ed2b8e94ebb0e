using System.Runtime.CompilerServices;

// The stack buffers here are always written before they are read.
[module: SkipLocalsInit]
