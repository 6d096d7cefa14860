namespace BootstrapStats.Tests;

public class PortableMathTests
{
    [Fact]
    public void Each_function_gives_the_nearest_double()
    {
        double[] x = Reference("elementary.x");
        x.Select(PortableMath.Log).Should().Equal(Reference("elementary.log"));
        x.Select(PortableMath.Log10).Should().Equal(Reference("elementary.log10"));
        x.Select(PortableMath.Cbrt).Should().Equal(Reference("elementary.cbrt"));
        x.Select(own => PortableMath.Pow(own, -0.2)).Should().Equal(Reference("elementary.pow"));
    }

    [Fact]
    public void The_edges_are_those_of_the_runtime()
    {
        double[] edges = [0, double.PositiveInfinity, double.NaN];
        edges.Append(-1).Select(PortableMath.Log).Should().Equal(edges.Append(-1).Select(own => Math.Log(own)));
        edges.Select(PortableMath.Cbrt).Should().Equal(edges);
        PortableMath.Pow(0.5, 1e6).Should().Be(0);
    }
}
