namespace Tandem.Research;

/// <summary>
/// A lower bound from the conservation of work. After order k, M1 comes free at h and M2 at C_k. Together they have done
/// all the work P_k so far, so h + C_k ≥ P_k. No plan has a smaller lag C_k − h than L_k, the lag with everything on M1.
/// Hence 2·C_k ≥ P_k + L_k.
/// </summary>
internal static class WorkBound
{
    /// <summary>The bound on the whole book. It also uses that finishing follows both its roughing and the order before.</summary>
    public static Int128 Of(Instance instance)
    {
        long[] a = instance.Orders.Roughing,
            b = instance.Orders.Finishing;
        long work = 0,
            lag = 0,
            completion = 0;
        Int128 bound = 0;
        for (int k = 0; k < a.Length; k++)
        {
            work += a[k] + b[k];
            lag = Math.Max(lag - a[k], 0) + b[k];
            completion = Math.Max((work + lag + 1) / 2, Math.Max(completion, a[k]) + b[k]);
            bound += Math.BigMul(instance.WeightOf(k), completion);
        }

        return bound;
    }
}
