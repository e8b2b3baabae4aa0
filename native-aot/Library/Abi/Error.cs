namespace Srgrand.Native;

/// <summary>srgrand_error.</summary>
internal static class Error
{
    public const int Null = -1;
    public const int Alignment = -2;
    public const int Space = -3;
    public const int Length = -4;
    public const int Uninitialised = -5;
    public const int Code = -6;
    public const int Options = -7;
    public const int NeedsFull = -8;
}
