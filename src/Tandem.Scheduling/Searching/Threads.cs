using System.Runtime.ExceptionServices;

namespace Tandem.Scheduling;

/// <summary>Shares independent parts of some work among threads.</summary>
internal static class Threads
{
    /// <summary>The caller works too, so a busy thread pool delays nothing. A part's exception is thrown as it is.</summary>
    public static void ForEach(int parts, int mostThreads, Action<int> work)
    {
        if (parts == 1 || mostThreads == 1)
        {
            for (int part = 0; part < parts; part++)
                work(part);
            return;
        }

        try
        {
            Parallel.For(0, parts, new ParallelOptions { MaxDegreeOfParallelism = mostThreads }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
