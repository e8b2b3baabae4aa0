global using System;
global using System.Threading;
global using Kernel = Srgrand.Core.Kernels.InterpreterKernels;
using System.Runtime.CompilerServices;

// In Visual Studio the library is part of the ESP32 program.
[assembly: InternalsVisibleTo("Srgrand.Nano")]
[assembly: InternalsVisibleTo("Srgrand.Esp32")]
