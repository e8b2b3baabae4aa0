global using System;
global using Kernels = Srgrand.Core.InterpreterKernels;
