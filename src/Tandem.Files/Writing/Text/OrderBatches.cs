namespace Tandem.Files;

/// <summary>
/// Streams a line for each order of a plan. Spelling the numbers is most of the time that a long plan takes to write, so
/// every other batch of lines is spelled on a second thread.
/// </summary>
internal static class OrderBatches
{
    private const int BatchOrders = 4096;

    /// <param name="orders">How many lines there are.</param>
    /// <param name="spell">Adds the lines from one place up to, but without, another. Two threads call it at once.</param>
    /// <param name="write">Takes each batch in turn, on the caller's thread.</param>
    public static void Write(int orders, Action<Utf8Buffer, int, int> spell, Action<Utf8Buffer> write)
    {
        var here = new Utf8Buffer();
        var aside = new Utf8Buffer();
        for (int first = 0; first < orders; first += 2 * BatchOrders)
        {
            int next = first + BatchOrders;
            TwoThreads.Run(orders, () => write(Filled(here, first)), () => Filled(aside, next));
            if (next < orders)
                write(aside);
        }

        Utf8Buffer Filled(Utf8Buffer batch, int first)
        {
            batch.Clear();
            spell(batch, first, Math.Min(first + BatchOrders, orders));
            return batch;
        }
    }
}
