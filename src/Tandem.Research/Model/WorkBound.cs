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
        long work = 0;
        long leastLag = 0;
        long completion = 0;
        Int128 bound = 0;
        for (int order = 0; order < instance.Count; order++)
        {
            long roughing = instance.Orders.Roughing[order];
            long finishing = instance.Orders.Finishing[order];
            work += roughing + finishing;
            leastLag = Math.Max(leastLag - roughing, 0) + finishing;

            long byWork = (work + leastLag + 1) / 2;
            long bySequence = Math.Max(completion, roughing) + finishing;
            completion = Math.Max(byWork, bySequence);
            bound += Math.BigMul(instance.WeightOf(order), completion);
        }

        return bound;
    }
}
