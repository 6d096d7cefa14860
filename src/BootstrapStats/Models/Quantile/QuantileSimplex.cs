namespace BootstrapStats;

/// <summary>
/// Minimises Σ count·ρ(residual) by going from vertex to vertex, along the steepest edge and past as many rows as
/// lower the loss (Barrodale and Roberts, 1973). A little noise parts tied rows so that it cannot cycle, and the last
/// vertex is then checked on the true response. For one thread.
/// </summary>
internal sealed class QuantileSimplex
{
    private const double FirstNoise = 1e-8;
    private const double FlatShare = 1e-12;
    private const int MostRounds = 12;
    private const int PivotsPerInverse = 50;

    private readonly QuantileDesign design;
    private readonly ColumnMatrix q;
    private readonly Vertex start;
    private readonly Vertex current;
    private readonly Breakpoints breakpoints;
    private readonly int n, k;
    private readonly double quantile, typicalResidual, typicalWeight;
    private readonly double[] residuals, rates, gradient, totals, direction, system;

    /// <summary>The count of each row, with the sign of its residual; 0 in the basis.</summary>
    private readonly double[] sides;

    /// <summary>For each row of the basis, the move that raises its fit by 1 and keeps that of the others.</summary>
    private readonly double[] edges;

    private double[] counts = [];
    private bool hasTotals;

    /// <summary>About 1 over the density of the residuals at 0. It only says how far to look first.</summary>
    private double sparsity;

    public QuantileSimplex(QuantileDesign design, double quantile, Vertex start)
    {
        (this.design, this.quantile, this.start, q) = (design, quantile, start, design.Fit.Q);
        (n, k) = (q.Length, q.ColumnCount);
        (typicalResidual, typicalWeight) =
            (QuantileDesign.TypicalSize(start.Residuals), QuantileDesign.TypicalSize(design.Weights));
        (current, breakpoints) = (new(new double[k], new int[k], new double[n]), new(n));
        (residuals, rates, sides) = (new double[n], new double[n], new double[n]);
        (gradient, totals, direction) = (new double[k], new double[k], new double[k]);
        (edges, system) = (new double[k * k], new double[2 * k * k]);
    }

    private int[] Basis => current.Basis;

    /// <summary>The best vertex, valid until the next call. Null if the counted rows do not determine one.</summary>
    [MethodImpl(Simd.Hot)]
    public Vertex? Solve(double[] rowCounts)
    {
        (counts, hasTotals, sparsity) = (rowCounts, false, 8 * typicalResidual);
        start.Basis.CopyTo(Basis, 0);
        (Vertex from, double noise) = (start, FirstNoise * typicalResidual / typicalWeight);
        for (int round = 0; round < MostRounds; round++)
        {
            Begin(from, noise);
            if (!Descend() || !IsBasisCounted() || !design.Interpolate(current, system))
                return null;

            // Decimals that are tied but for their last bit can change sides for ever.
            double misplaced = LargestMisplaced();
            if (misplaced == 0 || (round >= 3 && misplaced < 1e-10 * typicalResidual / typicalWeight))
                return current;
            (from, noise) = (current, 1e-5 * misplaced);
        }

        return null;
    }

    [MethodImpl(Simd.Hot)]
    private void Begin(Vertex from, double noise)
    {
        from.Residuals.CopyTo(residuals, 0);
        Elementwise.AddScaled(design.Noise, noise, residuals);
        (double[] own, double[] signed, double[] scores, double[] drawn) = (residuals, sides, rates, counts);
        for (int row = 0; row < own.Length; row++)
        {
            signed[row] = Math.CopySign(drawn[row], own[row]);
            scores[row] = 0.5 * signed[row] + (quantile - 0.5) * drawn[row];
        }

        foreach (int row in Basis)
        {
            if (row >= 0)
                own[row] = signed[row] = scores[row] = 0;
        }

        q.Dots(scores, gradient);
    }

    [MethodImpl(Simd.Hot)]
    private bool Descend()
    {
        for (int pivots = 0; pivots < 1000 + 200 * k + n;)
        {
            // Only an inverse that is free of the updates' rounding may declare the end.
            if (!Invert())
                return false;
            int before = pivots;
            for (; pivots < before + PivotsPerInverse + k && Choose() is var (edge, sign, fall); pivots++)
            {
                Cancellation.Heed();
                if (!Move(edge, sign, fall))
                    return false;
            }

            if (pivots == before)
                return true;
        }

        return false;
    }

    /// <summary>The steepest way down or, failing that, a level one that leads to a preferred vertex.</summary>
    [MethodImpl(Simd.Hot)]
    private (int Edge, int Sign, double Fall)? Choose()
    {
        (int, int, double)? best = null;
        double steepest = -1;
        for (int edge = 0; edge < k; edge++)
        {
            ReadOnlySpan<double> move = edges.AsSpan(edge * k, k);
            double pull = Cholesky.Dot(move, gradient), length = Math.Sqrt(Cholesky.Dot(move, move));
            double count = Basis[edge] < 0 ? 0 : counts[Basis[edge]], flat = FlatShare * Math.Sqrt(n) * length;
            for (int sign = -1; sign <= 1; sign += 2)
            {
                double fall = sign * pull - count * (sign > 0 ? 1 - quantile : quantile);
                if (fall > flat && fall / length > steepest)
                    (best, steepest) = ((edge, sign, fall - flat), fall / length);
                else if (steepest < 0 && fall >= -flat && sign * Preference(move, flat) < 0)
                    (best, steepest) = ((edge, sign, 0), 0);
            }
        }

        return best;
    }

    /// <summary>
    /// Among equally good fits the one with the lowest mean wins, so that the start has no say in the answer.
    /// </summary>
    private double Preference(ReadOnlySpan<double> move, double flat)
    {
        if (!hasTotals)
            q.Dots(counts, totals);
        hasTotals = true;
        return Cholesky.Dot(move, totals) is var rise && Math.Abs(rise) > flat
            ? rise
            : Cholesky.Dot(move, design.LastResort);
    }

    /// <summary>Follows an edge until the loss stops falling. The row met there joins the basis.</summary>
    [MethodImpl(Simd.Hot)]
    private bool Move(int edge, int sign, double fall)
    {
        for (int j = 0; j < k; j++)
            direction[j] = sign * edges[edge * k + j];
        q.Combine(direction, rates);
        double squares = Cholesky.Dot(direction, direction), way = fall / squares + 3 / Math.Sqrt(squares * n);
        for (int tries = 1; ; tries++, sparsity *= 4)
        {
            double reach = tries < 8 ? sparsity * way : double.PositiveInfinity;
            if (breakpoints.Collect(residuals, rates, sides, reach) > fall)
                break;
            if (double.IsInfinity(reach))
                return false;
        }

        int found = breakpoints.Count;
        (int row, double step) = breakpoints.Next();
        while ((fall -= sides[row] * rates[row]) > 0 && breakpoints.Count > 0)
        {
            SetSide(row, -sides[row]);
            (row, step) = breakpoints.Next();
        }

        if (found > 4 * (found - breakpoints.Count) + 16)
            sparsity /= 2;
        Elementwise.AddScaled(rates, -step, residuals);
        if (Basis[edge] is >= 0 and var leaving)
            SetSide(leaving, -sign * counts[leaving]);
        SetSide(row, 0);
        (Basis[edge], residuals[row]) = (row, 0);
        Exchange(edge, row);
        return true;
    }

    [MethodImpl(Simd.Hot)]
    private void SetSide(int row, double side)
    {
        double change = 0.5 * (side - sides[row]) + (quantile - 0.5) * (Math.Abs(side) - Math.Abs(sides[row]));
        sides[row] = side;
        ReadOnlySpan<double> all = q.All;
        for (int j = 0; j < k; j++)
            gradient[j] += change * all[j * q.Stride + row];
    }

    [MethodImpl(Simd.Hot)]
    private void Exchange(int edge, int row)
    {
        Span<double> entering = direction, own = edges.AsSpan(edge * k, k);
        for (int j = 0; j < k; j++)
            entering[j] = q[j][row];
        double scale = 1 / Cholesky.Dot(own, entering);
        foreach (ref double value in own)
            value *= scale;
        for (int other = 0; other < k; other++)
        {
            Span<double> move = edges.AsSpan(other * k, k);
            double factor = other == edge ? 0 : Cholesky.Dot(move, entering);
            for (int j = 0; j < move.Length; j++)
                move[j] -= factor * own[j];
        }
    }

    /// <summary>A place in the basis that has no row yet holds one coordinate still.</summary>
    [MethodImpl(Simd.Hot)]
    private bool Invert()
    {
        for (int i = 0; i < k; i++)
        {
            for (int j = 0; j < k; j++)
            {
                double unit = system[(2 * j + 1) * k + i] = i == j ? 1 : 0;
                system[2 * j * k + i] = Basis[i] < 0 ? unit : q[j][Basis[i]];
            }
        }

        if (!Elimination.SolveInplace(system, k, 2 * k))
            return false;
        for (int i = 0; i < k; i++)
            system.AsSpan((2 * i + 1) * k, k).CopyTo(edges.AsSpan(i * k));
        return true;
    }

    private bool IsBasisCounted()
    {
        foreach (int row in Basis)
        {
            if (row < 0 || counts[row] == 0)
                return false;
        }

        return true;
    }

    /// <summary>The largest true residual that the noise put on the wrong side. With none, the vertex is best.</summary>
    [MethodImpl(Simd.Hot)]
    private double LargestMisplaced()
    {
        (double[] own, double[] signed, double largest) = (current.Residuals, sides, 0);
        for (int row = 0; row < own.Length; row++)
        {
            if (own[row] * signed[row] < 0)
                largest = Math.Max(largest, Math.Abs(own[row]) / design.Weights[row]);
        }

        return largest;
    }
}
