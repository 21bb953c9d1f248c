namespace Tandem.Scheduling;

/// <summary>The work that a search did. It is for people to read, and may differ between runs.</summary>
internal sealed class SearchStatistics
{
    /// <summary>The methods that ran, in sequence.</summary>
    public List<string> Methods { get; } = [];

    /// <summary>Table cells, labels, nodes or trial plans, whichever the methods count.</summary>
    public long States { get; set; }

    public int Passes { get; set; }

    /// <summary>The vector width of the banded kernel; 0 if it did not run or ran in scalar form.</summary>
    public int VectorBits { get; set; }

    public long PeakBytes { get; set; }

    public TimeSpan Elapsed { get; set; }

    public void BeginPass(string method)
    {
        Passes++;
        if (!Methods.Contains(method))
            Methods.Add(method);
    }
}
