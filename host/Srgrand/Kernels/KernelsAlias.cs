global using Kernels = Srgrand.Core.PortableKernels;
