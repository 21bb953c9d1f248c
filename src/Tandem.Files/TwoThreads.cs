namespace Tandem.Files;

/// <summary>Shares the work on a long book between two cores.</summary>
internal static class TwoThreads
{
    // For fewer orders, starting a thread takes longer than it saves.
    private const int FewestOrders = 20_000;

    /// <summary>Does two jobs that change nothing in common: at the same time if the book is long, else one after the other.</summary>
    /// <param name="orders">The length of the book.</param>
    /// <param name="here">Always runs on the caller's thread.</param>
    /// <param name="aside">May run on another.</param>
    public static void Run(int orders, Action here, Action aside)
    {
        if (orders < FewestOrders)
        {
            here();
            aside();
            return;
        }

        Task second = Task.Run(aside);
        here();
        second.GetAwaiter().GetResult();
    }
}
