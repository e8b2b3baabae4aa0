using MathNet.Numerics.RootFinding;

namespace Srgrand.Lab.Theory;

/// <summary>One-dimensional searches on a closed interval.</summary>
internal static class Search
{
    public static double Root(Func<double, double> function, double low, double high) => Brent.FindRoot(function, low, high, 1e-13, 500);

    /// <summary>The least value of a convex function. MathNet's minimiser refuses one that lies at an end, as ours often do.</summary>
    public static (double At, double Value) Minimum(Func<double, double> function, double low, double high)
    {
        double left = low;
        double right = high;
        while (right - left > 1e-10)
        {
            double third = (right - left) / 3;
            if (function(left + third) < function(right - third))
            {
                right -= third;
            }
            else
            {
                left += third;
            }
        }

        return new[] { low, (left + right) / 2, high }.Select(x => (At: x, Value: function(x))).MinBy(point => point.Value);
    }
}
